import { get } from "../api.js";
import { barChart } from "../charts/bar-chart.js";
import { dayChart } from "../charts/day-chart.js";
import { dayInWords, HOUR, hoursOf, timeOf } from "../clock.js";
import { href } from "../page.js";
import { choice, dayPicker, requireDay, toolbar } from "../parts/controls.js";
import { card, columns, link, note, tiles } from "../parts/dom.js";
import { attempt, nothing, warnings } from "../parts/notices.js";
import { folded, numeric, table, text } from "../parts/table.js";
import { label, megawatts, PERCENTILES, REGIONS, SIZING_METHODS, UNCERTAINTY_PRODUCTS } from "../words.js";

/** @typedef {Api["RequirementRow"]} Row */

/** @type {[name: string, mw: (row: Row) => number][]} */
const CONTRIBUTIONS = [
  ["Net load", (row) => row.netLoadContributionMw],
  ["Land wind", (row) => row.landWindContributionMw],
  ["Offshore wind", (row) => row.offshoreWindContributionMw],
  ["Solar", (row) => row.solarContributionMw],
];

/** @param {import("../page.js").Page} page */
export async function dayView(page) {
  const latest = page.holding("FORECASTS")?.lastDay;
  if (!latest) {
    return nothing("No forecast is stored. ", link(href("data"), "Upload one"), " to see its requirements.");
  }
  const day = page.pin("day", latest);
  const region = page.pin("region", "NYCA");
  const product = page.pin("product", "DAY_AHEAD_30");
  const percentile = page.pin("percentile", "0.95");
  const method = page.pin("method", "ANNUAL");
  return [
    toolbar(
      dayPicker(page),
      choice(page, "Region", "region", REGIONS),
      choice(page, "Product", "product", UNCERTAINTY_PRODUCTS),
      choice(page, "Percentile", "percentile", PERCENTILES),
      choice(page, "Method", "method", SIZING_METHODS),
    ),
    day !== latest && note("The latest forecast is for ", link(page.link({ day: latest }), dayInWords(latest)), "."),
    await attempt(async () => {
      requireDay(day);
      const { items, warnings: raised } = await get("/requirements", { from: day, to: day, percentile, method });
      const ofRegion = items.filter((row) => row.region === region);
      const ofProduct = items.filter((row) => row.product === product);
      const chosen = ofRegion.filter((row) => row.product === product);
      const terms = `${label(SIZING_METHODS, method)} at ${label(PERCENTILES, percentile)}`;
      const title = `${label(REGIONS, region)}, ${label(UNCERTAINTY_PRODUCTS, product).toLowerCase()}`;
      return [
        warnings(raised),
        chosen.length > 0 ? headline(day, chosen) : nothing(`${title} has no requirement on this day.`),
        columns(
          requirementCurves(
            `${label(UNCERTAINTY_PRODUCTS, product)}, by region`,
            { day, terms },
            ofProduct,
            "region",
            REGIONS,
          ),
          requirementCurves(
            `${label(REGIONS, region)}, by product`,
            { day, terms },
            ofRegion,
            "product",
            UNCERTAINTY_PRODUCTS,
          ),
        ),
        chosen.length > 0 && contributions(title, { day, terms }, chosen),
      ];
    }),
  ];
}

/**
 * @param {string} day
 * @param {Row[]} rows
 */
function headline(day, rows) {
  const peak = rows.reduce((a, b) => (b.requirementMw > a.requirementMw ? b : a));
  const low = rows.reduce((a, b) => (b.requirementMw < a.requirementMw ? b : a));
  const { statisticsYear: year, statisticsVersion: version } = peak;
  return tiles([
    ["Highest", megawatts(peak.requirementMw), `Hour beginning ${timeOf(peak.hourBeginning)}`],
    ["Lowest", megawatts(low.requirementMw), `Hour beginning ${timeOf(low.hourBeginning)}`],
    [
      "Mean",
      megawatts(rows.reduce((sum, row) => sum + row.requirementMw, 0) / rows.length),
      `${rows.length} of the day's ${hoursOf(day).length} hours`,
    ],
    year
      ? ["Statistics", link(href("statistics", { version: `${year}.${version}` }), `${year}`), `Version ${version}`]
      : ["Statistics", "None", "Learnt from recent history"],
  ]);
}

/**
 * @param {string} title
 * @param {{day: string, terms: string}} of
 * @param {Row[]} rows
 * @param {"region" | "product"} by
 * @param {Record<string, string>} names
 * @param {Child} [below]
 */
export function requirementCurves(title, { day, terms }, rows, by, names, below) {
  const hours = [...new Set(rows.map((row) => row.hourBeginning))];
  /** @type {(hour: string, key: string) => number | undefined} */
  const mwAt = (hour, key) => rows.find((row) => row.hourBeginning === hour && row[by] === key)?.requirementMw;
  return (
    rows.length > 0 &&
    card(
      title,
      dayChart(title, {
        day,
        unit: "MW",
        show: megawatts,
        spans: hours.map(Date.parse).map((start) => ({ start, end: start + HOUR })),
        lines: Object.entries(names).map(([key, name]) => ({ name, values: hours.map((hour) => mwAt(hour, key)) })),
      }),
      folded(
        table(`${title}, ${day}, ${terms}`, hours, [
          text("Hour beginning", (hour) => hour, timeOf),
          ...Object.entries(names).map(([key, name]) =>
            numeric(`${name}, MW`, (/** @type {string} */ hour) => mwAt(hour, key)),
          ),
        ]),
      ),
      below,
    )
  );
}

/**
 * @param {string} title
 * @param {{day: string, terms: string}} of
 * @param {Row[]} rows
 */
function contributions(title, { day, terms }, rows) {
  const hours = hoursOf(day);
  const byHour = hours.map((hour) => rows.find((row) => Date.parse(row.hourBeginning) === hour));
  return card(
    `What each component adds: ${title}`,
    barChart(`Each component's part of the requirement, by hour, for ${title}`, {
      categories: hours.map((hour) => timeOf(hour).slice(0, 5)),
      unit: "MW",
      show: megawatts,
      stacked: true,
      inSequence: true,
      bars: CONTRIBUTIONS.map(([name, part]) => ({ name, values: byHour.map((row) => row && part(row)) })),
      marks: { name: "Requirement", values: byHour.map((row) => row?.requirementMw) },
    }),
    table(`${title}, ${day}, ${terms}`, rows, [
      text("Hour beginning", (row) => row.hourBeginning, timeOf),
      numeric("Requirement, MW", (row) => row.requirementMw),
      ...CONTRIBUTIONS.map(([name, part]) => numeric(`${name} adds, MW`, part)),
      numeric("Load forecast, MW", (row) => row.netLoadForecastMw, 0),
      text("Land wind bin", (row) => row.landWindBin),
      text("Offshore wind bin", (row) => row.offshoreWindBin),
      text("Solar bin", (row) => row.solarBin),
    ]),
  );
}
