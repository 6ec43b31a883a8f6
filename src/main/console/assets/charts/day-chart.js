import { HOUR, hourOf, hoursOf, timeOf } from "../clock.js";
import { colour, dash, INK, plot } from "./plot.js";

/** More than this would hide each other, however they were drawn. */
const MAX_LAYERS = 5;

/** @typedef {{start: number, end: number}} Span */

/**
 * Values that each hold for an interval of a market day. Time with no value is left blank.
 * @param {string} description
 * @param {object} chart
 * @param {string} chart.day
 * @param {string} chart.unit
 * @param {(value: number) => string} chart.show
 * @param {Span[]} chart.spans in time order
 * @param {{name: string, values: (number | undefined)[]}[]} chart.lines with a value for each span
 * @param {boolean} [chart.layered] for lines that often coincide: each is drawn wider than those over it
 * @param {Span} [chart.picked]
 * @param {(span: number) => void} [chart.onPick]
 */
export function dayChart(description, { day, unit, show, spans, lines, layered, picked, onPick }) {
  const points = spans.flatMap(({ start, end }, span) => {
    const next = spans[span + 1]?.start ?? end;
    const ends = [
      { x: start, span },
      { x: Math.min(end, next) - 1, span },
    ];
    return next > end ? [...ends, { x: end, span: -1 }] : ends;
  });
  const hours = hoursOf(day);
  /** @param {number | null | undefined} point */
  const spanAt = (point) => points[point ?? -1]?.span ?? -1;
  return plot(description, {
    unit,
    xRange: [Math.min(...hours), Math.max(...hours) + HOUR],
    reach: lines.flatMap((line) => line.values.map((value) => value ?? null)),
    xAxis: {
      splits: (chart) => hours.filter((hour) => hourOf(hour) % (chart.width < 520 ? 6 : 3) === 0),
      values: (_, splits) => splits.map((hour) => timeOf(hour).slice(0, 5)),
    },
    series: [
      {
        label: "",
        value: (_, _x, _series, point) => {
          const span = spans[spanAt(point)];
          return span ? timeOf(span.start) : "";
        },
      },
      ...lines.map((line, i) => ({
        label: line.name,
        stroke: colour(i),
        dash: dash(i),
        width:
          layered && lines.length > 1 && lines.length <= MAX_LAYERS
            ? 1.5 + (3.5 * (lines.length - 1 - i)) / (lines.length - 1)
            : 2,
        points: { show: false },
        /** @type {import("uplot").Series.Value} */
        value: (_, value) => (value === null ? "" : show(value)),
      })),
    ],
    data: [points.map((it) => it.x), ...lines.map((line) => points.map((it) => line.values[it.span] ?? null))],
    hooks: {
      drawClear: [(chart) => picked && shade(chart, picked)],
      init: [
        (chart) => {
          chart.over.classList.toggle("pickable", Boolean(onPick));
          chart.over.addEventListener(
            "click",
            () => spanAt(chart.cursor.idx) >= 0 && onPick?.(spanAt(chart.cursor.idx)),
          );
        },
      ],
    },
  });
}

/**
 * @param {import("uplot")} chart
 * @param {Span} span
 */
function shade(chart, { start, end }) {
  const left = chart.valToPos(start, "x", true);
  chart.ctx.save();
  chart.ctx.fillStyle = `${INK}22`;
  chart.ctx.fillRect(left, chart.bbox.top, Math.max(3, chart.valToPos(end, "x", true) - left), chart.bbox.height);
  chart.ctx.restore();
}
