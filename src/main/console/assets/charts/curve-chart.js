import { dollars, number } from "../words.js";
import { colour, plot } from "./plot.js";

const CLEARED = "#d55e00";

/**
 * A reserve demand curve, and the point at which it cleared.
 * @param {string} description
 * @param {Api["DemandStepRow"][]} steps by rising quantity
 * @param {Api["ConstraintRow"]} cleared
 */
export function curveChart(description, steps, { requirementMw, scheduledMw, shadowPrice }) {
  const endMw = 1.06 * Math.max(requirementMw, scheduledMw);
  const points = [
    ...[...steps, { aboveMw: requirementMw, upToMw: endMw, price: 0 }].flatMap((step) =>
      [step.aboveMw, step.upToMw].map((mw) => ({ mw, curve: step.price, cleared: null })),
    ),
    { mw: scheduledMw, curve: null, cleared: shadowPrice },
  ].sort((a, b) => a.mw - b.mw);
  /** @type {import("uplot").Series.Value} */
  const value = (_, price) => (price === null ? "" : dollars(price));
  return plot(description, {
    unit: "$/MWh",
    xRange: [0, endMw],
    reach: points.map((it) => it.curve ?? it.cleared),
    xAxis: { label: "Reserve, MW" },
    series: [
      { label: "", value: (_, mw) => (mw === null ? "" : `${number(mw)} MW`) },
      {
        label: "Demand curve",
        stroke: colour(0),
        fill: `${colour(0)}14`,
        width: 2,
        spanGaps: true,
        points: { show: false },
        value,
      },
      { label: "Cleared", stroke: CLEARED, paths: () => null, points: { show: true, size: 13, fill: CLEARED }, value },
    ],
    data: [points.map((it) => it.mw), points.map((it) => it.curve), points.map((it) => it.cleared)],
  });
}
