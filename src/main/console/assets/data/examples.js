import { example, get, Problem, send } from "../api.js";
import { ending } from "../capacity/progress.js";
import { refresh } from "../page.js";
import { form } from "../parts/controls.js";
import { card, h, note } from "../parts/dom.js";
import { json } from "./kinds.js";
import { uploads } from "./upload.js";

let dayAhead = "";

/** In order. @type {[name: string, work: () => Promise<unknown>][]} */
const STEPS = [
  ["History of 2025", async () => send("post", "/history", {}, await example("history-2025.csv"))],
  ["Its statistics", () => send("post", "/statistics", {}, { year: 2025 })],
  ["History of 2026", async () => send("post", "/history", {}, await example("history-2026.csv"))],
  [
    "The forecast for July 15, 2026",
    async () => send("post", "/forecasts", {}, await example("forecast-2026-07-15.csv")),
  ],
  ["That day's day-ahead market", commit],
  ["Its real-time market", clearRealTime],
  [
    "A power system",
    async () => send("put", "/systems/{name}", { name: "synthetic" }, json(await example("system.json"))),
  ],
  ["The start of an LCR study", async () => send("post", "/lcr-studies", {}, json(await example("lcr-study.json")))],
];

/** How many steps are done. After a failure it goes on from there, though the database is no longer empty. */
let done = 0;

const steps = h(
  "ol",
  { class: "steps" },
  STEPS.map(([name]) => h("li", {}, name)),
);
const offer = card(
  "The database is empty",
  form(
    "Load the examples",
    load,
    note(
      "The examples are synthetic, and describe no real day. They are stored like any other data and cannot be removed, so keep them out of a database that you will rely on.",
    ),
    steps,
  ),
);
uploads.addEventListener("stored", () => done === 0 && offer.remove());

/** @param {import("../page.js").Page} page */
export async function offerExamples(page) {
  return (done > 0 ? done < STEPS.length : await isEmpty(page.holdings)) && offer;
}

/** @param {Api["Holding"][]} holdings */
async function isEmpty(holdings) {
  return (
    holdings.length === 0 &&
    (await Promise.all([get("/statistics"), get("/systems")])).every((it) => it.items.length === 0)
  );
}

async function load() {
  if ((await get("/caller")).role !== "ADMINISTER") {
    throw new Problem("The examples need the role administer", [{ detail: "They include statistics." }], "forbidden");
  } else if (done === 0 && !(await isEmpty((await get("/holdings")).items))) {
    throw new Problem("The database is no longer empty", [{ detail: "Nothing was loaded. Reload the page." }]);
  }
  for (const [, work] of STEPS.slice(done)) {
    await work();
    steps.children[done++]?.classList.add("done");
  }
  refresh();
  return null;
}

async function commit() {
  const study = await ending(await send("post", "/commitment-studies", {}, json(await example("day-ahead.json"))));
  if (!study.result) {
    throw new Problem("The commitment did not succeed", study.error?.errors ?? [{ detail: "It was cancelled." }]);
  }
  dayAhead = /** @type {Api["CommitmentResult"]} */ (study.result).clearing;
}

async function clearRealTime() {
  const market = JSON.parse(await (await example("real-time.json")).text());
  await send("post", "/clearings", { schedules: "false" }, { ...market, commitmentFrom: dayAhead });
}
