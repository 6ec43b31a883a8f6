import { get } from "../api.js";
import { barChart } from "../charts/bar-chart.js";
import { MONTHS } from "../clock.js";
import { href } from "../page.js";
import { choice, toolbar } from "../parts/controls.js";
import { card, columns, h, link, note } from "../parts/dom.js";
import { attempt, nothing, problem, warnings } from "../parts/notices.js";
import { coded, numeric, share, table, text } from "../parts/table.js";
import { HORIZONS, label, number, PERCENTILES, REGIONS, SIZING_METHODS } from "../words.js";

/** @typedef {Api["BacktestScore"]} Score */

/** @type {import("../parts/table.js").Column<Score>[]} */
const SCORES = [
  coded("Method", (it) => it.method, SIZING_METHODS),
  numeric("Hours", (it) => it.hours, 0),
  share("Covered", (it) => it.coverage),
  numeric("Mean, MW", (it) => it.meanMw, 0),
  numeric("Lowest, MW", (it) => it.minMw, 0),
  numeric("Highest, MW", (it) => it.maxMw, 0),
  numeric("Uncovered, MWh", (it) => it.uncoveredMwh, 0),
  numeric("Pinball loss, MW", (it) => it.pinballLossMw, 2),
];

/** @param {import("../page.js").Page} page */
export async function backtestView(page) {
  const history = page.holding("HISTORY");
  if (!history) {
    return nothing("No history is stored. ", link(href("data"), "Upload two years"), " to replay the second.");
  }
  const last = Number.parseInt(history.lastDay, 10);
  const years = Array.from({ length: last - Number.parseInt(history.firstDay, 10) + 1 }, (_, i) => `${last - i}`);
  const query = {
    year: page.pin("year", `${last}`),
    horizon: page.pin("horizon", "DAY_AHEAD"),
    percentile: page.pin("percentile", "0.95"),
    method: Object.keys(SIZING_METHODS),
  };
  const by = page.pin("by", "MONTH");
  const region = page.pin("region", "NYCA");
  return [
    toolbar(
      choice(
        page,
        "Year",
        "year",
        years.map((year) => [year, year]),
      ),
      choice(page, "Region", "region", REGIONS),
      choice(page, "Horizon", "horizon", HORIZONS),
      choice(page, "Percentile", "percentile", PERCENTILES),
      choice(page, "Break down by", "by", { MONTH: "Month", HOUR: "Hour of the day" }),
    ),
    await attempt(async () => {
      const [whole, parts] = await Promise.all([
        get("/backtests", { ...query, region: Object.keys(REGIONS) }),
        get("/backtests", { ...query, region, by }).catch((/** @type {Error} */ failure) => failure),
      ]);
      const title = `${query.year}, ${label(HORIZONS, query.horizon).toLowerCase()}, at ${label(PERCENTILES, query.percentile)}`;
      return [
        warnings(whole.warnings),
        card(
          "The whole year, by region",
          table(
            `Backtest of ${title}`,
            Object.keys(REGIONS).flatMap((it) => whole.items.filter((score) => score.region === it)),
            [coded("Region", (it) => it.region, REGIONS), ...SCORES],
          ),
          note(
            "Each day is sized only from what was known the morning before. Less pinball loss is better, where the hours agree. ",
            "A region other than NYCA is scored only where history has its zones.",
          ),
        ),
        h("h2", { class: "part" }, label(REGIONS, region)),
        parts instanceof Error
          ? problem(parts)
          : breakdown(`${title}, ${label(REGIONS, region)}`, by === "HOUR", parts.items, Number(query.percentile)),
      ];
    }),
  ];
}

/**
 * @param {string} title
 * @param {boolean} byHour
 * @param {Score[]} scores
 * @param {number} percentile
 */
function breakdown(title, byHour, scores, percentile) {
  const categories = byHour ? Array.from({ length: 24 }, (_, hour) => `${hour}`) : MONTHS;
  const axis = byHour ? "Hour beginning" : "Month";
  /** @param {Score} score */
  const partOf = (score) => categories[score.hourOfDay ?? (score.month ?? 0) - 1];
  /** @param {(score: Score) => number} value */
  const bars = (value) =>
    Object.entries(SIZING_METHODS).map(([method, name]) => ({
      name,
      values: categories
        .map((part) => scores.find((it) => it.method === method && partOf(it) === part))
        .map((score) => score && value(score)),
    }));
  return [
    columns(
      card(
        "Hours not covered",
        barChart("The share of hours whose error was above the requirement, by method", {
          categories,
          inSequence: true,
          axis,
          unit: "% of hours",
          show: (value) => `${number(value, 1)}%`,
          bars: bars((it) => 100 * (1 - it.coverage)),
          marks: { name: "Aimed at", values: categories.map(() => 100 * (1 - percentile)) },
        }),
      ),
      card(
        "Mean requirement",
        barChart("The mean requirement, by method", {
          categories,
          inSequence: true,
          axis,
          unit: "MW",
          show: (value) => `${number(value)} MW`,
          bars: bars((it) => it.meanMw),
        }),
      ),
    ),
    card(
      `By ${axis.toLowerCase()}`,
      table(`Backtest of ${title}, by ${axis.toLowerCase()}`, scores, [text(axis, partOf), ...SCORES]),
    ),
  ];
}
