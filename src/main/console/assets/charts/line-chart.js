import { dayOf, HOUR, hourOf, stampOf, timeOf } from "../clock.js";
import { megawatts } from "../words.js";
import { colour, dash, plot } from "./plot.js";

/** @typedef {[x: number, y: number | undefined]} Point one with no y breaks its line */
/** @typedef {{name: string, points: Point[], isMark?: boolean}} Line by rising x. A mark is drawn as dots alone */

const MARK = "#d55e00";

/**
 * Lines that each have points of their own.
 * @param {string} description
 * @param {object} chart
 * @param {string} chart.unit
 * @param {(y: number) => string} chart.show
 * @param {Line[]} chart.lines
 * @param {string} [chart.axis] what x measures, in MW. Without it, x is time
 */
export function lineChart(description, { unit, show, lines, axis }) {
  const all = lines
    .flatMap((line, series) => line.points.map(([x, y]) => ({ x, y, series })))
    .sort((a, b) => a.x - b.x);
  const [first, last] = [all[0]?.x ?? 0, all.at(-1)?.x ?? 0];
  return plot(description, {
    unit,
    xRange: [first, Math.max(last, first + 1)],
    reach: all.map((it) => it.y ?? null),
    xAxis: axis ? { label: axis, space: 70 } : timeAxis(first, last),
    series: [
      { label: "", value: (_, x) => (x === null ? "" : axis ? megawatts(x) : stampOf(new Date(x).toISOString())) },
      ...lines.map((line, i) => ({
        label: line.name,
        /** @type {import("uplot").Series.Value} */
        value: (_, y) => (typeof y === "number" ? show(y) : ""),
        ...(line.isMark
          ? { stroke: MARK, paths: () => null, points: { show: true, size: 13, fill: MARK } }
          : { stroke: colour(i), dash: dash(i), width: 2, points: { show: false } }),
      })),
    ],
    // uPlot draws a line across undefined, and breaks it at null.
    data: [
      all.map((it) => it.x),
      ...lines.map((_, i) => all.map((it) => (it.series === i ? (it.y ?? null) : undefined))),
    ],
  });
}

/**
 * @param {number} first
 * @param {number} last
 * @returns {import("uplot").Axis}
 */
function timeAxis(first, last) {
  const start = Math.ceil(first / HOUR) * HOUR;
  const hours = Array.from({ length: Math.floor((last - start) / HOUR) + 1 }, (_, i) => start + i * HOUR);
  const byDay = hours.length > 49;
  const ticks = hours.filter((hour) => hourOf(hour) % (byDay ? 24 : 3) === 0);
  return {
    splits: (chart) => ticks.filter((_, i) => i % Math.ceil((70 * ticks.length) / chart.width) === 0),
    values: (_, splits) => splits.map((it) => (byDay ? dayOf(it).slice(5) : timeOf(it).slice(0, 5))),
  };
}

/**
 * A reserve demand curve, down to zero and on to the given quantity.
 * @param {Api["DemandStepRow"][]} steps by rising quantity
 * @param {number} endMw
 * @returns {Point[]}
 */
export function stepPoints(steps, endMw) {
  return [...steps, { aboveMw: steps.at(-1)?.upToMw ?? 0, upToMw: endMw, price: 0 }].flatMap(
    /** @returns {Point[]} */ (it) => [
      [it.aboveMw, it.price],
      [it.upToMw, it.price],
    ],
  );
}
