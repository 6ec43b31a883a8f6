import { get, send } from "../api.js";
import { lineChart } from "../charts/line-chart.js";
import { stampOf } from "../clock.js";
import { href } from "../page.js";
import { choice, toolbar } from "../parts/controls.js";
import { card, link, note } from "../parts/dom.js";
import { Draft, OPTIONAL } from "../parts/draft.js";
import { form } from "../parts/form.js";
import { warnings } from "../parts/notices.js";
import { coded, folded, numeric, table, text } from "../parts/table.js";
import { showStarted, studyOfKind } from "../studies/outcome.js";
import { dollars, label, MARKET_PRODUCTS } from "../words.js";
import { noOffers } from "./clear-day.js";
import { ruleSetNames } from "./rule-sets.js";

/** @typedef {import("../page.js").Page} Page */

/** @param {Page} page */
export async function replayView(page) {
  const offers = page.holding("OFFERS");
  if (!offers) {
    return noOffers();
  }
  const rules = await ruleSetNames();
  const draft = new Draft({ from: offers.firstDay, to: offers.firstDay });
  return [
    page.keep("form", () =>
      card(
        "Clear past days, and score them against NYISO's prices",
        form(
          "Start the replay",
          () => showStarted(page, send("post", "/replay-studies", {}, draft.value)),
          toolbar(
            draft.text("From", "/from", { type: "date" }),
            draft.text("To", "/to", { type: "date" }),
            draft.choice("Rule set", "/rules", [["", "That of the year"], ...rules]),
            draft.number("Net imports, MW", "/assumptions/netImportsMw", { ...OPTIONAL, placeholder: 2250 }),
          ),
          note(
            `Offers are stored from ${offers.firstDay} to ${offers.lastDay}. Each day's replay becomes its newest day-ahead clearing.`,
          ),
        ),
      ),
    ),
    await studyOfKind(page, "REPLAY", replayResult),
  ];
}

/**
 * @param {Api["ReplayRequest"]} request
 * @param {Api["ReplayResult"]} result
 * @param {Page} page
 * @param {string} id
 */
export async function replayResult(request, result, page, id) {
  const product = page.pin("product", "ENERGY");
  const { items } = await get("/replay-studies/{id}/hours", { id, product });
  const title = `${label(MARKET_PRODUCTS, product)}, cleared against posted, ${request.from} to ${request.to}`;
  /** @type {(name: string, price: (pair: Api["PricePair"]) => number | undefined) => import("../charts/line-chart.js").Line} */
  const line = (name, price) => ({ name, points: items.map((it) => [Date.parse(it.hourBeginning), price(it)]) });
  return [
    warnings(result.warnings),
    card(
      title,
      toolbar(choice(page, "Product", "product", MARKET_PRODUCTS)),
      lineChart(title, {
        unit: "$/MWh",
        show: dollars,
        lines: [line("Cleared", (it) => it.clearedPrice), line("Posted", (it) => it.postedPrice)],
      }),
      folded(
        table(title, items, [
          text("Hour beginning", (it) => it.hourBeginning, stampOf),
          numeric("Cleared, $/MWh", (it) => it.clearedPrice, 2),
          numeric("Posted, $/MWh", (it) => it.postedPrice, 2),
        ]),
      ),
    ),
    card(
      "Scores",
      result.scores
        ? table("Scores, in $/MWh", result.scores, [
            coded("Product", (it) => it.product, MARKET_PRODUCTS),
            numeric("Hours", (it) => it.hours, 0),
            numeric("Mean cleared", (it) => it.meanClearedPrice, 2),
            numeric("Mean posted", (it) => it.meanPostedPrice, 2),
            numeric("Correlation", (it) => it.correlation, 2),
            numeric("Mean absolute error", (it) => it.meanAbsoluteError, 2),
            numeric("Error of a constant", (it) => it.constantError, 2),
            numeric("Error of the previous day", (it) => it.previousDayError, 2),
          ])
        : note("No posted prices were stored for these days, so there are no scores."),
      note(
        link(
          href("prices", { day: request.from, market: "DAY_AHEAD", source: result.clearings[0], product }),
          "See the first day's prices by zone",
        ),
      ),
    ),
  ];
}
