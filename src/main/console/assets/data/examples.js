import { example, exampleJson, get, Problem, send } from "../api.js";
import { href, refresh } from "../page.js";
import { card, fill, h, link, note } from "../parts/dom.js";
import { form } from "../parts/form.js";
import { caution } from "../parts/notices.js";
import { ending } from "../studies/progress.js";
import { number } from "../words.js";
import { uploads } from "./upload.js";

/** The header by which the service can tell the examples from other data, and remove them. */
const MARK = { "Headroom-Example": "true" };
const DAY = "2026-07-15";

let dayAhead = "";

/** @type {(route: "/history" | "/forecasts" | "/resources" | "/offers" | "/imports/nyiso", ...files: string[]) => Promise<void>} */
const upload = async (route, ...files) => {
  for (const name of files) {
    await send("post", route, {}, await example(`${name}.csv`), MARK);
  }
};

/** In order. @type {[name: string, work: () => Promise<unknown>][]} */
const STEPS = [
  ["History of 2025", () => upload("/history", "history-2025")],
  ["Its statistics", () => send("post", "/statistics", {}, { year: 2025 }, MARK)],
  [
    "History of 2026, with some zones and a faulty hour",
    () => upload("/history", "history-2026", "zonal-history-2026", "faulty-hour"),
  ],
  ["The forecast for July 15, 2026", () => upload("/forecasts", `forecast-${DAY}`)],
  ["Resources", () => upload("/resources", "resources", "battery")],
  ["Their offers", () => upload("/offers", `offers-${DAY}`, "battery-offers")],
  ["Made-up postings of prices", () => upload("/imports/nyiso", "posted-lbmps", "posted-reserve-prices")],
  [
    "A replay against them",
    () =>
      succeeded(send("post", "/replay-studies", {}, { from: DAY, to: DAY, rules: "2025", relativeGap: 0.01 }, MARK)),
  ],
  ["The day-ahead market", commit],
  ["The real-time market", clearRealTime],
  [
    "A power flow case",
    async () => send("put", "/network-cases/{name}", { name: "synthetic" }, await example("case.raw"), MARK),
  ],
  [
    "A power system",
    async () => send("put", "/systems/{name}", { name: "synthetic" }, await exampleJson("system.json"), MARK),
  ],
  ["The start of four studies", startStudies],
];

/** How many steps are done. After a failure it goes on from there, though the database is no longer empty. */
let done = 0;

const steps = h("ol", { class: "steps" });
const offer = card(
  "The database is empty",
  form(
    "Load the examples",
    load,
    note("The examples are synthetic, and describe no real day. They can be removed again under Data."),
    steps,
  ),
);
// Going on after that could store made-up values over real ones.
uploads.addEventListener("stored", () => {
  done = 0;
  areStored = undefined;
  offer.remove();
});

/** Whether examples are stored. It is asked once, and again after this page has changed it. @type {Promise<boolean> | undefined} */
let areStored;

/**
 * An offer to load them, or a reminder that they are loaded.
 * @param {import("../page.js").Page} page
 */
export async function exampleNotice(page) {
  if (done > 0 || (await isEmpty(page.holdings))) {
    drawSteps();
    return offer;
  }
  areStored ??= get("/examples").then(
    (it) => it.examples.length > 0,
    () => false,
  );
  return (
    (await areStored) &&
    note(
      "This database holds synthetic examples, which describe no real day. ",
      page.path !== "data" && link(href("data"), "Remove them under Data"),
    )
  );
}

export async function exampleRemoval() {
  const { examples, dependents } = await get("/examples");
  /** @param {Api["ExampleCount"][]} counts */
  const listed = (counts) => counts.map((it) => `${it.what}: ${number(it.count)}`).join("; ");
  const remove = async () => {
    // Nothing goes that was not listed, as a file uploaded since would.
    if (listed((await get("/examples")).dependents) === listed(dependents)) {
      await send("delete", "/examples", { withDependents: `${dependents.length > 0}` });
    }
    finish();
    return null;
  };
  return (
    examples.length > 0 &&
    card(
      "The examples",
      form(
        dependents.length > 0 ? "Remove the examples and what rests on them" : "Remove the examples",
        remove,
        note(`They are ${listed(examples)}. Removing them cannot be undone, and leaves other data as it is.`),
        dependents.length > 0 &&
          caution(
            `This was stored later, but changed the examples or was worked out from them, and would go too: ${listed(dependents)}.`,
          ),
      ),
    )
  );
}

function drawSteps() {
  fill(
    steps,
    STEPS.map(([name], i) => h("li", { class: i < done && "done" }, name)),
  );
}

function finish() {
  done = 0;
  areStored = undefined;
  refresh();
}

/** @param {Api["Holding"][]} holdings */
async function isEmpty(holdings) {
  return (
    holdings.length === 0 &&
    (await Promise.all([get("/statistics"), get("/systems"), get("/network-cases"), get("/resources")])).every(
      (it) => it.items.length === 0,
    )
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
    done++;
    drawSteps();
  }
  finish();
  return null;
}

/** @param {Promise<{id: string}>} started */
async function succeeded(started) {
  const study = await ending(await started);
  if (!study.result) {
    throw new Problem("A study did not succeed", study.error?.errors ?? [{ detail: "It was cancelled." }]);
  }
  return study.result;
}

async function commit() {
  const request = { date: DAY, regulationMw: 200, storedUncertainty: {}, relativeGap: 0.01 };
  const result = await succeeded(send("post", "/commitment-studies", {}, request, MARK));
  dayAhead = /** @type {Api["CommitmentResult"]} */ (result).clearing;
}

async function clearRealTime() {
  const market = await exampleJson("real-time.json");
  market.resources.push(await exampleJson("battery.json"));
  await send("post", "/clearings", { schedules: "false" }, { ...market, commitmentFrom: dayAhead }, MARK);
}

async function startStudies() {
  const limit = {
    networkCase: "synthetic",
    locality: { areas: [2] },
    eford: 0.09,
    neighbours: [{ name: "Neighbour", buses: { areas: [3] } }],
  };
  await send("post", "/import-limit-studies", {}, limit, MARK);
  await send("post", "/adequacy-studies", {}, { system: "synthetic", years: 5_000 }, MARK);
  await send("post", "/accreditation-studies", {}, await exampleJson("accreditation-study.json"), MARK);
  await send("post", "/lcr-studies", {}, await exampleJson("lcr-study.json"), MARK);
}
