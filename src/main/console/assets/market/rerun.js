import { get, send } from "../api.js";
import { timeOf } from "../clock.js";
import { href, refresh } from "../page.js";
import { choice, dayPicker, requireDay, toolbar } from "../parts/controls.js";
import { fold, h, link, note } from "../parts/dom.js";
import { form } from "../parts/form.js";
import { attempt, nothing } from "../parts/notices.js";
import { coded, numeric, table, text } from "../parts/table.js";
import { plain } from "../parts/terms.js";
import { MARKET_PRODUCTS, MARKETS, number } from "../words.js";
import { clearingsOn, latestPrices, noClearing } from "./clearings.js";

const KINDS = { PRICE: "Price, $/MWh", MOVEMENT_PRICE: "Movement price, $/MW", SHORTAGE: "Shortage, MW" };

/**
 * Reruns each clearing that a day's prices come from, and shows what changed.
 * @param {import("../page.js").Page} page
 * @param {Api["RuleSet"]} ruleSet
 */
export async function rerunPanel(page, { name, version }) {
  const latest = latestPrices(page, (it) => it.startsWith("CLEARED"));
  if (!latest) {
    return noClearing();
  }
  const day = page.pin("day", latest.lastDay);
  const market = page.pin("market", latest.market);
  return [
    toolbar(dayPicker(page), choice(page, "Market", "market", MARKETS)),
    await attempt(async () => {
      requireDay(day);
      const [prices, clearings] = await Promise.all([
        get("/prices", { from: day, to: day, market, zone: "A", product: "THIRTY" }),
        clearingsOn(day, market),
      ]);
      const originals = [...new Set(prices.items.map((it) => it.clearing))];
      /** By original, so that a second try after a failure goes on where the first stopped. */
      const reruns = new Map(
        clearings.filter((it) => it.rules === name && it.rulesVersion === version).map((it) => [it.rerunOf, it.id]),
      );
      const left = () => originals.filter((id) => !reruns.has(id));
      const rerun = async () => {
        for (const id of left()) {
          reruns.set(
            id,
            (await send("post", "/clearings/{id}/reruns", { id }, { rules: name, rulesVersion: version })).id,
          );
        }
        refresh();
        return null;
      };
      if (originals.length === 0) {
        return nothing("This market has not been cleared for this day.");
      } else if (left().length > 0) {
        return form(
          "Rerun the day",
          rerun,
          note("Offers, load and the units' statuses stay as they were. A rerun never replaces the day's prices."),
        );
      }
      const inForce = new Set(prices.items.map((it) => it.clearing + it.start));
      const changed = await Promise.all(
        originals.map(async (id) => {
          const { items } = await get("/clearings/{id}/changes", { id: reruns.get(id), kind: Object.keys(KINDS) });
          return items.filter((it) => inForce.has(id + it.start));
        }),
      );
      const [only, ...others] = originals;
      return [
        changeTable(changed.flat()),
        others.length === 0 &&
          h("p", {}, link(href("prices", { day, market, source: reruns.get(only) }), "See the rerun's prices")),
      ];
    }),
  ];
}

/** @param {Api["ChangeRow"][]} changes */
function changeTable(changes) {
  if (changes.length === 0) {
    return note("No price or shortage changed.");
  }
  const largest = new Map();
  for (const row of changes.toSorted((a, b) => Math.abs(a.change) - Math.abs(b.change))) {
    largest.set(row.kind + row.product, row);
  }
  /** @type {import("../parts/table.js").Column<Api["ChangeRow"]>[]} */
  const details = [
    coded("Figure", (it) => it.kind, KINDS),
    coded("Product", (it) => it.product, MARKET_PRODUCTS),
    text("Zone or requirement", (it) => it.subject, plain),
    text("Interval", (it) => it.start, timeOf),
    numeric("Before", (it) => it.before, 2),
    numeric("After", (it) => it.after, 2),
    numeric("Change", (it) => it.change, 2),
  ];
  return [
    table("The largest change of each kind", [...largest.values()].reverse(), details),
    fold(`All ${number(changes.length)} changes`, table("Changes", changes, details)),
  ];
}
