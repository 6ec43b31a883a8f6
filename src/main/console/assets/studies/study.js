import { get } from "../api.js";
import { accreditationResult } from "../capacity/accreditation.js";
import { followUps } from "../capacity/follow-ups.js";
import { importLimitResult } from "../capacity/import-limits.js";
import { lcrResult } from "../capacity/lcrs.js";
import { riskResult } from "../capacity/risk.js";
import { sensitivityResult } from "../capacity/sensitivities.js";
import { stampOf } from "../clock.js";
import { commitmentResult } from "../market/clear-day.js";
import { replayResult } from "../market/replay.js";
import { href } from "../page.js";
import { link, note } from "../parts/dom.js";
import { nothing } from "../parts/notices.js";
import { studyName, studyOutcome } from "./outcome.js";

/** @type {Record<string, import("./outcome.js").Draw>} */
const RESULTS = {
  LCR: lcrResult,
  ADEQUACY: riskResult,
  SENSITIVITY: sensitivityResult,
  ACCREDITATION: accreditationResult,
  COMMITMENT: commitmentResult,
  IMPORT_LIMIT: importLimitResult,
  REPLAY: replayResult,
};

/** @param {import("../page.js").Page} page */
export async function studyView(page) {
  const { id } = page.settings;
  if (!id) {
    return nothing("The link names no study. ", link(href("studies"), "Pick one"), ".");
  }
  const study = await get("/studies/{id}", { id });
  page.title = studyName(study);
  return [
    note(`Asked at ${stampOf(study.createdAt)} by ${study.createdBy ?? "anonymous"}.`),
    await studyOutcome(
      page,
      study,
      RESULTS[study.kind] ?? (() => nothing("The console cannot show this kind of study.")),
    ),
    study.kind === "LCR" && (await followUps(page, /** @type {Api["StudyLcrRequestLcrResult"]} */ (study))),
  ];
}
