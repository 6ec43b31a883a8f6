// The first page: what the desk needs to know of one market day, each with a link to its detail.

import { get, Problem } from "./api.js";
import { dayInWords, dayOf, hoursOf, plusDays, stampOf } from "./clock.js";
import { clearingsOn, latestPrices, noPricesStored, rulesOn } from "./market/clearings.js";
import { shortIntervals } from "./market/shortages.js";
import { href } from "./page.js";
import { dayPicker, requireDay, toolbar } from "./parts/controls.js";
import { card, columns, h, link, note, tiles } from "./parts/dom.js";
import { attempt, caution, problem, warnings } from "./parts/notices.js";
import { coded, numeric, table } from "./parts/table.js";
import { plain } from "./parts/terms.js";
import { requirementCurves } from "./requirements/day.js";
import { findingKey, findingTable } from "./requirements/quality.js";
import { studyTable } from "./studies/studies.js";
import { COMPONENTS, label, lowered, MARKET_PRODUCTS, MARKETS, REGIONS } from "./words.js";

/** @typedef {import("./page.js").Page} Page */

const ZONES = 11;
const DAYS_OF_FINDINGS = 7;
const FINDINGS_SHOWN = 5;

/** @param {Page} page */
export async function deskView(page) {
  const next = plusDays(dayOf(Date.now()), 1);
  const last = page.holding("FORECASTS")?.lastDay;
  const isStale = last !== undefined && last < plusDays(next, -DAYS_OF_FINDINGS);
  // Not pinned, so that a desk's link moves on with the days.
  const day = page.settings.day || (isStale ? last : next);
  page.settings.day = day;
  requireDay(day);
  page.title = `The desk: ${dayInWords(day)}`;
  const [arrived, requirements, prices, findings, studies] = await Promise.all(
    [arrivals, deskRequirements, deskPrices, deskFindings, deskStudies].map((part) => attempt(() => part(page, day))),
  );
  return [
    toolbar(
      dayPicker(page),
      day === next
        ? note("This is the next market day.")
        : note("The next market day is ", link(page.link({ day: next }), dayInWords(next)), "."),
    ),
    isStale && caution(`No forecast has arrived for any day since ${dayInWords(last)}.`),
    arrived,
    requirements,
    columns(prices),
    findings,
    studies,
  ];
}

/**
 * @param {Page} _
 * @param {string} day
 */
async function arrivals(_, day) {
  const period = { from: day, to: day };
  const [forecasts, offers, ahead, real] = await Promise.all([
    get("/forecasts", period),
    get("/offers", { ...period, market: "DAY_AHEAD" }),
    clearingsOn(day, "DAY_AHEAD"),
    clearingsOn(day, "REAL_TIME"),
  ]);
  const hours = hoursOf(day);
  /** @type {(rows: {hourBeginning: string}[], least: number) => number} */
  const hoursWith = (rows, least) => {
    const given = rows.map((it) => Date.parse(it.hourBeginning));
    return hours.filter((hour) => given.filter((it) => it === hour).length >= least).length;
  };
  /** @type {(name: string, rows: {hourBeginning: string}[], least: number, detail: string, view: string) => [string, Child, Child]} */
  const arrival = (name, rows, least, detail, view) => {
    const count = hoursWith(rows, least);
    return rows.length === 0
      ? [name, link(href("data"), "✗ Not arrived"), null]
      : [
          name,
          link(href(view, { day }), count === hours.length ? "✓ Arrived" : "⚠ In part"),
          `${count} of ${hours.length} hours, ${detail}`,
        ];
  };
  const load = forecasts.items.filter((it) => it.component === "NET_LOAD" && it.forecastMw !== 0);
  const renewables = forecasts.items.filter((it) => it.component !== "NET_LOAD");
  const kinds = [...new Set(renewables.map((it) => lowered(label(COMPONENTS, it.component))))];
  /** @type {(market: "DAY_AHEAD" | "REAL_TIME", all: Api["ClearingSummary"][], otherwise: Child) => [string, Child, Child]} */
  const cleared = (market, all, otherwise) => {
    const newest = all.find((it) => !it.rerunOf);
    return [
      `${MARKETS[market]} market`,
      newest ? link(href("prices", { day, market, source: "CLEARED", product: "ENERGY" }), "✓ Cleared") : otherwise,
      newest &&
        `Up to ${stampOf(
          all
            .filter((it) => !it.rerunOf)
            .map((it) => it.end)
            .sort((a, b) => Date.parse(b) - Date.parse(a))[0] ?? newest.end,
        )}`,
    ];
  };
  return tiles([
    arrival("Load forecast", load, ZONES, "in every zone", "requirements"),
    arrival("Wind and solar forecasts", renewables, 1, `of ${kinds.join(", ")}`, "requirements"),
    arrival(
      "Day-ahead offers",
      offers.items,
      1,
      `from ${new Set(offers.items.map((it) => it.resource)).size} resources`,
      "clear-day",
    ),
    cleared("DAY_AHEAD", ahead, link(href("clear-day", { day }), "Not cleared")),
    cleared("REAL_TIME", real, "Not cleared"),
  ]);
}

