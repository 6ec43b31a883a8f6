import { get, send } from "../api.js";
import { barList } from "../charts/bar-list.js";
import { named, toolbar } from "../parts/controls.js";
import { card, columns, note } from "../parts/dom.js";
import { Draft, group, OPTIONAL } from "../parts/draft.js";
import { form } from "../parts/form.js";
import { warnings } from "../parts/notices.js";
import { numeric, share, table, text } from "../parts/table.js";
import { showStarted, studyOfKind } from "../studies/outcome.js";
import { LOLE_INDICES, label, lowered, number, percent, withError, zonalAmounts } from "../words.js";
import { noSystem } from "./systems.js";

const INDICES = { ...LOLE_INDICES, LOLH_HOURS: "Hours short", EUE_MWH: "Unserved energy" };

/** @param {import("../page.js").Page} page */
export async function accreditationView(page) {
  const systems = (await get("/systems")).items.map((it) => it.name);
  if (systems.length === 0) {
    return noSystem();
  }
  return [
    page.keep("form", () => card("Accredit resources", accreditationForm(page, systems))),
    await studyOfKind(page, "ACCREDITATION", accreditationResult),
  ];
}

/**
 * @param {import("../page.js").Page} page
 * @param {string[]} systems
 */
function accreditationForm(page, systems) {
  const draft = new Draft({ system: systems.at(-1), index: "LOLE_DAYS", years: 10_000, preset: "NYISO" });
  /** @type {(at: string, remove: HTMLElement, position: number) => Child} */
  const candidate = (at, remove, position) =>
    group(
      `Candidate ${position + 1}`,
      at,
      toolbar(
        draft.text("Name", `${at}/name`),
        draft.text("Zone", `${at}/zone`, { size: 8 }),
        draft.number("Capacity, MW", `${at}/mw`, { min: 0 }),
        draft.number("Hours, if storage", `${at}/hours`, { ...OPTIONAL, min: 0 }),
        draft.percent("Round trip, if storage", `${at}/efficiency`, { ...OPTIONAL, placeholder: 100 }),
        draft.percent("EFORd", `${at}/eford`),
        remove,
      ),
    );
  const blank = () => ({ mw: 100, eford: 0 });
  const start = () =>
    showStarted(
      page,
      send(
        "post",
        "/accreditation-studies",
        {},
        { ...draft.value, candidates: draft.get("/candidates")?.map(candidateOf) },
      ),
    );
  return form(
    "Start the study",
    start,
    toolbar(
      draft.choice("System", "/system", named(systems)),
      draft.choice("Risk is measured by", "/index", INDICES),
      draft.number("Years", "/years", { step: 1 }),
      draft.number("First bring days short to", "/criterion/limit", { ...OPTIONAL, placeholder: "As it stands" }),
      draft.choice("NYISO's classes", "/preset", { NYISO: "In each capacity region", "": "None" }),
    ),
    draft.list("candidate", "/candidates", blank, candidate),
    note("NYISO's classes take minutes. An outage of a candidate of your own lasts 48 hours on average."),
  );
}

/** @param {{name: string, zone: string, mw: number, eford: number, hours?: number, efficiency?: number}} given */
function candidateOf({ name, zone, mw, eford, hours, efficiency }) {
  const part = { name, zone, eford, meanRepairHours: 48 };
  return hours
    ? {
        name,
        zone,
        storage: [{ ...part, dischargeMw: mw, chargeMw: mw, energyMwh: mw * hours, chargeEfficiency: efficiency }],
      }
    : { name, zone, units: [{ ...part, capacityMw: mw }] };
}

/**
 * @param {Api["AccreditationRequest"]} request
 * @param {Api["AccreditationResult"]} result
 */
export function accreditationResult(request, { candidates, baseline, adjustmentsMw, warnings: raised }) {
  const adjusted = zonalAmounts(adjustmentsMw);
  const zones = [...new Set(candidates.map((it) => it.zone))];
  return [
    warnings(raised),
    columns(
      zones.map((zone) => {
        const inZone = candidates.filter((it) => it.zone === zone);
        return card(
          `Marginal factors in zone ${zone}`,
          barList(
            inZone.map((it) => [it.name, it.marginalFactor?.mean]),
            percent,
            1,
          ),
        );
      }),
    ),
    card(
      "Capacity credit",
      table("Accreditation", candidates, [
        text("Candidate", (it) => it.name),
        text("Zone", (it) => it.zone),
        numeric("Nameplate, MW", (it) => it.nameplateMw, 0),
        share("Marginal factor", (it) => it.marginalFactor?.mean),
        share("± factor", (it) => it.marginalFactor?.standardError),
        numeric("Firm equivalent, MW", (it) => it.efcMw?.mean),
        numeric("± firm", (it) => it.efcMw?.standardError),
        numeric("ELCC, MW", (it) => it.elccMw?.mean),
        numeric("± ELCC", (it) => it.elccMw?.standardError),
      ]),
      note(
        "A marginal factor is the fall in risk from the candidate, over that from as many MW of perfect capacity. ELCC is the load that it can carry. ",
        `Risk is ${lowered(label(INDICES, request.index ?? ""))}, ${withError(baseline)} a year in ${request.system}, over ${number(request.years ?? 0)} years. `,
        adjusted && `That is after MW of perfect capacity were added: ${adjusted}.`,
      ),
    ),
  ];
}
