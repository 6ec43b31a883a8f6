import { get, Problem } from "../api.js";
import { dayOf, stampOf } from "../clock.js";
import { replayResult } from "../market/replay.js";
import { href } from "../page.js";
import { card, link, note, tiles } from "../parts/dom.js";
import { nothing, problem, warnings } from "../parts/notices.js";
import { numeric, table, text } from "../parts/table.js";
import { dollars, label, number, percent, STUDY_KINDS } from "../words.js";
import { followUps } from "./follow-ups.js";
import { lcrResult } from "./lcrs.js";
import { hasEnded, watch } from "./progress.js";
import { riskResult } from "./risk.js";
import { sensitivityResult } from "./sensitivities.js";

/** @typedef {import("../page.js").Page} Page */

/** @param {Page} page */
export async function studyView(page) {
  const { id } = page.settings;
  if (!id) {
    return nothing("The link names no study. ", link(href("studies"), "Pick one"), ".");
  }
  const study = await get("/studies/{id}", { id });
  page.title = `${label(STUDY_KINDS, study.kind)} ${study.number}`;
  return [
    note(`Asked at ${stampOf(study.createdAt)} by ${study.createdBy ?? "anonymous"}.`),
    outcome(page, study),
    study.kind === "LCR" && study.result
      ? await followUps(page, /** @type {Api["StudyLcrRequestLcrResult"]} */ (study), (it) => outcome(page, it))
      : null,
  ];
}

/**
 * @param {Page} page
 * @param {Study} study
 * @returns {Child}
 */
function outcome(page, study) {
  if (!hasEnded(study)) {
    return card(`${label(STUDY_KINDS, study.kind)} under way`, watch(page, study));
  } else if (study.error) {
    return problem(new Problem("The study failed", study.error.errors));
  } else if (!study.result) {
    return nothing("The study was cancelled.");
  }
  const draw = RESULTS[study.kind];
  return draw
    ? draw(/** @type {never} */ (study.request), /** @type {never} */ (study.result))
    : nothing("The console cannot show this kind of study.");
}

/** A study's kind decides the types of its request and result. @type {Record<string, (request: never, result: never) => Child>} */
const RESULTS = {
  LCR: lcrResult,
  ADEQUACY: riskResult,
  SENSITIVITY: sensitivityResult,
  COMMITMENT: commitmentResult,
  IMPORT_LIMIT: importLimitResult,
  REPLAY: replayResult,
};

/**
 * @param {Api["CommitmentRequest"]} request
 * @param {Api["CommitmentResult"]} result
 */
function commitmentResult(request, result) {
  const day = request.date ?? (request.intervals?.[0] && dayOf(request.intervals[0].start));
  return [
    warnings(result.warnings),
    tiles([
      ["Cost", dollars(result.costDollars, 0), `Within ${percent(result.gap, 2)} of the least`],
      ["Unrecovered", dollars(result.unrecoveredDollars, 0), "What prices fail to repay"],
      [
        "Prices",
        link(href("prices", { day, market: "DAY_AHEAD", source: result.clearing, product: "ENERGY" }), `${day}`),
      ],
    ]),
    card(
      "Units",
      table("Committed units", result.units, [
        text("Unit", (it) => it.name),
        numeric("Hours online", (it) => it.online.filter(Boolean).length, 0),
        numeric("Starts", (it) => it.starts, 0),
        numeric("Offered cost, $", (it) => it.offeredDollars, 2),
        numeric("Revenue, $", (it) => it.revenueDollars, 2),
        numeric("Unrecovered, $", (it) => it.unrecoveredDollars, 2),
      ]),
    ),
  ];
}

/**
 * @param {Api["ImportLimitRequest"]} request
 * @param {Api["ImportLimit"]} result
 */
function importLimitResult(request, result) {
  return [
    warnings(result.warnings),
    tiles([
      [
        "N-1-1 import limit",
        `${number(result.importLimitMw)} MW`,
        `${request.networkCase}, version ${request.networkCaseVersion}`,
      ],
      ["Floor", result.floor ? percent(result.floor.floor) : "Not asked for"],
    ]),
    card(
      "The limit under each first outage",
      table("Import limits", result.limits, [
        text("First outage", (it) => it.outage ?? "None"),
        text("Second contingency", (it) => it.contingency),
        text("Limiting branch", (it) => it.limitingElement),
        numeric("Import limit, MW", (it) => it.importLimitMw),
      ]),
    ),
  ];
}
