import { get } from "../api.js";
import { dayChart } from "../charts/day-chart.js";
import { dayInWords, MINUTE, timeOf } from "../clock.js";
import { choice, dayPicker, requireDay, toolbar } from "../parts/controls.js";
import { card, link, note } from "../parts/dom.js";
import { attempt, caution, nothing, warnings } from "../parts/notices.js";
import { folded, numeric, table, text } from "../parts/table.js";
import { dollars, label, MARKET_PRODUCTS, MARKETS } from "../words.js";
import { clearingName, clearingsOn, latestPricesOfLink, noPricesStored, SOURCES } from "./clearings.js";
import { clearedInterval, postedInterval } from "./interval.js";
import { locations } from "./locations.js";

/** @typedef {import("../page.js").Page} Page */
/** @typedef {Api["PriceRow"] | Api["PostedPriceRow"]} Row */

/** @param {Page} page */
export async function pricesView(page) {
  const latest = latestPricesOfLink(page);
  if (!latest) {
    return noPricesStored();
  }
  const day = page.pin("day", latest.lastDay);
  const market = page.pin("market", latest.market);
  const source = page.pin("source", latest.source);
  const product = page.pin("product", "THIRTY");
  const clearings = (await clearingsOn(day, market)).reverse();
  const sources = { ...SOURCES, ...Object.fromEntries(clearings.map((it) => [it.id, clearingName(it)])) };
  const isOneClearing = source !== "CLEARED" && source !== "POSTED";
  const resets = isOneClearing ? ["at", "source"] : ["at"];
  return [
    toolbar(
      dayPicker(page, resets),
      choice(page, "Market", "market", MARKETS, resets),
      choice(page, "Source", "source", sources),
      choice(page, "Product", "product", MARKET_PRODUCTS),
    ),
    await attempt(async () => {
      requireDay(day);
      if (!(source in sources)) {
        return nothing("The link's clearing is not one of this market and day. Pick another source.");
      }
      const query = { from: day, to: day, product };
      const { items, warnings: raised } = await (isOneClearing
        ? get("/clearings/{id}/prices", { ...query, id: source })
        : get(source === "POSTED" ? "/posted-prices" : "/prices", { ...query, market }));
      const title = `${label(MARKET_PRODUCTS, product)} prices, ${label(MARKETS, market).toLowerCase()}, ${day}`;
      return items.length === 0
        ? noPrices(page, source, market)
        : [
            warnings(raised),
            mixedRules(items, clearings),
            await overTheDay(page, title, { day, source, sources }, items),
          ];
    }),
  ];
}

/**
 * @param {Page} page
 * @param {string} source
 * @param {string} market
 */
function noPrices(page, source, market) {
  const last = page.holding(`${source}_${market}`)?.lastDay;
  return nothing(
    "This source has no such prices on this day.",
    last && [" Its latest are for ", link(page.link({ day: last, at: null }), dayInWords(last)), "."],
  );
}

/**
 * @param {Row[]} rows
 * @param {Api["ClearingSummary"][]} clearings
 */
function mixedRules(rows, clearings) {
  const used = new Set(rows.map(clearingOf));
  const rules = new Set(
    clearings.filter((it) => used.has(it.id)).map((it) => `${it.rules} (version ${it.rulesVersion})`),
  );
  return (
    rules.size > 1 &&
    caution(
      `This day joins clearings under different rules: ${[...rules].join(", ")}. Pick one as the source to see it alone.`,
    )
  );
}

/** @param {Row} row */
function clearingOf(row) {
  return "clearing" in row ? row.clearing : undefined;
}

/**
 * @param {Page} page
 * @param {string} title
 * @param {{day: string, source: string, sources: Record<string, string>}} of
 * @param {Row[]} rows in time order
 */
async function overTheDay(page, title, { day, source, sources }, rows) {
  /** @param {Row} row */
  const origin = (row) => label(sources, clearingOf(row) ?? source);
  // Of intervals that start together the last counts, as in the service's own lists.
  const intervals = [...new Map(rows.map((row) => [row.start, row])).values()];
  const prices = new Map(rows.map((row) => [row.start + row.zone, row.price]));
  const zones = [...new Set(rows.map((row) => row.zone))];
  const lines = locations(zones, (zone) => intervals.map((it) => prices.get(it.start + zone)));
  const spans = intervals.map(({ start, minutes }) => ({
    start: Date.parse(start),
    end: Date.parse(start) + Math.round(minutes * MINUTE),
  }));
  const highest = rows.reduce((a, b) => (b.price > a.price ? b : a));
  const at = page.pin("at", highest.start);
  const picked = intervals.findIndex((it) => it.start === at);
  const interval = intervals[picked];
  return [
    card(
      title,
      dayChart(`${title}, by zone`, {
        day,
        unit: "$/MWh",
        show: dollars,
        spans,
        lines,
        layered: true,
        picked: spans[picked],
        onPick: (span) => page.change({ at: intervals[span]?.start }),
      }),
      note(
        `The highest is ${dollars(highest.price)}, in zone ${highest.zone} at ${timeOf(highest.start)}. `,
        "Zones with the same prices all day share a line. Pick an interval on the chart, or below.",
      ),
      folded(
        table(
          `${title}, ${label(sources, source)}`,
          intervals.map((it, i) => ({ start: it.start, origin: origin(it), i })),
          [
            text("Start", (it) => it.start, timeOf),
            ...lines.map((line) =>
              numeric(`${line.name}, $/MWh`, (/** @type {{i: number}} */ it) => line.values[it.i], 2),
            ),
            text("From", (it) => it.origin),
          ],
        ),
      ),
    ),
    toolbar(
      choice(
        page,
        "Interval",
        "at",
        intervals.map((it) => [it.start, `${timeOf(it.start)}, ${origin(it)}`]),
      ),
    ),
    await attempt(async () =>
      !interval
        ? nothing("No interval starts at the link's time. Pick one.")
        : "clearing" in interval
          ? clearedInterval(page, interval.clearing, at, origin(interval))
          : postedInterval(page, at),
    ),
  ];
}
