import { get } from "../api.js";
import { plusDays, stampOf } from "../clock.js";
import { href } from "../page.js";
import { choice, dateChoice, toolbar } from "../parts/controls.js";
import { card, h, link, tiles } from "../parts/dom.js";
import { attempt, nothing } from "../parts/notices.js";
import { coded, numeric, prose, table, text } from "../parts/table.js";
import { term } from "../parts/terms.js";
import { COMPONENTS, number, sentence, VALUE_FIELDS } from "../words.js";
import { correctionCard, correctionWarnings } from "./correction.js";

/** @typedef {import("../page.js").Page} Page */
/** @typedef {Api["QualityRow"]} Row */

const EFFECTS = { SUSPECT: "Used, but suspect", LEFT_OUT: "Left out", GAP: "Never given" };
const FILTERS = { FAULTS: "Suspect or left out", GAP: "Gaps", ALL: "Everything" };

/** @param {Page} page */
export async function qualityView(page) {
  const held = [page.holding("HISTORY"), page.holding("FORECASTS")].flatMap((it) => it ?? []);
  const last = held
    .map((it) => it.lastDay)
    .sort()
    .at(-1);
  if (!last) {
    return nothing("No history or forecast is stored. ", link(href("data"), "Upload some"), " to have it checked.");
  }
  const first = held.map((it) => it.firstDay).sort()[0] ?? last;
  const from = page.pin("from", [first, plusDays(last, -365)].sort()[1] ?? first);
  const to = page.pin("to", last);
  const show = page.pin("show", "FAULTS");
  return [
    toolbar(
      dateChoice(page, "From", "from", ["correct"]),
      dateChoice(page, "To", "to", ["correct"]),
      choice(page, "Show", "show", FILTERS, ["correct"]),
    ),
    await attempt(async () => {
      const [{ items }, corrections] = await Promise.all([
        get("/quality-report", { from, to }),
        get("/corrections", { from, to }),
      ]);
      const rows = items.filter((it) => show === "ALL" || (it.effect === "GAP") === (show === "GAP"));
      const chosen = findingNamed(items, page.settings.correct ?? "");
      return [
        tiles(
          Object.entries(EFFECTS).map(([effect, name]) => [
            name,
            number(items.filter((it) => it.effect === effect).length),
            "Findings",
          ]),
        ),
        correctionWarnings(page),
        chosen
          ? await correctionCard(page, chosen)
          : page.settings.correct && h("p", { class: "notice done" }, "That finding is no longer in the report."),
        rows.length === 0
          ? nothing("The report has no such findings for these days.")
          : card(
              "Findings",
              findingTable(`Data quality, ${from} to ${to}`, rows, (it) => page.link({ correct: findingKey(it) })),
            ),
        corrections.items.length > 0 &&
          card(
            "Removals",
            table(`Removals, ${from} to ${to}`, corrections.items, [
              text("Made at", (it) => it.recordedAt, stampOf),
              text("By", (it) => it.recordedBy),
              coded("Of", (it) => it.dataset),
              text("First hour", (it) => it.firstHour, stampOf),
              text("Last hour", (it) => it.lastHour, stampOf),
              numeric("Rows", (it) => it.changed, 0),
              prose("Which", (it) => it.filters),
            ]),
          ),
      ];
    }),
  ];
}

/** @param {Row} row */
export function findingKey({ firstHour, lastHour, component, field, zones = "", fault }) {
  return [firstHour, lastHour, component, field, zones, fault].join(" ");
}

/**
 * That finding or, once part of it has been corrected, whatever is still wrong with the same value in its hours.
 * @param {Row[]} rows
 * @param {string} key
 */
function findingNamed(rows, key) {
  const [first = "", last = "", component, field] = key.split(" ");
  const overlapping = rows.filter(
    (it) =>
      it.component === component &&
      it.field === field &&
      Date.parse(it.firstHour) <= Date.parse(last) &&
      Date.parse(it.lastHour) >= Date.parse(first),
  );
  return (
    overlapping.find((it) => findingKey(it) === key) ??
    overlapping.find((it) => it.effect !== "GAP" || key.endsWith(it.fault))
  );
}

/**
 * @param {string} title
 * @param {Row[]} rows
 * @param {(row: Row) => string} linkTo where it is corrected
 */
export function findingTable(title, rows, linkTo) {
  return table(title, rows, [
    text("First hour", (it) => it.firstHour, stampOf),
    numeric("Hours", (it) => it.hours, 0),
    coded("Component", (it) => it.component, COMPONENTS),
    coded("Value", (it) => it.field, VALUE_FIELDS),
    text("Zones", (it) => it.zones),
    coded("Effect", (it) => it.effect, EFFECTS),
    text(
      "Fault",
      (it) => it.fault,
      (fault, it) =>
        h("a", { href: linkTo(it), onclick: () => scrollTo(0, 0) }, "Correct: ", term(sentence(fault), fault)),
    ),
    prose("What is wrong", (it) => it.detail),
  ]);
}