/**
 * @param {Page} _
 * @param {string} day
 */
async function deskRequirements(_, day) {
  const title = "Day-ahead uncertainty requirements";
  const detail = h("p", {}, link(href("requirements", { day }), "See the requirements"));
  try {
    const { items, warnings: raised } = await get("/requirements", { from: day, to: day, product: "DAY_AHEAD_30" });
    return requirementCurves(title, { day, terms: "Annual (NYISO) at 95%" }, items, "region", REGIONS, [
      warnings(raised, 0),
      detail,
    ]);
  } catch (failure) {
    if (failure instanceof Problem && failure.kind === "missing-data") {
      return card(
        title,
        note("There are none for this day yet."),
        failure.faults.map((it) => note(plain(it.detail))),
        h("p", {}, link(href("data"), "Upload files, or compute statistics")),
      );
    }
    throw failure;
  }
}

/** @param {Page} page */
async function deskPrices(page) {
  const latest = ["REAL_TIME", "DAY_AHEAD"].flatMap((market) => latestPrices(page, (it) => it.endsWith(market)) ?? []);
  return latest.length === 0 ? card("Latest prices", noPricesStored()) : Promise.all(latest.map(priceCard));
}

/** @param {{lastDay: string, market: string, source: string}} latest */
async function priceCard({ lastDay: day, market, source }) {
  const period = { from: day, to: day, market };
  const rules = source === "POSTED" ? rulesOn(day) : undefined;
  /** @type {(Api["PriceRow"] | Api["PostedPriceRow"])[]} */
  const rows = (
    await get(source === "POSTED" ? "/posted-prices" : "/prices", { ...period, zone: ["A", "G", "J", "K"] })
  ).items;
  const at = rows.at(-1)?.start ?? "";
  const lastRows = rows.filter((it) => it.start === at);
  const shortages = await get("/shortages/bands", { ...period, source, rules }).then(
    (bands) => [
      shortIntervals(bands.items),
      rules && note(`Inferred from the curves of ${rules}.`),
      warnings(bands.warnings, 0),
    ],
    (failure) =>
      failure.kind === "missing-data" ? note("No reserve prices are stored for that day.") : problem(failure),
  );
  return card(
    `Latest prices: ${lowered(label(MARKETS, market))}, ${source === "POSTED" ? "posted" : "cleared"}`,
    table(
      `$/MWh at ${stampOf(at)}`,
      Object.keys(MARKET_PRODUCTS).filter((product) => lastRows.some((it) => it.product === product)),
      [
        coded("Product", (it) => it, MARKET_PRODUCTS),
        ...[...new Set(lastRows.map((it) => it.zone))].map((zone) =>
          numeric(
            `Zone ${zone}`,
            (/** @type {string} */ product) => lastRows.find((it) => it.zone === zone && it.product === product)?.price,
            2,
          ),
        ),
      ],
    ),
    h("h3", {}, "Shortages that day"),
    shortages,
    h(
      "p",
      { class: "toolbar" },
      link(
        href("prices", {
          day,
          market,
          source,
          at,
          product: lastRows.some((it) => it.product === "THIRTY") ? "THIRTY" : "ENERGY",
        }),
        "See the prices",
      ),
      link(href("shortages", { ...period, source, rules }), "See the shortages"),
    ),
  );
}

/**
 * @param {Page} _
 * @param {string} day
 */
async function deskFindings(_, day) {
  const period = { from: plusDays(day, -DAYS_OF_FINDINGS), to: day };
  const { items } = await get("/quality-report", { ...period, effect: ["SUSPECT", "LEFT_OUT"] });
  return card(
    "Data quality, over the week to this day",
    items.length === 0
      ? note("No value is suspect or was left out.")
      : findingTable(
          items.length > FINDINGS_SHOWN ? `The latest ${FINDINGS_SHOWN} of ${items.length} findings` : "Findings",
          items.slice(-FINDINGS_SHOWN),
          (it) => href("quality", { ...period, correct: findingKey(it) }),
        ),
    h("p", {}, link(href("quality", period), "See the quality report")),
  );
}

/** @param {Page} page */
async function deskStudies(page) {
  const unfinished = await Promise.all(
    ["RUNNING", "QUEUED"].map(async (status) => (await get("/studies", { status })).items),
  );
  // One may have started between the two lists.
  const studies = [...new Map(unfinished.flat().map((it) => [it.id, it])).values()];
  return card(
    "Studies under way",
    studies.length === 0 ? note("None is running or queued.") : studyTable(page, studies),
    h("p", {}, link(href("studies"), "See all studies")),
  );
}
