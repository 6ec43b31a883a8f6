import { barChart } from "../charts/bar-chart.js";
import { LIGHT } from "../charts/plot.js";
import { href } from "../page.js";
import { card, columns, link, note, tiles } from "../parts/dom.js";
import { caution, warnings } from "../parts/notices.js";
import { numeric, share, table, text } from "../parts/table.js";
import { dollars, LCR_METHODS, LOLE_INDICES, label, number, percent, withError } from "../words.js";

/**
 * @param {Api["LcrRequest"]} request
 * @param {Api["LcrResult"]} result
 */
export function lcrResult(request, result) {
  const { localities, areas, rounded, irmNeeded } = result;
  const check = result.otherSeeds[0];
  return [
    warnings(result.warnings),
    !request.useFloors && caution("This study ignored the floors, so its LCRs may lie under them."),
    request.scenario && caution(`This study ran under the scenario ${request.scenario.name}.`),
    tiles([
      [
        "Criterion",
        result.feasible ? "Met" : "Not met",
        [
          `${request.criterion?.limit} days a year, at an IRM of ${percent(result.irm ?? request.irm)}${request.optimizeIrm ? ", chosen at least cost" : ""}`,
          irmNeeded ? `. It would need about ${percent(irmNeeded)}` : "",
        ],
      ],
      [
        "LOLE, days a year",
        withError(result.reliability),
        check ? `${withError(check.reliability)} on fresh outages` : "Not checked on fresh outages",
      ],
      [
        "Cost, a year",
        `${dollars(result.costMillions, 1)} million`,
        result.feasible ? label(LCR_METHODS, request.method ?? "") : "Of LCRs that fail the criterion",
      ],
      [
        "System",
        link(href("systems", { system: request.system, version: request.systemVersion }), request.system),
        `Version ${request.systemVersion}`,
      ],
    ]),
    columns(
      card(
        request.useFloors ? "LCRs against floors" : "LCRs, with floors ignored",
        barChart("Each locality's LCR and its floor", {
          categories: localities.map((it) => it.name),
          unit: "% of peak load",
          show: (value) => `${number(value, 2)}%`,
          bars: [{ name: "LCR", colour: LIGHT, values: localities.map((it) => 100 * it.lcr) }],
          marks: { name: "Floor", values: localities.map((it) => (it.floor > 0 ? 100 * it.floor : null)) },
        }),
        table("LCRs", localities, [
          text("Locality", (it) => it.name),
          share("LCR", (it) => it.lcr, 2),
          share("Rounded", (it) => rounded?.lcrs[it.name]),
          share("Floor", (it) => it.floor || null, 2),
          text("On its floor", (it) =>
            !request.useFloors ? "Ignored" : it.atFloor ? "Yes" : it.floor > 0 ? "No" : "Has none",
          ),
          numeric("Floor's cost, $ million", (it) => it.floorCostMillions),
        ]),
      ),
      card(
        "Cost by area",
        barChart("What each area's own capacity costs", {
          categories: areas.map((it) => ownPart(it, areas)),
          unit: "$ million a year",
          show: (value) => `${dollars(value, 1)} million`,
          bars: [{ name: "Cost", values: areas.map((it) => it.costMillions) }],
        }),
        table("Cost by area", areas, [
          text("Area", (it) => it.name),
          numeric("Required, MW", (it) => it.requirementMw, 0),
          numeric("Paid for, MW", (it) => it.paidForMw, 0),
          numeric("$/kW-year", (it) => it.dollarsPerKwYear, 2),
          numeric("Cost, $ million", (it) => it.costMillions),
        ]),
      ),
    ),
    note(
      `LOLE counts ${label(LOLE_INDICES, request.criterion?.index ?? "").toLowerCase()} over ${number(result.years)} simulated years, ± one standard error. `,
      rounded &&
        "Rounded LCRs are the cheapest neighbouring steps of 0.1% that meet the criterion, not always the nearest. ",
      "An area pays for its quantity less that of the areas inside it.",
    ),
  ];
}

/**
 * @param {Api["AreaCost"]} area
 * @param {Api["AreaCost"][]} areas
 */
function ownPart({ name }, areas) {
  return areas.some((it) => it.parent === name) ? `${name} rest` : name;
}
