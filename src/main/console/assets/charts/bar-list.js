import { h } from "../parts/dom.js";

/**
 * Bars that lie across the page, for names that are too long to stand under an axis.
 * @param {[name: Child, value: number | undefined][]} rows
 * @param {(value: number) => string} show
 * @param {number} [minExtent] what a full bar stands for, unless a value is higher
 */
export function barList(rows, show, minExtent = 0) {
  const reach = Math.max(minExtent, 1e-12, ...rows.map(([, value]) => Math.abs(value ?? 0)));
  return h(
    "dl",
    { class: "bars" },
    rows.map(([name, value]) => {
      const bar = h("span", { class: (value ?? 0) < 0 && "negative" });
      bar.style.width = `calc((100% - 6rem) * ${Math.abs(value ?? 0) / reach})`;
      return [h("dt", {}, name), h("dd", {}, bar, value === undefined ? "Not known" : show(value))];
    }),
  );
}
