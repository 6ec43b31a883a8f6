import { barChart } from "../charts/bar-chart.js";
import { MONTHS } from "../clock.js";
import { href } from "../page.js";
import { card, columns, link, note, tiles } from "../parts/dom.js";
import { warnings } from "../parts/notices.js";
import { folded, numeric, table, text } from "../parts/table.js";
import { figures, number, withError, zonalAmounts } from "../words.js";

/** @typedef {Api["Risk"]} Risk */

/**
 * @param {Api["AdequacyRequest"]} request
 * @param {Api["AdequacyResult"]} result
 * @param {import("../page.js").Page} page
 * @param {string} id
 */
export function riskResult(request, result, page, id) {
  const months = result.months.map((it) => ({ ...it, name: MONTHS[Number(it.name) - 1] ?? it.name }));
  const adjusted = zonalAmounts(request.adjustmentsMw ?? {});
  return [
    warnings(result.warnings),
    tiles([
      ["Days short, a year", withError(result.loleDays)],
      ["Days short at the peak", withError(result.loleDailyPeakDays)],
      ["Hours short", withError(result.lolhHours)],
      ["Unserved MWh", withError(result.eueMwh)],
    ]),
    columns(
      riskCard("Risk by month", "Month", months, "Days short a year", (it) => it.loleDays.mean),
      riskCard("Risk by hour", "Hour beginning", result.hours, "Hours short a year", (it) => it.lolhHours.mean),
    ),
    riskCard("Risk by zone", "Zone", result.zones, "Unserved MWh a year", (it) => it.eueMwh.mean),
    note(
      `${request.system}, version ${request.systemVersion}, over ${number(result.years)} simulated years. `,
      adjusted && `MW of perfect capacity added: ${adjusted}. `,
      "Hours follow the system's load, which has no clock changes. ",
      page.path !== "systems" &&
        link(
          href("systems", { system: request.system, version: request.systemVersion, id }),
          "See it on the system's diagram",
        ),
    ),
  ];
}

/**
 * @param {string} title
 * @param {string} axis
 * @param {Risk[]} risks
 * @param {string} unit
 * @param {(risk: Risk) => number} value
 */
function riskCard(title, axis, risks, unit, value) {
  return card(
    title,
    barChart(`${title}: ${unit}`, {
      categories: risks.map((it) => it.name),
      inSequence: axis !== "Zone",
      axis,
      unit,
      show: figures,
      bars: [{ name: unit, values: risks.map(value) }],
    }),
    folded(
      table(title, risks, [
        text(axis, (it) => it.name),
        numeric("Days short", (it) => it.loleDays.mean, figures),
        numeric("± days", (it) => it.loleDays.standardError, figures),
        numeric("Hours short", (it) => it.lolhHours.mean, figures),
        numeric("± hours", (it) => it.lolhHours.standardError, figures),
        numeric("Unserved MWh", (it) => it.eueMwh.mean, figures),
        numeric("± MWh", (it) => it.eueMwh.standardError, figures),
      ]),
    ),
  );
}
