import { get } from "../api.js";
import { barList } from "../charts/bar-list.js";
import { timeOf } from "../clock.js";
import { href } from "../page.js";
import { choice } from "../parts/controls.js";
import { card, h, link } from "../parts/dom.js";
import { attempt, caution, nothing, warnings } from "../parts/notices.js";
import { coded, numeric, table, text } from "../parts/table.js";
import { dollars, label, MARKET_PRODUCTS } from "../words.js";
import { clearingsOn, withClearing } from "./clearings.js";

const PRODUCTS = { ...MARKET_PRODUCTS, MAKE_WHOLE: "Make-whole" };

/** @typedef {Pick<Api["SettlementTotal"], "dayAheadDollars" | "balancingPaymentDollars" | "balancingChargeDollars" | "netDollars">} Amounts */
/** @type {import("../parts/table.js").Column<Amounts>[]} */
const AMOUNTS = [
  numeric("Day-ahead, $", (it) => it.dayAheadDollars, 2),
  numeric("Real-time payments, $", (it) => it.balancingPaymentDollars, 2),
  numeric("Real-time charges, $", (it) => it.balancingChargeDollars, 2),
  numeric("Net, $", (it) => it.netDollars, 2),
];

/** @param {import("../page.js").Page} page */
export async function settlementView(page) {
  const latest = page.holding("CLEARED_DAY_AHEAD");
  if (!latest) {
    return nothing(
      "Settlement starts from a day-ahead clearing, and none is stored. ",
      link(href("clear-day"), "Clear a day"),
      ".",
    );
  }
  const day = page.pin("day", latest.lastDay);
  // Not pinned, since the next day may have no real-time market.
  const balancing = page.settings.balancing || `${(await clearingsOn(day, "REAL_TIME")).some((it) => !it.rerunOf)}`;
  const makeWhole = page.pin("makeWhole", "false");
  const choices = [
    choice(page, "Markets", "balancing", {
      "": "All that are cleared",
      true: "Day-ahead and real-time",
      false: "Day-ahead alone",
    }),
    choice(page, "Make-whole payments", "makeWhole", { false: "Left out", true: "Added" }),
  ];
  /** @param {{id: string}} clearing */
  const draw = ({ id }) => {
    const query = { id, balancing, makeWhole, from: day, to: day };
    return settlement(page, query).catch(async (failure) => {
      if (failure.kind !== "missing-data" || page.settings.balancing) {
        throw failure;
      }
      return [
        caution("Real time is not cleared for the whole day, so this is the day-ahead market alone."),
        await settlement(page, { ...query, balancing: "false" }),
      ];
    });
  };
  return withClearing(page, day, "DAY_AHEAD", draw, choices);
}

/**
 * @param {import("../page.js").Page} page
 * @param {Arguments<"/clearings/{id}/settlement", "get">} query
 */
async function settlement(page, query) {
  const { resource } = page.settings;
  /** @param {string[]} by */
  const totals = (...by) => get("/clearings/{id}/settlement/totals", { ...query, by });
  const [products, resources, cells] = await Promise.all([
    totals("PRODUCT"),
    totals("RESOURCE"),
    totals("RESOURCE", "PRODUCT"),
  ]);
  const net = new Map(cells.items.map((it) => [`${it.product} ${it.resource}`, it.netDollars]));
  const terms = query.balancing === "true" ? "day-ahead and real-time" : "day-ahead alone";
  return [
    warnings(products.warnings),
    resource &&
      card(
        `${resource}, by hour`,
        await attempt(async () =>
          table(
            `Settlement of ${resource}, ${query.from}`,
            (await get("/clearings/{id}/settlement", { ...query, resource })).items,
            [
              text("Hour beginning", (it) => it.hourBeginning, timeOf),
              coded("Product", (it) => it.product, PRODUCTS),
              numeric("Day-ahead, MW", (it) => it.dayAheadMw),
              numeric("Day-ahead price", (it) => it.dayAheadPrice, 2),
              numeric("Real-time, MW", (it) => it.realTimeMw),
              ...AMOUNTS,
            ],
          ),
        ),
        h("p", {}, link(page.link({ resource: null }), "Close this resource")),
      ),
    card(
      `By product, ${terms}`,
      barList(
        products.items.map((it) => [label(PRODUCTS, it.product ?? ""), it.netDollars]),
        (it) => dollars(it, 0),
      ),
      table(`Settlement by product, ${query.from}`, products.items, [
        coded("Product", (it) => it.product, PRODUCTS),
        ...AMOUNTS,
      ]),
    ),
    card(
      "Net payment by resource and product",
      table(`Settlement by resource, ${query.from}`, resources.items, [
        text(
          "Resource",
          (it) => it.resource,
          (name) => h("a", { href: page.link({ resource: name }), onclick: () => scrollTo(0, 0) }, name),
        ),
        ...products.items.map(({ product = "" }) =>
          numeric(
            `${label(PRODUCTS, product)}, $`,
            (/** @type {Api["SettlementTotal"]} */ it) => net.get(`${product} ${it.resource}`),
            2,
          ),
        ),
        numeric("Net, $", (it) => it.netDollars, 2),
      ]),
    ),
  ];
}
