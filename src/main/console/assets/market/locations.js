/**
 * Groups the zones whose prices are the same throughout, as most are.
 * @template V
 * @param {string[]} zones
 * @param {(zone: string) => V} pricesOf
 * @returns {{name: string, values: V}[]}
 */
export function locations(zones, pricesOf) {
  /** @type {Map<string, {zones: string[], values: V}>} */
  const groups = new Map();
  for (const zone of zones.toSorted()) {
    const values = pricesOf(zone);
    const group = groups.get(JSON.stringify(values)) ?? { zones: [], values };
    group.zones.push(zone);
    groups.set(JSON.stringify(values), group);
  }
  return [...groups.values()].map((group) => ({ name: runs(group.zones), values: group.values }));
}

/**
 * Such as "A–E, K".
 * @param {string[]} zones
 */
function runs(zones) {
  return [..."ABCDEFGHIJK"]
    .map((zone) => (zones.includes(zone) ? zone : " "))
    .join("")
    .trim()
    .split(/ +/)
    .map((run) => (run.length > 1 ? `${run[0]}–${run.at(-1)}` : run))
    .join(", ");
}
