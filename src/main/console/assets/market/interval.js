// Why one interval's prices are what they are.

import { get } from "../api.js";
import { lineChart, stepPoints } from "../charts/line-chart.js";
import { stampOf, timeOf } from "../clock.js";
import { choice, toolbar } from "../parts/controls.js";
import { card, columns, h, note } from "../parts/dom.js";
import { nothing, warnings } from "../parts/notices.js";
import { coded, folded, numeric, prose, table, text } from "../parts/table.js";
import { inWords, plain } from "../parts/terms.js";
import { dollars, label, MARKET_PRODUCTS, MARKETS, number, REGIONS, RESERVES, STEP_KINDS } from "../words.js";
import { locations } from "./locations.js";

/** @typedef {import("../page.js").Page} Page */

/**
 * @param {Page} page
 * @param {string} id the clearing's
 * @param {string} at the interval's start
 * @param {string} origin the clearing's name
 */
export async function clearedInterval(page, id, at, origin) {
  const stamp = `${stampOf(at)}, ${origin}`;
  const [prices, constraints, steps] = await Promise.all([
    get("/clearings/{id}/prices", { id, from: at, to: at }),
    get("/clearings/{id}/constraints", { id, from: at, to: at }),
    get("/clearings/{id}/demand-curves", { id, at }),
  ]);
  const cleared = lastOfEach(constraints.items, at, (it) => it.constraint);
  return [
    cleared.length === 0
      ? nothing("No reserve was required in this interval.")
      : columns(
          demandCurve(page, at, stamp, cleared, steps.items),
          card(
            `Requirements at ${timeOf(at)}`,
            table(`Reserve requirements, ${stamp}`, cleared, [
              text("Requirement", (it) => it.constraint, plain),
              numeric("Required, MW", (it) => it.requirementMw),
              numeric("Scheduled, MW", (it) => it.scheduledMw),
              numeric("Short, MW", (it) => it.shortageMw),
              numeric("Shadow price, $/MWh", (it) => it.shadowPrice, 2),
            ]),
          ),
        ),
    causes(
      at,
      stamp,
      lastOfEach(prices.items, at, (it) => it.zone + it.product),
    ),
  ];
}

/**
 * A clearing's intervals may overlap, and the list has all that touch the moment.
 * @template {{start: string}} R
 * @param {R[]} rows
 * @param {string} at
 * @param {(row: R) => string} key
 */
function lastOfEach(rows, at, key) {
  return [...new Map(rows.filter((row) => row.start === at).map((row) => [key(row), row])).values()];
}

/**
 * @param {Page} page
 * @param {string} at
 * @param {string} stamp
 * @param {Api["ConstraintRow"][]} cleared
 * @param {Api["DemandStepRow"][]} allSteps
 */
function demandCurve(page, at, stamp, cleared, allSteps) {
  const name = page.pin("curve", cleared.reduce((a, b) => (b.shadowPrice > a.shadowPrice ? b : a)).constraint);
  const point = cleared.find((it) => it.constraint === name);
  const steps = allSteps.filter((it) => it.constraint === name);
  const picker = toolbar(
    choice(
      page,
      "Requirement",
      "curve",
      cleared.map((it) => [it.constraint, inWords(it.constraint)]),
    ),
  );
  if (!point) {
    return card("Demand curve", picker, nothing("Nothing of this was required in this interval."));
  }
  const outcome = `${number(point.scheduledMw, 1)} MW cleared against ${number(point.requirementMw, 1)}, at ${dollars(point.shadowPrice)}.`;
  return card(
    `Demand curve at ${timeOf(at)}`,
    picker,
    lineChart(`The demand curve of ${inWords(name)}. ${outcome}`, {
      unit: "$/MWh",
      show: dollars,
      axis: "Reserve, MW",
      lines: [
        { name: "Demand curve", points: stepPoints(steps, 1.06 * Math.max(point.requirementMw, point.scheduledMw)) },
        { name: "Cleared", points: [[point.scheduledMw, point.shadowPrice]], isMark: true },
      ],
    }),
    note(outcome, point.explanation && [" ", plain(point.explanation), "."]),
    folded(
      table(`Demand curve of ${inWords(name)}, ${stamp}`, steps, [
        numeric("Above, MW", (it) => it.aboveMw),
        numeric("Up to, MW", (it) => it.upToMw),
        numeric("Price, $/MWh", (it) => it.price, 2),
        coded("Step", (it) => it.step, STEP_KINDS),
      ]),
    ),
  );
}

/**
 * @param {string} at
 * @param {string} stamp
 * @param {Api["PriceRow"][]} prices
 */
function causes(at, stamp, prices) {
  const rows = Object.entries(MARKET_PRODUCTS).flatMap(([product, name]) => {
    const byZone = new Map(prices.filter((it) => it.product === product).map((it) => [`${it.zone}`, it]));
    return locations([...byZone.keys()], (zone) => ({ ...byZone.get(zone), zone: undefined })).map((it) => ({
      ...it.values,
      product: name,
      zones: it.name,
    }));
  });
  return card(
    `What set each price at ${timeOf(at)}`,
    table(`Prices and their causes, ${stamp}`, rows, [
      text("Product", (it) => it.product),
      text("Zones", (it) => it.zones),
      numeric("Price, $/MWh", (it) => it.price, 2),
      numeric("Paid, $/MWh", (it) => it.settlementPrice, 2),
      {
        ...prose("What set it", (it) => it.explanation),
        show: (it) => it.explanation?.split("; ").map((part) => h("div", {}, plain(part))),
      },
    ]),
  );
}

/**
 * @param {Page} page
 * @param {string} at
 */
export async function postedInterval(page, at) {
  const { items } = await get("/posted-shadow-prices", { market: page.settings.market, from: at, to: at });
  const breach = items[0]?.breach;
  return [
    warnings(breach ? [{ code: "BROKEN_CASCADE", detail: `Do not trust these shadow prices. ${breach}` }] : []),
    card(
      `Shadow prices at ${timeOf(at)}`,
      table(
        `Shadow prices behind NYISO's ${label(MARKETS, page.settings.market ?? "").toLowerCase()} postings, ${stampOf(at)}`,
        items,
        [
          coded("Region", (it) => it.region, REGIONS),
          coded("Product", (it) => it.product, RESERVES),
          numeric("Shadow price, $/MWh", (it) => it.shadowPrice, 2),
        ],
      ),
      note("They are found by subtraction. Postings show neither MW nor offers, so there is no cleared point."),
    ),
  ];
}
