import { get } from "../api.js";
import { lineChart } from "../charts/line-chart.js";
import { dayOf, HOUR, MINUTE, stampOf, timeOf } from "../clock.js";
import { choice } from "../parts/controls.js";
import { card, h, note } from "../parts/dom.js";
import { folded, numeric, table, text } from "../parts/table.js";
import { MARKETS, number } from "../words.js";
import { latestPrices, noClearing, withClearing } from "./clearings.js";

/** With more intervals than this, the table has only those that begin an hour. */
const MAX_COLUMNS = 48;

/** @param {import("../page.js").Page} page */
export async function schedulesView(page) {
  const latest =
    latestPrices(page, (it) => it === "CLEARED_DAY_AHEAD") ?? latestPrices(page, (it) => it.startsWith("CLEARED"));
  if (!latest) {
    return noClearing();
  }
  const day = page.pin("day", latest.lastDay);
  const market = page.pin("market", latest.market);
  return withClearing(
    page,
    day,
    market,
    (it) => schedules(it.id),
    choice(page, "Market", "market", MARKETS, ["clearing"]),
  );
}

/**
 * Each resource's output by interval, and the level of any storage.
 * @param {string} id the clearing's
 * @param {Map<string, boolean[]>} [online] a commitment's statuses, by unit and hour
 */
export async function schedules(id, online) {
  // Schedules of zero are not listed, so the prices say what intervals there are.
  const [prices, { items }] = await Promise.all([
    get("/clearings/{id}/prices", { id, product: "THIRTY", zone: "A" }),
    get("/clearings/{id}/schedules", { id, product: "ENERGY" }),
  ]);
  const starts = [...new Set(prices.items.map((it) => it.start))];
  const onTheHour = starts.filter((it) => Date.parse(it) % HOUR === 0);
  const shown = starts.length > MAX_COLUMNS && onTheHour.length > 0 ? onTheHour : starts;
  const mw = new Map(items.map((it) => [it.start + it.resource, it.scheduledMw]));
  const resources = [...new Set([...items.map((it) => it.resource), ...(online?.keys() ?? [])])].sort();
  const manyDays = new Set(shown.map(dayOf)).size > 1;
  /** @type {(start: string, position: number) => import("../parts/table.js").Column<string>} */
  const column = (start, position) => {
    /** @param {string} resource */
    const value = (resource) => mw.get(start + resource) ?? (online?.get(resource)?.[position] ? 0 : undefined);
    return {
      label: manyDays ? stampOf(start).slice(5, 16) : timeOf(start).slice(0, 5),
      kind: "dense",
      value,
      show: (resource) => {
        const given = value(resource);
        return given === undefined ? "–" : h("span", { class: given < 0 ? "charging" : "running" }, number(given));
      },
    };
  };
  return [
    card(
      online ? "Commitment by unit and hour" : "Output by resource",
      table("Output in MW", resources, [
        text("Resource", (it) => it),
        ...shown.map((it) => column(it, starts.indexOf(it))),
      ]),
      note(
        online ? "A dash is an hour offline. " : "A dash is no output, and resources with none at all are left out. ",
        "A negative figure is storage charging. ",
        shown !== starts && "Each column is the interval that begins that hour.",
      ),
    ),
    storageLevels(items.filter((it) => it.levelMwh !== undefined)),
  ];
}

/** @param {Api["ScheduleRow"][]} rows */
function storageLevels(rows) {
  /** @param {Api["ScheduleRow"]} row */
  const end = (row) => Date.parse(row.start) + Math.round(row.minutes * MINUTE);
  return (
    rows.length > 0 &&
    card(
      "State of charge",
      lineChart("The energy that each storage resource holds as each interval ends", {
        unit: "MWh",
        show: (it) => `${number(it)} MWh`,
        lines: [...new Set(rows.map((it) => it.resource))].map((name) => ({
          name,
          points: rows.filter((it) => it.resource === name).map((it) => [end(it), it.levelMwh]),
        })),
      }),
      folded(
        table("State of charge", rows, [
          text("Resource", (it) => it.resource),
          text("Interval", (it) => it.start, stampOf),
          numeric("Output, MW", (it) => it.scheduledMw),
          numeric("Level at its end, MWh", (it) => it.levelMwh),
        ]),
      ),
    )
  );
}
