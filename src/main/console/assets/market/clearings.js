// Choosing among stored clearings.

import { get } from "../api.js";
import { isDay } from "../clock.js";
import { href } from "../page.js";
import { choice, dayPicker, requireDay, toolbar } from "../parts/controls.js";
import { link } from "../parts/dom.js";
import { attempt, nothing } from "../parts/notices.js";
import { label, lowered, MARKETS } from "../words.js";

/** @typedef {import("../page.js").Page} Page */

export function noClearing() {
  return nothing("No market has been cleared. ", link(href("clear-day"), "Clear a day"), ".");
}

/** @param {Api["ClearingSummary"]} clearing */
export function clearingName({ rerunOf, number, rules }) {
  return `${rerunOf ? "Rerun" : "Clearing"} ${number}, rules ${rules}`;
}

/**
 * Newest first. A link with no such day or market has none.
 * @param {string} day
 * @param {string} market
 */
export async function clearingsOn(day, market) {
  return isDay(day) && market in MARKETS
    ? (await get("/clearings", { from: day, to: day, market })).items.reverse()
    : [];
}

/**
 * The link's clearing of a day and market, or else the newest that is not a rerun, with a choice of the others.
 * @param {Page} page
 * @param {string} day
 * @param {string} market
 * @param {(clearing: Api["ClearingSummary"]) => Promise<Child>} draw
 * @param {Child} [otherChoices]
 */
export async function withClearing(page, day, market, draw, otherChoices) {
  const all = await clearingsOn(day, market);
  const id = page.pin("clearing", all.find((it) => !it.rerunOf)?.id ?? "");
  const clearing = all.find((it) => it.id === id);
  return [
    toolbar(
      dayPicker(page, ["clearing"]),
      otherChoices,
      all.length > 0 &&
        choice(
          page,
          "Clearing",
          "clearing",
          all.map((it) => [it.id, clearingName(it)]),
        ),
    ),
    await attempt(async () => {
      requireDay(day);
      return clearing
        ? draw(clearing)
        : all.length > 0
          ? nothing("The link's clearing is not one of this market and day. Pick another.")
          : nothing(
              `No ${lowered(label(MARKETS, market))} market has been cleared for this day. `,
              link(href("clear-day", { day }), "Clear a day"),
              ".",
            );
    }),
  ];
}

/**
 * The market and day of the latest prices of any kind, or of the kind that the filter allows.
 * @param {Page} page
 * @param {(dataset: string) => boolean} [wanted]
 */
export function latestPrices(page, wanted = () => true) {
  const [latest] = ["CLEARED_REAL_TIME", "CLEARED_DAY_AHEAD", "POSTED_REAL_TIME", "POSTED_DAY_AHEAD"]
    .filter(wanted)
    .flatMap((dataset) => page.holding(dataset) ?? [])
    .sort((a, b) => b.lastDay.localeCompare(a.lastDay));
  return (
    latest && { ...latest, source: latest.dataset.replace(/_.*/, ""), market: latest.dataset.replace(/^[A-Z]+_/, "") }
  );
}

/**
 * The same, within the source and market that the link names if there are any.
 * @param {Page} page
 */
export function latestPricesOfLink(page) {
  const { source = "", market = "" } = page.settings;
  return latestPrices(page, (dataset) => dataset.startsWith(source) && dataset.endsWith(market)) ?? latestPrices(page);
}

export const SOURCES = { CLEARED: "Newest clearings", POSTED: "NYISO's postings" };

export function noPricesStored() {
  return nothing(
    "No prices are stored. ",
    link(href("clear-day"), "Clear a day"),
    ", or ",
    link(href("data"), "upload a market or NYISO's prices"),
    ".",
  );
}

/**
 * The rule set that ships for a day, as a replay picks it.
 * @param {string} day
 */
export function rulesOn(day) {
  return day < "2020" ? "2019" : day < "2022" ? "2020" : "2025";
}
