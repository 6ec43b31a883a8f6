import { get } from "../api.js";
import { barList } from "../charts/bar-list.js";
import { dayOf, plusDays, stampOf } from "../clock.js";
import { href } from "../page.js";
import { choice, dateChoice, toolbar } from "../parts/controls.js";
import { card, link, note } from "../parts/dom.js";
import { attempt, warnings } from "../parts/notices.js";
import { coded, numeric, share, table, text } from "../parts/table.js";
import { plain } from "../parts/terms.js";
import { MARKETS, number } from "../words.js";
import { latestPricesOfLink, noPricesStored, rulesOn, SOURCES } from "./clearings.js";
import { ruleSetNames } from "./rule-sets.js";

const BANDS = {
  UNPRICED: "No price",
  BELOW_CURVE: "Met, at a cost",
  ON_STEP: "On a step",
  BETWEEN_STEPS: "Between steps",
  ABOVE_CURVE: "Above the curve",
};
const DAYS_AT_FIRST = 31;

/** @param {import("../page.js").Page} page */
export async function shortagesView(page) {
  const latest = latestPricesOfLink(page);
  if (!latest) {
    return noPricesStored();
  }
  const from = page.pin("from", [latest.firstDay, plusDays(latest.lastDay, 1 - DAYS_AT_FIRST)].sort()[1] ?? "");
  const to = page.pin("to", latest.lastDay);
  const source = page.pin("source", latest.source);
  const market = page.pin("market", latest.market);
  const isPosted = source === "POSTED";
  const names = await ruleSetNames();
  const rules = isPosted ? page.pin("rules", rulesOn(to)) : undefined;
  return [
    toolbar(
      dateChoice(page, "From", "from"),
      dateChoice(page, "To", "to"),
      choice(page, "Market", "market", MARKETS),
      choice(page, "Source", "source", SOURCES),
      isPosted && choice(page, "Demand curves then in force", "rules", names),
    ),
    await attempt(async () => {
      const query = { from, to, source, market, rules };
      const [bands, runs] = await Promise.all([get("/shortages/bands", query), get("/shortages/persistent", query)]);
      return [
        warnings(bands.warnings),
        card(
          "Intervals short, by requirement",
          shortIntervals(bands.items),
          isPosted && note("These are inferred from prices, so check that the curves chosen were those in force."),
        ),
        card(
          "Persistent shortages",
          runs.items.length === 0
            ? note("No shortage lasted three intervals or more.")
            : table(`Persistent shortages, ${from} to ${to}`, runs.items, [
                text(
                  "Start",
                  (it) => it.start,
                  (at) => link(href("prices", { day: dayOf(at), market, source, at }), stampOf(at)),
                ),
                text("Requirement", (it) => it.requirement, plain),
                numeric("Minutes", (it) => it.minutes, 0),
                numeric("Most short, MW", (it) => it.maxShortageMw),
                numeric("Mean shadow price, $/MWh", (it) => it.meanShadowPrice, 2),
                numeric("Highest, $/MWh", (it) => it.maxShadowPrice, 2),
              ]),
        ),
        card(
          "By band of the demand curve",
          table(
            `Intervals by band, ${from} to ${to}`,
            bands.items.filter((it) => it.intervals > 0),
            [
              text("Requirement", (it) => it.requirement, plain),
              text("Rules", (it) => it.rules),
              coded("Band", (it) => it.band, BANDS),
              numeric("From, $/MWh", (it) => it.fromPrice, 2),
              numeric("To, $/MWh", (it) => it.toPrice, 2),
              numeric("Intervals", (it) => it.intervals, 0),
              numeric("Short", (it) => it.shortIntervals, 0),
              numeric("Hours", (it) => it.hours),
              share("Share", (it) => it.share),
            ],
          ),
        ),
      ];
    }),
  ];
}

/** @param {Api["BandRow"][]} bands */
export function shortIntervals(bands) {
  /** @type {Map<string, number>} */
  const counts = new Map();
  for (const { requirement, shortIntervals } of bands.filter((it) => it.shortIntervals > 0)) {
    counts.set(requirement, shortIntervals + (counts.get(requirement) ?? 0));
  }
  return counts.size === 0
    ? note("Nothing was short.")
    : barList(
        [...counts].map(([name, count]) => [plain(name), count]),
        (it) => `${number(it)} ${it === 1 ? "interval" : "intervals"}`,
      );
}
