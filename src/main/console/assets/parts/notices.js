import { Problem } from "../api.js";
import { href } from "../page.js";
import { sentence } from "../words.js";
import { h, link } from "./dom.js";
import { numeric, prose, table, text } from "./table.js";
import { plain, term } from "./terms.js";

/**
 * @param {Api["Warning"][]} all
 * @param {number} [maxUnfolded]
 */
export function warnings(all, maxUnfolded = 3) {
  const causes = [...new Set(all.map((it) => it.code))].map((code, i) => [i > 0 && "; ", term(sentence(code), code)]);
  return (
    all.length > 0 &&
    h(
      "details",
      { class: "notice warning", open: all.length <= maxUnfolded },
      h("summary", {}, `${all.length} ${all.length === 1 ? "warning" : "warnings"}: `, causes),
      h(
        "ul",
        {},
        all.map((it) => h("li", {}, plain(it.detail))),
      ),
    )
  );
}

/** @param {unknown} failure */
export function problem(failure) {
  if (!(failure instanceof Problem)) {
    reportError(failure);
    return problem(new Problem("The console failed", [{ detail: `${failure}` }]));
  }
  const { faults, kind } = failure;
  return h(
    "div",
    { class: "notice problem", role: "alert" },
    h("strong", {}, failure.message),
    (faults.length > 1 && faults.some((it) => it.pointer)) || faults.some((it) => it.row)
      ? faultTable(faults)
      : faults.map((it) =>
          h(
            "p",
            {},
            [it.file, it.pointer].map((place) => place && `${place}: `),
            plain(it.detail),
          ),
        ),
    kind === "missing-data" && h("p", {}, link(href("data"), "Upload files, or compute statistics")),
    (kind === "unauthenticated" || kind === "forbidden") &&
      h("button", { type: "button", onclick: () => document.getElementById("key")?.click() }, "Enter a key"),
  );
}

/** @param {Api["Fault"][]} faults */
function faultTable(faults) {
  /** @type {import("./table.js").Column<Api["Fault"]>[]} */
  const all = [
    text("File", (it) => it.file),
    numeric("Row", (it) => it.row, String),
    text("Column", (it) => it.column),
    text("Field", (it) => it.pointer),
    prose("What is wrong", (it) => it.detail),
  ];
  const used = all.filter((column) => faults.some(column.value));
  return table(faults.length < 100 ? "Errors" : "The first 100 errors", faults, used);
}

/**
 * What the work gives or, in its place, why it gave nothing.
 * @param {() => Promise<Child>} work
 * @returns {Promise<Child>}
 */
export function attempt(work) {
  return work().catch(problem);
}

/** @param {Child[]} children */
export function nothing(...children) {
  return h("p", { class: "notice" }, children);
}

/** @param {Child[]} children */
export function caution(...children) {
  return h("p", { class: "notice warning" }, children);
}

/** @param {string} doing */
export function waiting(doing) {
  return h("p", { class: "waiting", role: "status" }, h("progress", { "aria-label": doing }), `${doing}…`);
}
