import { h, svg } from "../parts/dom.js";

/** @typedef {{x: number, y: number}} Place */

const WIDTH = 900;
const HEIGHT = 500;
const MARGIN = 65;
const RADIUS = 22;
const LETTER_WIDTH = 12;
/** A figure under this share of the largest is left to the tables. */
const MIN_SHARE_LABELLED = 0.02;
const TWO_FIGURES = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 2 });

/** Where New York's zones lie, roughly as on a map. @type {Map<string, Place>} */
const NEW_YORK = new Map(
  Object.entries({
    A: [0, 2],
    B: [1.4, 1.2],
    C: [2.8, 2],
    D: [4.6, 0],
    E: [4, 1.2],
    F: [6.4, 0.8],
    G: [5.4, 3.4],
    H: [6.8, 3.2],
    I: [8.3, 3.4],
    J: [7.2, 5.2],
    K: [9.8, 5],
  }).map(([zone, [x = 0, y = 0]]) => [zone, { x, y }]),
);

/**
 * A system's zones and ties. Ties between the same two zones share a line.
 * @param {Api["ZoneRow"][]} zones
 * @param {Api["Tie"][]} ties
 * @param {Api["AdequacyResult"]} [risk]
 */
export function systemDiagram(zones, ties, risk) {
  const places = layOut(
    zones.map((it) => it.name),
    ties,
  );
  /** @param {string} zone */
  const at = (zone) => places.get(zone) ?? { x: 0, y: 0 };
  const days = new Map(risk?.zones.map((it) => [it.name, it.loleDays.mean]));
  const hours = new Map(risk?.ties.map((it) => [it.name, it.forwardHours.mean + it.reverseHours.mean]));
  /** @type {Map<string, {from: Place, to: Place, binds: number}>} */
  const paths = new Map();
  for (const { name, from, to } of ties) {
    const ends = JSON.stringify([from, to].sort());
    paths.set(ends, { from: at(from), to: at(to), binds: Math.max(hours.get(name) ?? 0, paths.get(ends)?.binds ?? 0) });
  }
  const mostDays = Math.max(1e-12, ...days.values());
  const mostHours = Math.max(1e-12, ...hours.values());
  const lines = [...paths.values()].map(({ from, to, binds }) =>
    svg("line", {
      x1: from.x,
      y1: from.y,
      x2: to.x,
      y2: to.y,
      class: binds > 0 ? "binds" : risk && "slack",
      "stroke-width": 2 + (6 * binds) / mostHours,
    }),
  );
  const labels = [...paths.values()].map(
    ({ from, to, binds }) =>
      binds >= MIN_SHARE_LABELLED * mostHours &&
      svg(
        "text",
        { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2, class: "figure" },
        `${TWO_FIGURES.format(binds)} h`,
      ),
  );
  const nodes = zones.map(({ name, external }) => {
    const { x, y } = at(name);
    const short = days.get(name) ?? 0;
    const width = Math.max(2 * RADIUS, LETTER_WIDTH * name.length + 16);
    // On the side that has fewer ties.
    const below = ties.reduce(
      (sum, it) => sum + (it.from === name ? at(it.to).y - y : it.to === name ? at(it.from).y - y : 0),
      0,
    );
    const labelY = y + (below > 0 ? -1 : 1) * (RADIUS + 14);
    const shape = { x: x - width / 2, y: y - RADIUS, width, height: 2 * RADIUS, rx: external ? 3 : RADIUS };
    return [
      svg("rect", { ...shape, class: short > 0 && "short", "stroke-width": 1.5 + (6 * short) / mostDays }),
      svg("text", { x, y }, name),
      short >= MIN_SHARE_LABELLED * mostDays &&
        svg("text", { x, y: labelY, class: "figure" }, `${TWO_FIGURES.format(short)} days`),
    ];
  });
  const description = `A diagram of ${zones.length} zones and ${ties.length} ties. The tables below have its figures.`;
  return h(
    "div",
    { class: "scroll", tabindex: 0, role: "group", "aria-label": "Diagram" },
    svg(
      "svg",
      { class: "diagram", viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": description },
      lines,
      nodes,
      labels,
    ),
  );
}

/**
 * New York's zones keep their places. Others are pushed apart, and pulled together by their ties.
 * @param {string[]} zones
 * @param {Api["Tie"][]} ties
 */
function layOut(zones, ties) {
  const isNewYork = [...NEW_YORK.keys()].every((zone) => zones.includes(zone));
  const nodes = zones.map((name, i) => {
    const fixed = isNewYork ? NEW_YORK.get(name) : undefined;
    const angle = (2 * Math.PI * i) / zones.length;
    const tied = new Set(ties.flatMap((it) => (it.from === name ? it.to : it.to === name ? it.from : [])));
    const anchors = isNewYork ? [...tied].flatMap((zone) => NEW_YORK.get(zone) ?? []) : [];
    /** @param {"x" | "y"} axis */
    const middle = (axis) => anchors.reduce((sum, it) => sum + it[axis], 0) / anchors.length;
    const start =
      anchors.length > 0
        ? { x: middle("x") + Math.cos(angle) / 10, y: middle("y") + Math.sin(angle) / 10 }
        : { x: 5 - 5 * Math.cos(angle), y: 2.5 + 3 * Math.sin(angle) };
    return { name, tied, fixed, ...(fixed ?? start) };
  });
  for (let stride = isNewYork ? 0.1 : 0.5; stride > 0.005; stride *= 0.98) {
    for (const node of nodes.filter((it) => !it.fixed)) {
      // A weak pull to the middle keeps a zone with no ties in view.
      const force = { x: (5 - node.x) / 50, y: (2.5 - node.y) / 10 };
      for (const other of nodes.filter((it) => it !== node)) {
        const [dx, dy] = [node.x - other.x, node.y - other.y];
        const distance = Math.max(0.01, Math.hypot(dx, dy));
        const push = 1.5 / distance ** 3 - (node.tied.has(other.name) ? 0.5 : 0);
        force.x += push * dx;
        force.y += push * dy;
      }
      const scale = stride / Math.max(1, Math.hypot(force.x, force.y));
      node.x += scale * force.x;
      node.y += scale * force.y;
    }
  }
  /** @type {(values: number[], size: number) => (value: number) => number} */
  const fit = (values, size) => {
    const [low, high] = [Math.min(...values), Math.max(...values)];
    const span = Math.max(4, high - low);
    return (value) => size / 2 + ((value - (low + high) / 2) / span) * (size - 2 * MARGIN);
  };
  const fitX = fit(
    nodes.map((it) => it.x),
    WIDTH,
  );
  const fitY = fit(
    nodes.map((it) => it.y),
    HEIGHT,
  );
  return new Map(nodes.map((it) => [it.name, { x: fitX(it.x), y: fitY(it.y) }]));
}
