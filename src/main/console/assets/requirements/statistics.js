import { get } from "../api.js";
import { barChart } from "../charts/bar-chart.js";
import { stampOf } from "../clock.js";
import { href } from "../page.js";
import { choice, toolbar } from "../parts/controls.js";
import { card, columns, link, note } from "../parts/dom.js";
import { attempt, nothing, warnings } from "../parts/notices.js";
import { coded, numeric, share, table, text } from "../parts/table.js";
import { COMPONENTS, HORIZONS, label, number, sentence } from "../words.js";

/** @param {import("../page.js").Page} page */
export async function statisticsView(page) {
  const stored = (await get("/statistics")).items.sort((a, b) => b.year - a.year || b.version - a.version);
  /** @type {[string, string][]} */
  const versions = stored.map((it) => [`${it.year}.${it.version}`, `${it.year}, version ${it.version}`]);
  if (!versions[0]) {
    return nothing("No statistics are stored. ", link(href("data"), "Upload history and compute them"), ".");
  }
  const [year, version] = page.pin("version", versions[0][0]).split(".");
  const horizon = page.pin("horizon", "DAY_AHEAD");
  return [
    toolbar(choice(page, "Statistics", "version", versions), choice(page, "Horizon", "horizon", HORIZONS)),
    await attempt(async () => {
      const statistics = await get("/statistics/{year}", { year, version });
      const bins = statistics.items.filter((it) => it.horizon === horizon);
      const leftOut = statistics.hoursLeftOut.filter((it) => it.horizon === horizon);
      const of = `${year}, version ${statistics.version}, ${label(HORIZONS, horizon).toLowerCase()}`;
      return [
        note(
          `${sentence(statistics.source)}, and stored at ${stampOf(statistics.recordedAt)}. `,
          "Errors are shares of the day-ahead forecast, and are positive when reserves would be needed.",
        ),
        warnings(statistics.warnings),
        bins.length === 0
          ? nothing("This version has nothing at this horizon.")
          : [
              columns(
                Object.entries(COMPONENTS).map(([key, name]) =>
                  binChart(
                    name,
                    bins.filter((it) => it.component === key),
                  ),
                ),
              ),
              card(
                "Bins",
                table(`Bins of ${of}`, bins, [
                  coded("Component", (it) => it.component, COMPONENTS),
                  text("Forecast, as a share of capacity", binName),
                  share("Mean error", (it) => it.mean, 2),
                  share("Standard deviation", (it) => it.standardDeviation, 2),
                  numeric("Hours", (it) => it.count, 0),
                ]),
              ),
            ],
        leftOut.length > 0 &&
          card(
            "Hours left out",
            table(`Hours left out of ${of}`, leftOut, [
              coded("Component", (it) => it.component, COMPONENTS),
              coded("Reason", (it) => it.reason),
              numeric("Hours", (it) => it.hours, 0),
            ]),
          ),
      ];
    }),
  ];
}

/**
 * @param {string} component
 * @param {Api["ErrorStatistic"][]} bins
 */
function binChart(component, bins) {
  return (
    bins.length > 0 &&
    card(
      component,
      barChart(`Mean and standard deviation of the error in ${component.toLowerCase()}, by bin`, {
        categories: bins.map((bin) => binName(bin).replace("up to ", "≤").replace("above ", ">").replace(" to ", "–")),
        axis: "Forecast, as a share of capacity",
        unit: "% of forecast",
        show: (value) => `${number(value, 2)}%`,
        bars: [
          { name: "Mean error", values: bins.map((bin) => 100 * bin.mean) },
          { name: "Standard deviation", values: bins.map((bin) => 100 * bin.standardDeviation) },
        ],
      }),
    )
  );
}

/**
 * As a requirement's row names it.
 * @param {Api["ErrorStatistic"]} bin
 */
function binName({ binAbove, binUpTo }) {
  return binUpTo ? `${binAbove ?? "up"} to ${binUpTo}` : binAbove ? `above ${binAbove}` : "all";
}
