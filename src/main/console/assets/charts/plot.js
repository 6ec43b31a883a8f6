import { h } from "../parts/dom.js";

/** @typedef {import("uplot").Options} Options */

/** Okabe and Ito's colours, which stay apart under colour blindness, and some more for eleven zones. */
const COLOURS = [
  "#0072b2",
  "#e69f00",
  "#009e73",
  "#cc79a7",
  "#56b4e9",
  "#d55e00",
  "#6b4c9a",
  "#8c6d31",
  "#7f7f7f",
  "#a6a600",
  "#004949",
];
/** So that no line is told from another by colour alone. Each is the lengths of its dashes and gaps. */
const DASHES = [
  [],
  [9, 4],
  [2, 3],
  [10, 3, 2, 3],
  [5, 5],
  [16, 4],
  [2, 7],
  [10, 3, 2, 3, 2, 3],
  [5, 2],
  [14, 9],
  [2, 2, 2, 8],
];
/** The same for bars, as strokes across a tile of 8 by 8. */
const HATCHES = [
  "",
  "M-2 10L10-2M-2 2l4-4M6 10l4-4",
  "M0 4h8",
  "M-2-2L10 10M6-2l4 4M-2 6l4 4",
  "M4 0v8",
  "M0 4h8M4 0v8",
];
export const LIGHT = "#56b4e9";
export const INK = "#1c2733";
const HEIGHT = 250;

const AXIS = {
  stroke: "#55616e",
  font: "12px system-ui, sans-serif",
  labelFont: "12px system-ui, sans-serif",
  labelSize: 18,
  grid: { stroke: "#e8ecf0", width: 1 },
  ticks: { show: false },
};
const TICK = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 6 });

/** @param {number} series */
export function colour(series) {
  return COLOURS[series % COLOURS.length] ?? INK;
}

/** @param {number} series */
export function dash(series) {
  return (DASHES[series % DASHES.length] ?? []).map((length) => length * devicePixelRatio);
}

/**
 * @param {number} series
 * @param {string} ground
 */
export function hatched(series, ground) {
  const tile = h("canvas", { width: 8, height: 8 });
  const pen = tile.getContext("2d");
  if (!pen) {
    return ground;
  }
  Object.assign(pen, { fillStyle: ground, strokeStyle: "white", lineWidth: 1.3 });
  pen.fillRect(0, 0, 8, 8);
  pen.stroke(new Path2D(HATCHES[series % HATCHES.length]));
  return pen.createPattern(tile, "repeat") ?? ground;
}

/**
 * A sample of a series for the legend, where uPlot's own would show only its colour.
 * @param {import("uplot").Series} series as it was given, with colours that are values and not functions
 */
function sample({ stroke, fill, width, dash: dashes, points }) {
  const canvas = h("canvas", { width: 30 * devicePixelRatio, height: 14 * devicePixelRatio });
  const pen = canvas.getContext("2d");
  if (pen) {
    Object.assign(pen, {
      fillStyle: points?.fill ?? fill,
      strokeStyle: stroke ?? INK,
      lineWidth: 2.5 * devicePixelRatio,
    });
    pen.setLineDash(dashes ?? []);
    if (points?.show) {
      pen.arc(canvas.width / 2, canvas.height / 2, canvas.height / 2.5, 0, 2 * Math.PI);
      pen.fill();
    } else if (width === 0 && fill !== INK) {
      pen.fillRect(0, 0, canvas.width, canvas.height);
    } else {
      pen.stroke(new Path2D(`M0 ${canvas.height / 2}h${canvas.width}`));
    }
  }
  return canvas;
}

/** It follows its own width, and frees itself when it leaves the page. */
class Chart extends HTMLElement {
  /** @type {import("uplot") | undefined} */
  #plot;
  #resizes = new ResizeObserver(() => this.#plot?.setSize(this.#size()));

  /**
   * @param {string} description
   * @param {import("uplot").AlignedData} data
   * @param {Omit<Options, "width" | "height">} options
   */
  constructor(description, data, options) {
    super();
    this.role = "img";
    this.ariaLabel = description;
    this.data = data;
    this.options = options;
  }

  connectedCallback() {
    this.#plot = new uPlot({ ...this.options, ...this.#size() }, this.data, this);
    this.querySelectorAll(".u-marker").forEach((marker, i) => {
      marker.replaceWith(sample(this.options.series[i] ?? {}));
    });
    this.#resizes.observe(this);
  }

  disconnectedCallback() {
    this.#resizes.disconnect();
    this.#plot?.destroy();
  }

  #size() {
    return { width: this.clientWidth, height: HEIGHT };
  }
}
customElements.define("headroom-chart", Chart);

/**
 * A chart in the console's style. Its y axis always holds zero.
 * @param {string} description for those who cannot see it
 * @param {object} chart
 * @param {string} chart.unit
 * @param {[number, number]} chart.xRange
 * @param {(number | null)[]} chart.reach the values that the y axis must hold
 * @param {import("uplot").Axis} chart.xAxis
 * @param {import("uplot").Series[]} chart.series
 * @param {import("uplot").AlignedData} chart.data
 * @param {Options["hooks"]} [chart.hooks]
 */
export function plot(description, { unit, xRange, reach, xAxis, series, data, hooks = {} }) {
  const values = reach.filter((value) => value !== null);
  const low = values.reduce((a, b) => Math.min(a, b), 0);
  const high = values.reduce((a, b) => Math.max(a, b), 0);
  /** @type {import("uplot").Axis.Values} */
  const ticks = (_, splits) => splits.map((it) => TICK.format(it));
  return new Chart(description, data, {
    padding: [10, 26, 0, 0],
    cursor: { y: false, drag: { x: false }, points: { show: false } },
    scales: { x: { time: false, range: xRange }, y: { range: [1.08 * low, low === high ? 1 : 1.08 * high] } },
    axes: [
      { ...AXIS, size: 28, values: ticks, ...xAxis },
      {
        ...AXIS,
        size: Math.max(52, 8 * TICK.format(Math.round(Math.max(high, -low))).length + 12),
        values: ticks,
        label: unit,
      },
    ],
    series,
    hooks,
  });
}
