import { label, number, percent, sentence } from "../words.js";
import { download } from "./csv.js";
import { fold, h, note } from "./dom.js";
import { plain, term } from "./terms.js";

/**
 * @template R
 * @typedef {object} Column
 * @property {string} label
 * @property {(row: R) => import("./csv.js").Value} value what the CSV has, unrounded
 * @property {(row: R) => Child} show
 * @property {"number" | "prose" | "dense"} [kind]
 */

const ROWS_SHOWN = 500;

/**
 * @template R
 * @param {string} title which also names its CSV file
 * @param {R[]} rows
 * @param {Column<NoInfer<R>>[]} columns
 */
export function table(title, rows, columns) {
  const save = () =>
    download(title, [columns.map((it) => it.label), ...rows.map((row) => columns.map((it) => it.value(row)))]);
  const head = columns.map((it) => h("th", { scope: "col", class: it.kind }, it.label));
  const body = rows.slice(0, ROWS_SHOWN).map((row) =>
    h(
      "tr",
      {},
      columns.map((it) => h("td", { class: it.kind }, it.show(row))),
    ),
  );
  return h(
    "div",
    { class: "table" },
    h(
      "div",
      { class: "table-bar" },
      h("span", {}, title),
      h("button", { type: "button", "aria-label": `Download CSV: ${title}`, onclick: save }, "Download CSV"),
    ),
    h(
      "div",
      { class: "scroll", tabindex: 0, role: "group", "aria-label": title },
      h("table", { "aria-label": title }, h("thead", {}, h("tr", {}, head)), h("tbody", {}, body)),
    ),
    rows.length > ROWS_SHOWN && note(`These are the first ${ROWS_SHOWN} of ${number(rows.length)}. The CSV has all.`),
  );
}

/**
 * The figures behind a chart, folded away.
 * @param {Child} content
 */
export function folded(content) {
  return fold("Table", content);
}

/**
 * @template R
 * @param {string} label
 * @param {(row: R) => string | null | undefined} value
 * @param {(text: string, row: R) => Child} [show]
 * @returns {Column<R>}
 */
export function text(label, value, show = (it) => it) {
  return {
    label,
    value,
    show: (row) => {
      const given = value(row);
      return given && show(given, row);
    },
  };
}

/**
 * Text that may wrap.
 * @template R
 * @param {string} label
 * @param {(row: R) => string | null | undefined} value
 * @returns {Column<R>}
 */
export function prose(label, value) {
  return { ...text(label, value, plain), kind: "prose" };
}

/**
 * One of the API's codes, in words.
 * @template R
 * @param {string} heading
 * @param {(row: R) => string | null | undefined} code
 * @param {Record<string, string>} [labels] by default, the code is read as a sentence
 * @returns {Column<R>}
 */
export function coded(heading, code, labels) {
  /** @param {string | null | undefined} it */
  const words = (it) => it && (labels ? label(labels, it) : sentence(it));
  return text(
    heading,
    (row) => words(code(row)),
    (shown, row) => term(shown, code(row) ?? ""),
  );
}

/**
 * @template R
 * @param {string} label
 * @param {(row: R) => number | null | undefined} value
 * @param {number | ((value: number) => Child)} [show] a number of decimals, or a way to show it
 * @returns {Column<R>}
 */
export function numeric(label, value, show = 1) {
  return {
    label,
    value,
    kind: "number",
    show: (row) => {
      const given = value(row);
      return typeof given === "number" && (typeof show === "number" ? number(given, show) : show(given));
    },
  };
}

/**
 * A percent on the page, and a fraction in the CSV.
 * @template R
 * @param {string} label
 * @param {(row: R) => number | null | undefined} value
 * @param {number} [digits]
 */
export function share(label, value, digits = 1) {
  return numeric(label, value, (it) => percent(it, digits));
}
