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
    padding: [10, 18, 0, 0],
    cursor: { y: false, drag: { x: false }, points: { show: false } },
    scales: { x: { time: false, range: xRange }, y: { range: [1.08 * low, low === high ? 1 : 1.08 * high] } },
    axes: [
      { ...AXIS, size: 28, values: ticks, ...xAxis },
      { ...AXIS, size: 52, values: ticks, label: unit },
    ],
    series,
    hooks,
  });
}
