import { href } from "../page.js";
import { card, h, link, note } from "../parts/dom.js";
import { warnings } from "../parts/notices.js";
import { numeric, prose, share, table, text } from "../parts/table.js";
import { LCR_METHODS, label, number } from "../words.js";

/** @typedef {Api["SensitivityRun"]} Run */

/**
 * @param {Api["SensitivityRequest"]} request
 * @param {Api["SensitivityResult"]} result
 */
export function sensitivityResult(request, result) {
  const localities = request.base?.localities.map((it) => it.name) ?? [];
  return [
    warnings(result.warnings),
    [...new Set(result.runs.map(variant))].map((name) =>
      changes(
        name,
        result.runs.filter((it) => variant(it) === name),
        localities,
      ),
    ),
    card(
      "How far each LCR ranged",
      table(
        "Ranges of LCRs",
        result.ranges.filter((it) => it.runs > 1),
        [
          text("Method", variant),
          text("Scenarios", (it) => (it.changes === "ALL" ? "All" : "Generation only")),
          text("Locality", (it) => it.locality),
          share("Lowest", (it) => it.lowestLcr, 2),
          share("Highest", (it) => it.highestLcr, 2),
          numeric("Range, MW", (it) => it.rangeMw, 0),
        ],
      ),
    ),
  ];
}

/** @param {{method: string, useFloors: boolean}} run */
function variant({ method, useFloors }) {
  return `${label(LCR_METHODS, method)}, ${useFloors ? "with" : "without"} floors`;
}

/**
 * @param {string} name
 * @param {Run[]} runs the base first
 * @param {string[]} localities
 */
function changes(name, runs, localities) {
  /** @type {(run: Run, value: (run: Run) => number | null | undefined) => number | undefined} */
  const change = (run, value) => {
    const [before, after] = [runs[0], run].map((it) => (it?.feasible ? value(it) : undefined));
    return typeof before === "number" && typeof after === "number" ? after - before : undefined;
  };
  /** @type {(run: Run, locality: string) => number | undefined} */
  const points = (run, locality) => change(run, (it) => 100 * (it.lcrs?.[locality] ?? Number.NaN));
  const widest = Math.max(1e-9, ...runs.flatMap((run) => localities.map((it) => Math.abs(points(run, it) ?? 0))));
  return card(
    `Change from the base: ${name.toLowerCase()}`,
    table(`Sensitivities, ${name.toLowerCase()}`, runs, [
      text(
        "Scenario",
        (it) => it.scenario,
        (scenario, it) => link(href("study", { id: it.study }), scenario),
      ),
      ...localities.flatMap((locality) => [
        share(`${locality} LCR`, (/** @type {Run} */ it) => it.lcrs?.[locality], 2),
        numeric(
          `${locality} change, points`,
          (/** @type {Run} */ it) => points(it, locality),
          (value) => swing(value, widest),
        ),
      ]),
      numeric("Cost change, $ million", (it) => change(it, (run) => run.costMillions)),
      ...(runs.every((it) => it.feasible)
        ? []
        : [
            prose(
              "Note",
              (/** @type {Run} */ it) => it.error ?? (it.feasible ? null : "It does not meet the criterion."),
            ),
          ]),
    ]),
    note("A point is one percent of the locality's peak load."),
  );
}

/**
 * A change, with a bar either side of zero.
 * @param {number} value
 * @param {number} widest
 */
function swing(value, widest) {
  const bar = h("span", { class: value < 0 ? "down" : "up" });
  bar.style.width = `${(50 * Math.abs(value)) / widest}%`;
  return [number(value, 2), h("span", { class: "swing" }, bar)];
}
