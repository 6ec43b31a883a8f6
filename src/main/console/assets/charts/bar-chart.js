import { colour, hatched, INK, plot } from "./plot.js";

/** @typedef {{name: string, values: (number | null | undefined)[], colour?: string}} Series */

const GROUP_WIDTH = 0.76;
const WIDEST_BAR_PIXELS = 70;
const LETTER_PIXELS = 7;

/**
 * @param {string} description
 * @param {object} chart
 * @param {string[]} chart.categories
 * @param {string} chart.unit
 * @param {(value: number) => string} chart.show
 * @param {Series[]} chart.bars side by side, unless stacked
 * @param {boolean} [chart.stacked]
 * @param {Series} [chart.marks] a level to set each category's bars against
 * @param {boolean} [chart.inSequence] whether the labels left out can be told from their neighbours
 * @param {string} [chart.axis] what the categories are
 */
export function barChart(
  description,
  { categories, unit, show, bars, stacked = false, marks, inSequence = false, axis },
) {
  /** A negative part stacks downward from zero. @type {(bar: number, category: number) => number} */
  const base = (bar, category) =>
    bars
      .slice(0, stacked ? bar : 0)
      .map((below) => below.values[category] ?? 0)
      .filter((value) => Math.sign(value) === Math.sign(bars[bar]?.values[category] ?? 0))
      .reduce((sum, value) => sum + value, 0);
  const slots = stacked ? 1 : bars.length;
  /** @type {import("uplot").Series.Value} */
  const value = (_, it) => (it === null ? "" : show(it));
  const all = marks ? [...bars, marks] : bars;
  const longest = Math.max(...categories.map((name) => name.length));
  /** @param {import("uplot")} chart */
  const lettersEach = (chart) => Math.max(1, chart.width - 90) / categories.length / LETTER_PIXELS;
  return plot(description, {
    unit,
    xRange: [-0.5, categories.length - 0.5],
    reach: all.flatMap((series, bar) => series.values.map((it, i) => base(bar, i) + (it ?? 0))),
    xAxis: {
      label: axis,
      grid: { show: false },
      splits: (chart) => {
        const every = inSequence ? Math.ceil((longest + 1.5) / lettersEach(chart)) : 1;
        return [...categories.keys()].filter((i) => i % every === 0);
      },
      values: (chart, splits) =>
        splits.map((i) => cut(categories[i] ?? "", inSequence ? longest : Math.floor(lettersEach(chart)))),
    },
    series: [
      { label: "", value: (_, i) => categories[i] ?? "" },
      ...all.map((series, bar) => ({
        label: series.name,
        value,
        width: 0,
        fill: series === marks ? INK : hatched(bar, series.colour ?? colour(bar)),
        points: { show: false },
        /** @param {import("uplot")} chart */
        paths: (chart) => {
          const fill = new Path2D();
          const width = Math.min(
            (GROUP_WIDTH * chart.bbox.width) / categories.length / slots,
            WIDEST_BAR_PIXELS * devicePixelRatio,
          );
          series.values.forEach((it, i) => {
            if (typeof it === "number") {
              const left = chart.valToPos(i, "x", true) - (slots * width) / 2;
              const top = chart.valToPos(base(bar, i) + it, "y", true);
              if (series === marks) {
                fill.rect(left - 0.1 * width, top - devicePixelRatio, (slots + 0.2) * width, 2 * devicePixelRatio);
              } else {
                fill.rect(left + (bar % slots) * width, top, width, chart.valToPos(base(bar, i), "y", true) - top);
              }
            }
          });
          return { fill };
        },
      })),
    ],
    data: [[...categories.keys()], ...all.map((series) => series.values.map((it) => it ?? null))],
  });
}

/**
 * @param {string} name
 * @param {number} letters
 */
function cut(name, letters) {
  return name.length <= Math.max(2, letters) ? name : `${name.slice(0, Math.max(1, letters - 1))}…`;
}
