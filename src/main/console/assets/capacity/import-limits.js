import { get, send } from "../api.js";
import { barList } from "../charts/bar-list.js";
import { href } from "../page.js";
import { named, toolbar } from "../parts/controls.js";
import { card, h, link, note, tiles } from "../parts/dom.js";
import { Draft, group, OPTIONAL } from "../parts/draft.js";
import { form } from "../parts/form.js";
import { nothing, warnings } from "../parts/notices.js";
import { coded, numeric, table, text } from "../parts/table.js";
import { showStarted, studyOfKind } from "../studies/outcome.js";
import { megawatts, number, percent } from "../words.js";

const CAUSES = { RATING: "A branch's rating", FAILS_WITH_NO_IMPORT: "Overloaded with no import", CUT_OFF: "Cut off" };
const LOWEST_SHOWN = 10;

/** @param {import("../page.js").Page} page */
export async function importLimitsView(page) {
  const cases = (await get("/network-cases")).items.map((it) => it.name);
  if (cases.length === 0) {
    return nothing("No power flow case is stored. ", link(href("data"), "Upload a PSS/E or MATPOWER file"), ".");
  }
  return [
    page.keep("form", () => card("Find an import limit", importLimitForm(page, cases))),
    await studyOfKind(page, "IMPORT_LIMIT", importLimitResult),
  ];
}

/**
 * @param {import("../page.js").Page} page
 * @param {string[]} cases
 */
function importLimitForm(page, cases) {
  const draft = new Draft({ networkCase: cases.at(-1), ratings: "EMERGENCY" });
  return form(
    "Start the study",
    () => showStarted(page, send("post", "/import-limit-studies", {}, draft.value)),
    toolbar(
      draft.choice("Case", "/networkCase", named(cases)),
      draft.choice("Ratings after both events", "/ratings", { EMERGENCY: "Emergency", NORMAL: "Normal" }),
      draft.number("Redispatch, MW", "/redispatchMw", { ...OPTIONAL, placeholder: 0 }),
      draft.percent("EFORd, for a floor", "/eford", OPTIONAL),
    ),
    group(
      "The locality, by the case's numbers",
      "/locality",
      toolbar(
        draft.integers("Areas", "/locality/areas"),
        draft.integers("Zones", "/locality/zones"),
        draft.integers("Buses", "/locality/buses"),
      ),
    ),
    draft.list(
      "neighbour",
      "/neighbours",
      () => ({}),
      (at, remove, position) =>
        group(
          `Neighbour ${position + 1}`,
          at,
          toolbar(draft.text("Name", `${at}/name`), draft.integers("Areas", `${at}/buses/areas`), remove),
        ),
    ),
    note(
      "The import comes from all generation outside the locality, except a neighbour's. Each neighbour gets an exchange factor.",
    ),
  );
}

/**
 * @param {Api["ImportLimitRequest"]} request
 * @param {Api["ImportLimit"]} result
 */
export function importLimitResult(request, result) {
  /** @param {{outage?: string}} it */
  const outage = (it) => it.outage ?? "None";
  /** @type {(title: string, overloads: Api["Overload"][]) => Child} */
  const overloadCard = (title, overloads) =>
    overloads.length > 0 &&
    card(
      title,
      table(title, overloads, [
        text("Branch", (it) => it.element),
        text("First outage", outage),
        text("Second contingency", (it) => it.contingency),
        numeric("Flow, MW", (it) => it.flowMw),
        numeric("Rating, MW", (it) => it.ratingMw),
      ]),
    );
  const factors = Object.entries(result.exchangeFactors);
  return [
    warnings(result.warnings),
    tiles([
      [
        "N-1-1 import limit",
        megawatts(result.importLimitMw),
        `${request.networkCase}, version ${request.networkCaseVersion}`,
      ],
      ["Import in the case", megawatts(result.baseImportMw), `Over ${result.interfaceBranches.length} branches`],
      [
        "Floor",
        result.floor ? percent(result.floor.floor) : "Not asked for",
        result.floor && `Of a peak of ${megawatts(result.floor.peakLoadMw)}`,
      ],
      [
        "Events tried",
        `${number(result.outages)} × ${number(result.contingencies)}`,
        "First outages by second contingencies",
      ],
    ]),
    card(
      "What set the limit",
      result.setBy && h("p", {}, result.setBy),
      barList(
        result.limits
          .slice(0, LOWEST_SHOWN)
          .map((it) => [it.outage ? `With ${it.outage} out` : "With nothing out", it.importLimitMw]),
        megawatts,
      ),
      table("Import limits", result.limits, [
        text("First outage", outage),
        text("Second contingency", (it) => it.contingency),
        text("Limiting branch", (it) => it.limitingElement),
        coded("Cause", (it) => it.cause, CAUSES),
        numeric("Rating, MW", (it) => it.ratingMw),
        numeric("Import limit, MW", (it) => it.importLimitMw),
      ]),
    ),
    overloadCard("Overloaded with no import", result.failures ?? []),
    overloadCard("Overloads that could not set the limit", result.overloads),
    factors.length > 0 && card("Locality exchange factors", barList(factors, percent, 1)),
  ];
}
