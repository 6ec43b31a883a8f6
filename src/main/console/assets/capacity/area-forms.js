// The part of an LCR study's form that describes the state and each locality.

import { lineChart } from "../charts/line-chart.js";
import { toolbar } from "../parts/controls.js";
import { columns, h, note } from "../parts/dom.js";
import { group, OPTIONAL } from "../parts/draft.js";
import { dollars, percent } from "../words.js";

/** @typedef {import("../parts/draft.js").Draft<object>} AnyDraft */

/** The changes in capacity at which a basis gives its five revenues. */
const BASIS_STEPS = [-0.06, -0.03, 0, 0.03, 0.06];

/**
 * @param {AnyDraft} draft
 * @param {string[]} zones
 * @param {string[][]} limitStudies
 */
export function areaForms(draft, zones, limitStudies) {
  /** @param {string} at */
  const sizes = (at) => [
    draft.number("Peak load, MW", `${at}/peakLoadMw`),
    draft.number("Level of excess, MW", `${at}/levelOfExcessMw`, { ...OPTIONAL, placeholder: 0 }),
  ];
  /** @param {string} at */
  const weights = (at) =>
    draft.numbersByName("Where its capacity is added or removed, %", `${at}/shiftWeights`, zones, 100);
  /** @type {(at: string, remove: HTMLElement, position: number) => Child} */
  const locality = (at, remove, position) =>
    group(
      `Locality ${position + 1}`,
      at,
      toolbar(
        draft.text("Name", `${at}/name`),
        sizes(at),
        draft.percent("LCR to assess or start from", `${at}/lcr`, { ...OPTIONAL, max: 300 }),
        remove,
      ),
      draft.ticks("Zones", `${at}/zones`, zones),
      floorForm(draft, at, limitStudies),
      netConeForm(draft, at),
      weights(at),
    );
  return [
    group("The state", undefined, toolbar(sizes("")), netConeForm(draft, ""), weights("")),
    group(
      "Localities",
      "/localities",
      draft.list("locality", "/localities", () => ({ zones: [], netCone: [{}, {}] }), locality),
    ),
  ];
}

/**
 * @param {AnyDraft} draft
 * @param {string} at
 * @param {string[][]} limitStudies
 */
function floorForm(draft, at, limitStudies) {
  const security = `${at}/transmissionSecurity`;
  const hasSecurity = Boolean(draft.get(security));
  const hasStudy = Boolean(draft.get(`${security}/importLimitStudy`));
  /** @type {(...fields: string[]) => () => void} */
  const dropping =
    (...fields) =>
    () => {
      for (const name of fields) {
        draft.set(`${at}/${name}`, undefined);
      }
    };
  const unavailable = () => [
    draft.percent("EFORd", `${security}/eford`),
    draft.number("Special case resources, MW", `${security}/specialCaseResourcesMw`, { ...OPTIONAL, placeholder: 0 }),
  ];
  // A stored request has both the study and the limit that it found, and the study is what counts.
  if (hasStudy && limitStudies.some(([id]) => id === draft.get(`${security}/importLimitStudy`))) {
    dropping("transmissionSecurity/importLimitMw")();
  }
  const hasLimit = draft.get(`${security}/importLimitMw`) !== undefined;
  const hasFloor = draft.get(`${at}/floor`) !== undefined;
  return h(
    "div",
    { class: "in-line" },
    draft.oneOf("Floor", [
      {
        name: "None",
        applies: !hasSecurity && !hasFloor,
        adopt: dropping("floor", "transmissionSecurity"),
        draw: () => null,
      },
      {
        name: "Given",
        applies: hasFloor,
        adopt: dropping("transmissionSecurity"),
        draw: () => toolbar(draft.percent("Lowest LCR", `${at}/floor`, { max: 300 })),
      },
      {
        name: "From an import limit",
        applies: hasLimit,
        adopt: dropping("floor", "transmissionSecurity/importLimitStudy"),
        draw: () => {
          const limit = draft.number("Import limit, MW", `${security}/importLimitMw`);
          limit.addEventListener("input", dropping("transmissionSecurity/importLimitStudy"));
          return toolbar(limit, unavailable());
        },
      },
      {
        name: "From an import limit study",
        applies: hasStudy,
        adopt: dropping("floor", "transmissionSecurity/importLimitMw"),
        draw: () =>
          toolbar(
            draft.choice("Study", `${security}/importLimitStudy`, [["", "Choose…"], ...limitStudies]),
            unavailable(),
          ),
      },
    ]),
  );
}

/**
 * @param {AnyDraft} draft
 * @param {string} at
 */
function netConeForm(draft, at) {
  const points = `${at}/netCone`;
  const basis = `${at}/netConeBasis`;
  /** @returns {Partial<Api["NetConePoint"]>[]} */
  const curve = () => draft.get(points) ?? pointsOf(draft.get(basis));
  const editor = draft.oneOf("Given as", [
    {
      name: "Points",
      applies: !draft.get(basis),
      adopt: () => {
        draft.set(points, curve());
        draft.set(basis, undefined);
      },
      draw: () =>
        draft.list(
          "point",
          points,
          () => ({}),
          (point, remove) =>
            toolbar(
              draft.number("Capacity, MW", `${point}/mw`),
              draft.number("$/kW-year", `${point}/dollarsPerKwYear`),
              remove,
            ),
        ),
    },
    {
      name: "Gross CONE less revenues",
      applies: true,
      adopt: () => {
        draft.set(points, undefined);
        draft.set(basis, { netRevenuesDollarsPerKwYear: [] });
      },
      draw: () => [
        toolbar(
          draft.number("Requirement, MW", `${basis}/requirementMw`),
          draft.number("Gross CONE, $/kW-year", `${basis}/grossConeDollarsPerKwYear`),
        ),
        note("Net revenues in $/kW-year, by capacity above the requirement:"),
        toolbar(
          BASIS_STEPS.map((change, i) =>
            draft.number(`At ${percent(change, 0)}`, `${basis}/netRevenuesDollarsPerKwYear/${i}`),
          ),
        ),
      ],
    },
  ]);
  return group(
    "Net CONE",
    points,
    columns(
      h("div", { class: "stack" }, editor),
      draft.live(() => ({ name: draft.get(`${at}/name`) ?? "the state", points: curve() }), netConeChart),
    ),
  );
}

/** @param {Partial<Api["NetConeBasis"]>} [basis] */
function pointsOf({ requirementMw, grossConeDollarsPerKwYear: gross, netRevenuesDollarsPerKwYear: revenues } = {}) {
  return BASIS_STEPS.map((change, i) => {
    const revenue = revenues?.[i];
    return requirementMw === undefined || gross === undefined || revenue === undefined
      ? {}
      : {
          mw: Number((requirementMw * (1 + change)).toPrecision(12)),
          dollarsPerKwYear: Number((gross - revenue).toPrecision(12)),
        };
  });
}

/** @param {{name: string, points: Partial<Api["NetConePoint"]>[]}} curve */
function netConeChart({ name, points }) {
  const whole = points.flatMap(
    /** @returns {import("../charts/line-chart.js").Point[]} */ ({ mw, dollarsPerKwYear }) =>
      mw === undefined || dollarsPerKwYear === undefined ? [] : [[mw, dollarsPerKwYear]],
  );
  return whole.length < 2
    ? note("The curve is drawn once it has two points.")
    : lineChart(`The net CONE curve of ${name}`, {
        unit: "$/kW-year",
        show: dollars,
        axis: "Installed capacity, MW",
        lines: [{ name: "Net CONE", points: whole }],
      });
}
