// The studies that go with an LCR study: the risk at its LCRs, and its sensitivities.

import { get, send } from "../api.js";
import { href } from "../page.js";
import { field, form, parsed, select, toolbar } from "../parts/controls.js";
import { card, h, link, note } from "../parts/dom.js";
import { LCR_METHODS, label } from "../words.js";

/** @typedef {import("../page.js").Page} Page */
/** @typedef {Api["StudyLcrRequestLcrResult"]} LcrStudy */

/** Nothing ties one study to another, so this many of those that came next are looked at. */
const CANDIDATES = 10;

/**
 * @param {Page} page
 * @param {LcrStudy} study
 * @param {(study: Study) => Child} draw
 */
export async function followUps(page, study, draw) {
  const { request, result } = study;
  if (!result || request.scenario) {
    return null;
  }
  const { system, systemVersion, seed } = request;
  const atLcrs = { system, systemVersion, seed, years: result.years, adjustmentsMw: result.adjustmentsMw };
  const [risk, sensitivity] = await Promise.all([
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
    risk && draw(risk),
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
    sensitivity && draw(sensitivity),
    (!isAlive(sensitivity) || sensitivity?.status === "SUCCEEDED") &&
      page.keep(`scenarios ${study.id}`, () => scenarioForm(page, study)),
  ];
}

/** @param {{status: string} | undefined} study */
function isAlive(study) {
  return study && study.status !== "FAILED" && study.status !== "CANCELLED";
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
 */
function scenarioForm(page, { id, request }) {
  const method = request.method ?? "OPTIMIZED";
  const locality = request.localities[0]?.name ?? "";
  const which = select("scenarios", { NYISO: "NYISO's 21", OWN: "My own" }, "NYISO");
  const methods = select("methods", { ONE: label(LCR_METHODS, method), BOTH: "Both" }, "ONE");
  const sample = [{ name: `+25 net CONE ${locality}`, netConeChanges: { [locality]: 25 } }];
  const own = h("textarea", { id: "own", rows: 9, spellcheck: "false" }, JSON.stringify(sample, null, 2));
  const editor = h("div", { hidden: true }, field("Scenarios, as JSON", own));
  which.addEventListener("change", () => editor.toggleAttribute("hidden", which.value !== "OWN"));
  const start = async () => {
    const started = await send(
      "post",
      "/sensitivity-studies",
      {},
      {
        baseStudy: id,
        useFloors: [request.useFloors],
        methods: methods.value === "BOTH" ? undefined : [method],
        ...(which.value === "OWN" ? { scenarios: parsed("The scenarios", own.value) } : { preset: which.value }),
      },
    );
    page.change({ sensitivity: started.id });
    return null;
  };
  return card(
    "Run scenarios",
    form(
      "Run the scenarios",
      start,
      toolbar(field("Scenarios", which), field("Methods", methods)),
      editor,
      note("Each is an LCR study of its own, so NYISO's set takes minutes."),
    ),
  );
}
