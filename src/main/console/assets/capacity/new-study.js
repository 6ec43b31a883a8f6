import { example, get, send } from "../api.js";
import { href } from "../page.js";
import { choice, field, form, numberInput, parsed, select, toolbar } from "../parts/controls.js";
import { card, h, link, note } from "../parts/dom.js";
import { attempt, caution, nothing } from "../parts/notices.js";
import { LCR_METHODS, LOLE_INDICES } from "../words.js";

/** @param {import("../page.js").Page} page */
export async function newStudyView(page) {
  const [stored, studies] = await Promise.all([get("/systems"), get("/studies", { kind: "LCR" })]);

  const systems = stored.items.map((it) => [it.name, it.name]);
  if (systems.length === 0) {
    return nothing("A study needs a power system. ", link(href("data"), "Upload one"), ".");
  }

  const starts = [["example", "The synthetic example"]];
  for (const { id, number } of studies.items) {
    starts.unshift([id, `LCR study ${number}`]);
  }
  const from = page.pin("from", starts[0]?.[0] ?? "");
  return [
    card(
      "Find LCRs",
      toolbar(choice(page, "Start from", "from", starts)),
      await attempt(async () => {
        const start =
          from === "example"
            ? JSON.parse(await (await example("lcr-study.json")).text())
            : (await get("/studies/{id}", { id: from })).request;
        return page.keep(from, () => lcrForm(systems, start));
      }),
    ),
    card(
      "Simulate loss of load",
      page.keep("adequacy", () => adequacyForm(systems)),
    ),
  ];
}

/**
 * @param {string[][]} systems
 * @param {Api["LcrRequest"]} start
 */
function lcrForm(systems, start) {
  const { system, systemVersion: _, method, criterion, useFloors, seed, relativeError, years, irm, ...rest } = start;
  const inputs = {
    system: select("system", systems, system),
    method: select("method", LCR_METHODS, method ?? "OPTIMIZED"),
    irm: numberInput("irm", inPercent(irm)),
    limit: numberInput("limit", criterion?.limit ?? 0.1),
    index: select("index", LOLE_INDICES, criterion?.index ?? "LOLE_DAYS"),
    floors: select("floors", { true: "Apply", false: "Ignore" }, `${useFloors ?? true}`),
    error: numberInput("error", relativeError ? inPercent(relativeError) : "", { required: false }),
    years: numberInput("lcr-years", years ?? "", { required: false, step: 1 }),
    seed: numberInput("seed", seed ?? 1, { step: 1 }),
  };
  const otherSystem = caution(`The peaks, floors and curves below were written for ${system}. Change them to fit.`);
  otherSystem.hidden = true;
  inputs.system.addEventListener("change", () => otherSystem.toggleAttribute("hidden", inputs.system.value === system));
  const others = h("textarea", { id: "others", rows: 20, spellcheck: "false" }, JSON.stringify(rest, null, 2));
  const submit = async () =>
    open(
      await send(
        "post",
        "/lcr-studies",
        {},
        {
          ...parsed("The localities and curves", others.value),
          system: inputs.system.value,
          method: inputs.method.value,
          irm: asShare(inputs.irm),
          criterion: { index: inputs.index.value, limit: inputs.limit.valueAsNumber },
          useFloors: inputs.floors.value === "true",
          relativeError: inputs.error.value ? asShare(inputs.error) : undefined,
          years: inputs.years.value ? inputs.years.valueAsNumber : undefined,
          seed: inputs.seed.valueAsNumber,
        },
      ),
    );
  return form(
    "Start the LCR study",
    submit,
    toolbar(
      field("System", inputs.system),
      field("Method", inputs.method),
      field("IRM, %", inputs.irm),
      field("LOLE limit, days a year", inputs.limit),
      field("LOLE counts", inputs.index),
      field("Floors", inputs.floors),
      field("Standard error, %", inputs.error),
      field("Years, at most", inputs.years),
      field("Seed", inputs.seed),
    ),
    otherSystem,
    rest.scenario && caution(`It has the scenario ${rest.scenario.name}. To drop that, remove it from the JSON below.`),
    h(
      "details",
      {},
      h("summary", {}, `Peaks, floors and net CONE curves of NYCA, ${rest.localities.map((it) => it.name).join(", ")}`),
      field("The rest of the request, as JSON", others),
    ),
    note("It runs on the system's newest version. With no standard error, it runs all the years."),
  );
}

/** @param {string[][]} systems */
function adequacyForm(systems) {
  const system = select("adequacy-system", systems, systems.at(-1)?.[0] ?? "");
  const years = numberInput("years", 10_000, { step: 1 });
  const seed = numberInput("adequacy-seed", 1, { step: 1 });
  const submit = async () =>
    open(
      await send(
        "post",
        "/adequacy-studies",
        {},
        { system: system.value, years: years.valueAsNumber, seed: seed.valueAsNumber },
      ),
    );
  return form(
    "Start the simulation",
    submit,
    toolbar(field("System", system), field("Years", years), field("Seed", seed)),
  );
}

/** @param {{id: string}} study */
function open({ id }) {
  location.hash = href("study", { id });
  return null;
}

/**
 * Twelve figures hide the noise of binary fractions, in which 100 times 0.07 is not 7.
 * @param {number} share
 */
function inPercent(share) {
  return Number((100 * share).toPrecision(12));
}

/** @param {HTMLInputElement} percent */
function asShare(percent) {
  return Number((percent.valueAsNumber / 100).toPrecision(12));
}
