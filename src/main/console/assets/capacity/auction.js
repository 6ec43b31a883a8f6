import { exampleJson, Problem, send } from "../api.js";
import { lineChart } from "../charts/line-chart.js";
import { toolbar } from "../parts/controls.js";
import { card, columns, note } from "../parts/dom.js";
import { Draft, group, OPTIONAL } from "../parts/draft.js";
import { form } from "../parts/form.js";
import { warnings } from "../parts/notices.js";
import { numeric, table, text } from "../parts/table.js";
import { dollars, megawatts } from "../words.js";

/** @typedef {import("../page.js").Page} Page */
/** @typedef {{areas: Required<Omit<Api["AuctionArea"], "summer" | "winter">>[]}} Auction */

/** @param {Page} page */
export async function auctionView(page) {
  const isExample = !page.settings.auction;
  /** @type {Auction} */
  const auction = isExample ? await exampleJson("spot-auction.json") : fromLink(page.settings.auction ?? "");
  const cleared = await send("post", "/spot-auctions", {}, auction);
  return [
    isExample && note("This auction is a synthetic example. Change it below."),
    warnings(cleared.warnings),
    columns(cleared.areas.map((price, i) => auction.areas[i] && curveCard(auction.areas[i], price))),
    card(
      `Prices, at a cost of ${dollars(cleared.costMillions, 1)} million a month`,
      table("Spot auction", cleared.areas, [
        text("Area", (it) => it.name),
        numeric("Its curve gives, $/kW-month", (it) => it.curvePrice, 2),
        numeric("Price, $/kW-month", (it) => it.price, 2),
        numeric("Paid for, MW", (it) => it.paidForMw, 0),
        numeric("Cost, $ million", (it) => it.costMillions),
      ]),
    ),
    card("Curves and supply", auctionForm(page, auction)),
  ];
}

/** @param {string} text */
function fromLink(text) {
  try {
    return JSON.parse(text);
  } catch {
    throw new Problem("The link's auction cannot be read", [
      { detail: "It may have been cut short. Open the view afresh from its tab." },
    ]);
  }
}

/**
 * @param {Auction["areas"][number]} area
 * @param {Api["AreaPrice"]} cleared
 */
function curveCard({ name, requirementMw, referencePrice, maxPrice, zeroCrossing, supplyMw }, { price, curvePrice }) {
  const zeroMw = requirementMw * zeroCrossing;
  const capMw = zeroMw - ((zeroMw - requirementMw) * maxPrice) / referencePrice;
  const margin = 0.02 * requirementMw;
  const outcome = `${megawatts(supplyMw)} clear at ${dollars(price)} a kW-month, against a requirement of ${megawatts(requirementMw)}.`;
  return card(
    name,
    lineChart(`The demand curve of ${name}. ${outcome}`, {
      unit: "$/kW-month",
      show: dollars,
      axis: "Supply, MW",
      lines: [
        {
          name: "Demand curve",
          points: [
            [Math.min(capMw, supplyMw) - margin, maxPrice],
            [capMw, maxPrice],
            [zeroMw, 0],
            [Math.max(zeroMw, supplyMw) + margin, 0],
          ],
        },
        { name: "Cleared", points: [[supplyMw, price]], isMark: true },
      ],
    }),
    note(
      outcome,
      price > curvePrice &&
        ` Its own curve gives ${dollars(curvePrice)}, and no area is paid less than the one around it.`,
    ),
  );
}

/**
 * @param {Page} page
 * @param {Auction} auction
 */
function auctionForm(page, auction) {
  const draft = new Draft(auction);
  /** @type {(at: string, remove: HTMLElement, position: number) => Child} */
  const area = (at, remove, position) =>
    group(
      `Area ${position + 1}`,
      at,
      toolbar(
        draft.text("Name", `${at}/name`, { size: 8 }),
        draft.text("Inside", `${at}/parent`, { ...OPTIONAL, size: 8 }),
        draft.number("Requirement, MW", `${at}/requirementMw`),
        draft.number("Reference price", `${at}/referencePrice`),
        draft.number("Highest price", `${at}/maxPrice`),
        draft.percent("Zero price at", `${at}/zeroCrossing`, { min: 100, max: 300 }),
        draft.number("Supply, MW", `${at}/supplyMw`),
        remove,
      ),
    );
  const clear = async () => {
    // Tried here first, so that an error shows beside its field.
    await send("post", "/spot-auctions", {}, draft.value);
    page.change({ auction: JSON.stringify(draft.value) });
    return null;
  };
  const element = form(
    "Clear the auction",
    clear,
    group(
      "Areas",
      "/areas",
      draft.list("further area", "/areas", () => ({}), area),
    ),
    note("Prices are in $/kW-month. An area's supply includes that of the areas inside it."),
  );
  draft.addEventListener("change", () => element.classList.add("edited"));
  return element;
}
