// A replay's scores, and the days that it cleared.

import { href } from "../page.js";
import { card, link, note } from "../parts/dom.js";
import { warnings } from "../parts/notices.js";
import { numeric, table, text } from "../parts/table.js";
import { label, MARKET_PRODUCTS } from "../words.js";

/**
 * @param {Api["ReplayRequest"]} request
 * @param {Api["ReplayResult"]} result
 */
export function replayResult(request, result) {
  const firstDay = { day: request.from, market: "DAY_AHEAD", source: "CLEARED", product: "ENERGY" };
  return [
    warnings(result.warnings),
    card(
      `Cleared against posted prices, ${request.from} to ${request.to}`,
      result.scores
        ? table("Scores, in $/MWh", result.scores, [
            text("Product", (it) => label(MARKET_PRODUCTS, it.product)),
            numeric("Hours", (it) => it.hours, 0),
            numeric("Mean cleared", (it) => it.meanClearedPrice, 2),
            numeric("Mean posted", (it) => it.meanPostedPrice, 2),
            numeric("Correlation", (it) => it.correlation, 2),
            numeric("Mean absolute error", (it) => it.meanAbsoluteError, 2),
            numeric("Error of a constant", (it) => it.constantError, 2),
            numeric("Error of the previous day", (it) => it.previousDayError, 2),
          ])
        : note("No posted prices were stored for these days, so there are no scores."),
      note(link(href("prices", firstDay), "See the cleared prices")),
    ),
  ];
}
