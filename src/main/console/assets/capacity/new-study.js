import { exampleJson, get, send } from "../api.js";
import { href } from "../page.js";
import { choice, named, toolbar } from "../parts/controls.js";
import { card, fill, h, note } from "../parts/dom.js";
import { Draft, OPTIONAL } from "../parts/draft.js";
import { form } from "../parts/form.js";
import { attempt, caution } from "../parts/notices.js";
import { studyName } from "../studies/outcome.js";
import { LCR_METHODS, LOLE_INDICES } from "../words.js";
import { areaForms } from "./area-forms.js";
import { noSystem } from "./systems.js";

/** @param {import("../page.js").Page} page */
export async function newStudyView(page) {
  const [{ items: systems }, studies] = await Promise.all([get("/systems"), get("/studies", { kind: "LCR" })]);
  const newest = systems.at(-1);
  if (!newest) {
    return noSystem();
  }
  const starts = [
    ...studies.items.map((it) => [it.id, studyName(it)]).reverse(),
    ["blank", "A blank form"],
    ["example", "The synthetic example"],
  ];
  const from = page.pin("from", starts[0]?.[0] ?? "");
  const names = named(systems.map((it) => it.name));
  return [
    card(
      "Find LCRs",
      toolbar(choice(page, "Start from", "from", starts)),
      await attempt(async () => {
        const start =
          from === "blank"
            ? { system: newest.name, peakLoadMw: Math.round(newest.peakLoadMw), netCone: [{}, {}], localities: [] }
            : from === "example"
              ? await exampleJson("lcr-study.json")
              : (await get("/studies/{id}", { id: from })).request;
        const editor = await lcrForm(names, start);
        return page.keep(from, () => editor);
      }),
    ),
    card(
      "Simulate loss of load",
      page.keep("adequacy", () => adequacyForm(names, newest.name)),
    ),
  ];
}

/**
 * @param {string[][]} systems
 * @param {Api["LcrRequest"]} start
 */
async function lcrForm(systems, start) {
  const draft = new Draft({
    method: "OPTIMIZED",
    useFloors: true,
    seed: 1,
    ...start,
    systemVersion: undefined,
    criterion: { index: "LOLE_DAYS", limit: 0.1, ...start.criterion },
  });
  const limits = (await get("/studies", { kind: "IMPORT_LIMIT", status: "SUCCEEDED" })).items.map((it) => [
    it.id,
    studyName(it),
  ]);
  const areas = h("div", { class: "stack" });
  const drawAreas = async () => {
    const name = draft.value.system;
    const zones = systems.some(([stored]) => stored === name)
      ? (await get("/systems/{name}/zones", { name })).items
      : [];
    return [
      name !== start.system && caution(`The figures below were written for ${start.system}. Change them to fit.`),
      areaForms(
        draft,
        zones.filter((it) => !it.external).map((it) => it.name),
        limits,
      ),
    ];
  };
  const system = draft.choice("System", "/system", systems);
  system.addEventListener("change", async () => fill(areas, await attempt(drawAreas)));
  return form(
    "Start the LCR study",
    async () => openStudy(await send("post", "/lcr-studies", {}, draft.value)),
    toolbar(
      system,
      draft.choice("Method", "/method", LCR_METHODS),
      draft.percent("IRM", "/irm"),
      draft.flag("The IRM is", "/optimizeIrm", ["Chosen at least cost", "Fixed"]),
      draft.number("LOLE limit, days a year", "/criterion/limit"),
      draft.choice("LOLE counts", "/criterion/index", LOLE_INDICES),
      draft.flag("Floors", "/useFloors", ["Apply", "Ignore"]),
    ),
    toolbar(
      draft.percent("Standard error", "/relativeError", OPTIONAL),
      draft.number("Years, at most", "/years", { ...OPTIONAL, step: 1 }),
      draft.number("Seed", "/seed", { step: 1 }),
      draft.number("Checks on other seeds", "/otherSeeds", { ...OPTIONAL, step: 1, placeholder: 1 }),
    ),
    draft.live(
      () => draft.value.scenario,
      (scenario) =>
        scenario &&
        caution(
          `It has the scenario ${scenario.name}. `,
          h("button", { type: "button", onclick: () => draft.set("/scenario", undefined) }, "Drop the scenario"),
        ),
    ),
    fill(areas, await drawAreas()),
    note("It runs on the system's newest version. With years and no standard error, it runs all the years."),
  );
}

/**
 * @param {string[][]} systems
 * @param {string} system
 */
function adequacyForm(systems, system) {
  const draft = new Draft({ system, years: 10_000, seed: 1 });
  return form(
    "Start the simulation",
    async () => openStudy(await send("post", "/adequacy-studies", {}, draft.value)),
    toolbar(
      draft.choice("System", "/system", systems),
      draft.number("Years", "/years", { step: 1 }),
      draft.number("Seed", "/seed", { step: 1 }),
    ),
  );
}

/** @param {{id: string}} study */
function openStudy({ id }) {
  location.hash = href("study", { id });
  return null;
}
