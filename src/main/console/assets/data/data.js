import { get, send } from "../api.js";
import { field, numberInput, toolbar } from "../parts/controls.js";
import { card, columns, fill, h, note } from "../parts/dom.js";
import { form } from "../parts/form.js";
import { attempt } from "../parts/notices.js";
import { coded, table, text } from "../parts/table.js";
import { exampleRemoval } from "./examples.js";
import { statisticsStored } from "./kinds.js";
import { receipt, uploadCard, uploads } from "./upload.js";

const DATASETS = {
  HISTORY: "History",
  FORECASTS: "Forecasts",
  CLEARED_DAY_AHEAD: "Day-ahead clearings",
  CLEARED_REAL_TIME: "Real-time clearings",
  POSTED_DAY_AHEAD: "NYISO's day-ahead prices",
  POSTED_REAL_TIME: "NYISO's real-time prices",
  OFFERS: "Offers",
};

const stored = h("div");
uploads.addEventListener("stored", async () =>
  fill(stored, await attempt(async () => spans((await get("/holdings")).items))),
);

/** @param {import("../page.js").Page} page */
export async function dataView(page) {
  const year = numberInput("year", page.holding("HISTORY")?.firstDay.slice(0, 4) ?? "", {
    step: 1,
    "data-at": "/year",
  });
  const compute = async () =>
    receipt(statisticsStored(await send("post", "/statistics", {}, { year: year.valueAsNumber })));
  return [
    uploadCard(),
    columns(
      card("What is stored", fill(stored, spans(page.holdings))),
      card(
        "Statistics",
        form(
          "Compute statistics",
          compute,
          toolbar(field("Year of history", year)),
          note("They become that year's newest version, and size the next year's requirements."),
        ),
      ),
    ),
    await attempt(exampleRemoval),
  ];
}

/** @param {Api["Holding"][]} holdings */
function spans(holdings) {
  return holdings.length === 0
    ? note("No history, forecasts or prices.")
    : table("Days stored", holdings, [
        coded("Data", (it) => it.dataset, DATASETS),
        text("First day", (it) => it.firstDay),
        text("Last day", (it) => it.lastDay),
      ]);
}
