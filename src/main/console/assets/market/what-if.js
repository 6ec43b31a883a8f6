import { send } from "../api.js";
import { barChart } from "../charts/bar-chart.js";
import { href } from "../page.js";
import { field, numberInput, select, toolbar } from "../parts/controls.js";
import { card, columns, h, link, note } from "../parts/dom.js";
import { form } from "../parts/form.js";
import { problem, warnings } from "../parts/notices.js";
import { coded, numeric, prose, table, text } from "../parts/table.js";
import { inWords } from "../parts/terms.js";
import { dollars, REGIONS, RESERVES } from "../words.js";
import { locations } from "./locations.js";
import { ruleSetNames } from "./rule-sets.js";

/** @typedef {import("../page.js").Page} Page */

/** Figure 5 of NYISO's 2019 report on shortage pricing. */
const EXAMPLE = { rules: "2019", "NYCA.THIRTY": 50, "EAST.THIRTY": 50, "SENY.THIRTY": 50, "NYC.THIRTY": 50 };

/** @param {Page} page */
export async function whatIfView(page) {
  if (Object.keys(page.settings).length === 0) {
    // With nothing short there would be nothing to see.
    page.pin("NYCA.THIRTY", "250");
    page.pin("SENY.THIRTY", "50");
  }
  const rules = page.pin("rules", "2025");
  const inputs = await shortageForm(page, rules);
  /** @param {string} region */
  const shortIn = (region) =>
    Object.fromEntries(
      Object.keys(RESERVES).map((product) => [product, Number(page.settings[`${region}.${product}`] ?? 0)]),
    );
  const shortagesMw = Object.fromEntries(Object.keys(REGIONS).map((region) => [region, shortIn(region)]));
  return send("post", "/reserve-prices", {}, { rules, shortagesMw }).then(
    (answer) => priced(inputs, answer, shortagesInWords(shortagesMw)),
    (failure) => columns(inputs, problem(failure)),
  );
}

/**
 * @param {Page} page
 * @param {string} rules
 */
async function shortageForm(page, rules) {
  const ruleSet = select("rules", await ruleSetNames(), rules);
  const grid = h(
    "div",
    { class: "grid-inputs" },
    h("span"),
    Object.values(RESERVES).map((name) => h("span", { class: "note" }, name)),
    Object.entries(REGIONS).map(([region, place]) => [
      h("span", {}, place),
      Object.entries(RESERVES).map(([product, name]) =>
        numberInput(`${region}.${product}`, page.settings[`${region}.${product}`] ?? "", {
          min: 0,
          required: false,
          placeholder: 0,
          "aria-label": `${place}, ${name}`,
        }),
      ),
    ]),
  );
  ruleSet.addEventListener("change", () => ruleSet.form?.requestSubmit());
  grid.addEventListener("input", () => grid.classList.add("edited"));
  const price = async () => {
    page.change(Object.fromEntries([ruleSet, ...grid.querySelectorAll("input")].map((it) => [it.id, it.value])));
    return null;
  };
  return card(
    "MW short",
    form("Price these shortages", price, toolbar(field("Rule set", ruleSet)), grid),
    note(
      "Each is read off the rule set's own curve, with no uncertainty, scarcity or SENY increment. Try ",
      link(href(page.path, EXAMPLE), "NYISO's example"),
      ".",
    ),
  );
}

/**
 * @param {Child} inputs
 * @param {Api["ReservePriceAnswer"]} answer
 * @param {string} shortages
 */
function priced(inputs, answer, shortages) {
  const places = locations(Object.keys(answer.prices), (zone) => ({
    prices: answer.prices[zone],
    paid: answer.settlementPrices[zone],
    parts: answer.priceConstraints[zone],
  }));
  const rows = places.flatMap((place) =>
    Object.keys(RESERVES).map((product) => ({ zones: place.name, product, ...place.values })),
  );
  /** @param {string} constraint */
  const part = (constraint) => {
    const [region = "", product = ""] = constraint.split(" ");
    return `${constraint} ${dollars(answer.shadowPrices[region]?.[product] ?? Number.NaN)}`;
  };
  return [
    warnings(answer.warnings),
    columns(
      inputs,
      card(
        "Prices by zone",
        barChart("Reserve prices by zone and product", {
          categories: places.map((it) => it.name),
          unit: "$/MWh",
          show: dollars,
          bars: Object.entries(RESERVES).map(([product, name]) => ({
            name,
            values: places.map((it) => it.values.prices?.[product]),
          })),
        }),
        note(`Under rules ${answer.rules}, with ${shortages}.`),
      ),
    ),
    card(
      "What makes up each price",
      table(`Prices under rules ${answer.rules}, version ${answer.rulesVersion}, with ${shortages}`, rows, [
        text("Zones", (it) => it.zones),
        coded("Product", (it) => it.product, RESERVES),
        numeric("Price, $/MWh", (it) => it.prices?.[it.product], 2),
        numeric("Paid, $/MWh", (it) => it.paid?.[it.product], 2),
        prose("Shadow prices in it", (it) => it.parts?.[it.product]?.map(part).join(" + ")),
      ]),
    ),
  ];
}

/** @param {Record<string, Record<string, number>>} shortagesMw */
function shortagesInWords(shortagesMw) {
  const short = Object.entries(shortagesMw).flatMap(([region, byProduct]) =>
    Object.entries(byProduct).flatMap(([product, mw]) => (mw > 0 ? `${inWords(`${region} ${product}`)} ${mw} MW` : [])),
  );
  return `${short.join(", ") || "nothing"} short`;
}
