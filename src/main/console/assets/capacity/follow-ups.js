// The studies that go with an LCR study: the risk at its LCRs, and its sensitivities.

import { get, send } from "../api.js";
import { href } from "../page.js";
import { field, select, toolbar } from "../parts/controls.js";
import { card, h, link, note } from "../parts/dom.js";
import { Draft, group, OPTIONAL } from "../parts/draft.js";
import { form } from "../parts/form.js";
import { studyOutcome } from "../studies/outcome.js";
import { isAlive } from "../studies/progress.js";
import { LCR_METHODS, label } from "../words.js";
import { riskResult } from "./risk.js";
import { sensitivityResult } from "./sensitivities.js";
import { systemParts } from "./systems.js";

/** @typedef {import("../page.js").Page} Page */
/** @typedef {Api["StudyLcrRequestLcrResult"]} LcrStudy */

/** Nothing ties one study to another, so this many of those that came next are looked at. */
const CANDIDATES = 10;

/**
 * @param {Page} page
 * @param {LcrStudy} study
 */
export async function followUps(page, study) {
  const { request, result } = study;
  if (!result || request.scenario) {
    return null;
  }
  const { system, systemVersion, seed } = request;
  const atLcrs = { system, systemVersion, seed, years: result.years, adjustmentsMw: result.adjustmentsMw };
  const [parts, risk, sensitivity] = await Promise.all([
    systemParts(system, systemVersion),
    find(page, "risk", "ADEQUACY", study, (it) => same(it, atLcrs)),
    find(page, "sensitivity", "SENSITIVITY", study, (it) =>
      same(/** @type {Api["SensitivityRequest"]} */ (it).base, request),
    ),
  ]);
  const simulate = async () => {
    page.change({ risk: (await send("post", "/adequacy-studies", {}, atLcrs)).id });
    return null;
  };
  return [
    h("p", {}, link(href("new-study", { from: study.id }), "Start another study from this one")),
    h("h2", { class: "part" }, "Risk at these LCRs"),
    risk && (await studyOutcome(page, risk, riskResult)),
    !isAlive(risk) &&
      card(
        "By month and hour",
        form(
          "Simulate the risk",
          simulate,
          note("It runs the same years again, and counts losses by month, hour and zone."),
        ),
      ),
    h("h2", { class: "part" }, "Sensitivities"),
    sensitivity && (await studyOutcome(page, sensitivity, sensitivityResult)),
    (!isAlive(sensitivity) || sensitivity?.status === "SUCCEEDED") &&
      page.keep(`scenarios ${study.id}`, () => scenarioForm(page, study, parts)),
  ];
}

/**
 * The service writes a request's fields in one order.
 * @param {unknown} one
 * @param {unknown} other
 */
function same(one, other) {
  return JSON.stringify(one) === JSON.stringify(other);
}

/**
 * The study that the link names, or else a later one, if its request fits.
 * @param {Page} page
 * @param {string} setting
 * @param {string} kind
 * @param {LcrStudy} after
 * @param {(request: unknown) => boolean} fits
 */
async function find(page, setting, kind, after, fits) {
  const all = (await get("/studies", { kind })).items;
  const named = all.filter((it) => it.id === page.settings[setting]);
  const next = all.filter((it) => isAlive(it) && it.number > after.number);
  for (const { id } of [...named, ...next.slice(0, CANDIDATES).reverse()]) {
    const study = await get("/studies/{id}", { id });
    if (fits(study.request)) {
      page.settings[setting] = undefined;
      page.pin(setting, id);
      return study;
    }
  }
  return undefined;
}

/**
 * @param {Page} page
 * @param {LcrStudy} study
 * @param {Awaited<ReturnType<typeof systemParts>>} parts
 */
function scenarioForm(page, { id, request }, { zones, ties }) {
  const method = request.method ?? "OPTIMIZED";
  const localities = request.localities.map((it) => it.name);
  const draft = new Draft(
    /** @type {Api["SensitivityRequest"]} */ ({ baseStudy: id, useFloors: [request.useFloors], preset: "NYISO" }),
  );
  const methods = select("methods", { ONE: label(LCR_METHODS, method), BOTH: "Least cost and proportional" }, "ONE");
  /** @type {(at: string, remove: HTMLElement, position: number) => Child} */
  const scenario = (at, remove, position) =>
    group(
      `Scenario ${position + 1}`,
      at,
      toolbar(
        draft.text("Name", `${at}/name`),
        draft.percent("EFORd of added capacity", `${at}/eford`, OPTIONAL),
        remove,
      ),
      draft.numbersByName(
        "Change in capacity, MW",
        `${at}/capacityChangesMw`,
        zones.map((it) => it.name),
      ),
      draft.numbersByName(
        "Change in forward tie limits, MW",
        `${at}/tieChangesMw`,
        ties.map((it) => it.name),
      ),
      draft.numbersByName("Change in net CONE, $/kW-year", `${at}/netConeChanges`, ["NYCA", ...localities]),
      draft.numbersByName("Change in import limits, MW", `${at}/importLimitChangesMw`, localities),
      draft.numbersByName("Other floors, %", `${at}/floors`, localities, 100),
    );
  /** @type {(preset: string | undefined, scenarios: object[] | undefined) => () => void} */
  const adopt = (preset, scenarios) => () =>
    Object.assign(draft.value, { preset, scenarios: structuredClone(scenarios) });
  const start = async () => {
    const asked = { ...draft.value, methods: methods.value === "BOTH" ? undefined : [method] };
    page.change({ sensitivity: (await send("post", "/sensitivity-studies", {}, asked)).id });
    return null;
  };
  return card(
    "Run scenarios",
    form(
      "Run the scenarios",
      start,
      toolbar(field("Methods", methods)),
      draft.oneOf("Scenarios", [
        { name: "NYISO's 21", applies: true, adopt: adopt("NYISO", undefined), draw: () => null },
        {
          name: "My own",
          applies: false,
          adopt: adopt(undefined, [{}]),
          draw: () => draft.list("scenario", "/scenarios", () => ({}), scenario),
        },
      ]),
      note("Each is an LCR study of its own, so NYISO's set takes minutes."),
    ),
  );
}
