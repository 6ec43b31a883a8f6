import { get, Problem } from "../api.js";
import { stampOf } from "../clock.js";
import { choice, toolbar } from "../parts/controls.js";
import { card } from "../parts/dom.js";
import { attempt, nothing, problem } from "../parts/notices.js";
import { label, lowered, STUDY_KINDS } from "../words.js";
import { hasEnded, watch } from "./progress.js";

/** @typedef {import("../page.js").Page} Page */
/** A study's kind decides the types of its request and result. @typedef {(request: never, result: never, page: Page, id: string) => Child | Promise<Child>} Draw */

/** @param {{kind: string, number: number}} study */
export function studyName(study) {
  return `${label(STUDY_KINDS, study.kind)} ${study.number}`;
}

/**
 * Its progress, its error or its result.
 * @param {Page} page
 * @param {Study} study
 * @param {Draw} draw
 * @returns {Promise<Child>}
 */
export async function studyOutcome(page, study, draw) {
  if (!hasEnded(study)) {
    return card(`${label(STUDY_KINDS, study.kind)} under way`, watch(page, study));
  } else if (study.error) {
    return problem(new Problem("The study failed", study.error.errors));
  } else if (!study.result) {
    return nothing("The study was cancelled.");
  }
  return attempt(async () =>
    draw(/** @type {never} */ (study.request), /** @type {never} */ (study.result), page, study.id),
  );
}

/**
 * The study of one kind that the link names, or else the newest, with a choice of the others.
 * @param {Page} page
 * @param {string} kind
 * @param {Draw} draw
 */
export async function studyOfKind(page, kind, draw) {
  const studies = (await get("/studies", { kind })).items.reverse();
  if (!studies[0]) {
    return nothing(`No ${lowered(label(STUDY_KINDS, kind))} has been run. The form above starts one.`);
  }
  const id = page.pin("id", studies[0].id);
  const options = studies.map((it) => [it.id, `${studyName(it)}, ${stampOf(it.createdAt)}`]);
  return [
    toolbar(choice(page, "Showing", "id", options)),
    studies.some((it) => it.id === id)
      ? await studyOutcome(page, await get("/studies/{id}", { id }), draw)
      : nothing("The link's study is not stored. Pick another."),
  ];
}

/**
 * For a form above {@link studyOfKind}.
 * @param {Page} page
 * @param {Promise<{id: string}>} started
 */
export async function showStarted(page, started) {
  page.change({ id: (await started).id });
  return null;
}
