import { get } from "../api.js";
import { stampOf } from "../clock.js";
import { href } from "../page.js";
import { card, h, link } from "../parts/dom.js";
import { nothing } from "../parts/notices.js";
import { table, text } from "../parts/table.js";
import { studyName } from "./outcome.js";
import { hasEnded, poll, status } from "./progress.js";

/** @param {import("../page.js").Page} page */
export async function studiesView(page) {
  const studies = (await get("/studies")).items.reverse();
  if (studies.length === 0) {
    return nothing("No study has been run. ", link(href("new-study"), "Start one"), ".");
  }
  return card("Newest first", studyTable(page, studies));
}

/**
 * It follows those that have not ended.
 * @param {import("../page.js").Page} page
 * @param {Api["StudySummary"][]} studies
 */
export function studyTable(page, studies) {
  const cells = new Map(studies.map((it) => [it.id, h("span", {}, status(it))]));
  // In place, so that the keyboard's focus stays where it is.
  const update = async () => {
    const latest = new Map((await get("/studies")).items.map((it) => [it.id, it]));
    for (const study of studies.filter((it) => !hasEnded(it))) {
      Object.assign(study, latest.get(study.id));
      cells.get(study.id)?.replaceChildren(status(study));
    }
    return studies.every(hasEnded);
  };
  return [
    table("Studies", studies, [
      text(
        "Study",
        (it) => studyName(it),
        (name, it) => link(href("study", { id: it.id }), name),
      ),
      text(
        "Status",
        (it) => it.status,
        (_, it) => cells.get(it.id),
      ),
      text("Asked at", (it) => it.createdAt, stampOf),
      text("By", (it) => it.createdBy),
    ]),
    !studies.every(hasEnded) && poll(page, update),
  ];
}
