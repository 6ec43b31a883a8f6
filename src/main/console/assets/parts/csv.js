/** @typedef {string | number | boolean | null | undefined} Value */

/** Where a spreadsheet would begin a formula, as the service's own CSV has it. */
const FORMULA = /^(?=[\t\r]|\s*[=+@-])|(?<=[;\t\r\n])(?=[ "]*[=+@-])/g;

/** @param {Value[][]} rows */
export function csv(rows) {
  return rows.map((row) => `${row.map(cell).join(",")}\r\n`).join("");
}

/** @param {Value} value */
function cell(value) {
  const text = typeof value === "string" ? value.replace(FORMULA, "'") : `${value ?? ""}`;
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/**
 * @param {string} title
 * @param {Value[][]} rows
 */
export function download(title, rows) {
  const anchor = document.createElement("a");
  // Without the byte-order mark, Excel takes UTF-8 for a legacy code page.
  anchor.href = URL.createObjectURL(new Blob(["\uFEFF", csv(rows)], { type: "text/csv" }));
  anchor.download = `${title
    .toLowerCase()
    .replace(/[^a-z\d]+/g, "-")
    .replace(/^-|-$/g, "")}.csv`;
  anchor.click();
  URL.revokeObjectURL(anchor.href);
}
