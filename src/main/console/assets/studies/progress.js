import { get, send } from "../api.js";
import { refresh } from "../page.js";
import { fill, h } from "../parts/dom.js";
import { attempt, problem } from "../parts/notices.js";
import { percent, sentence } from "../words.js";

const PAUSE_MILLIS = 500;

/** @param {{status: string}} study */
export function hasEnded({ status }) {
  return status !== "QUEUED" && status !== "RUNNING";
}

/**
 * Whether it has a result, or may yet have one.
 * @param {{status: string} | undefined} study
 */
export function isAlive(study) {
  return study && study.status !== "FAILED" && study.status !== "CANCELLED";
}

/** @param {{status: string, progress: number}} study */
export function status(study) {
  return h(
    "span",
    { class: `status ${study.status.toLowerCase()}` },
    sentence(study.status),
    study.status === "RUNNING" && [
      h("progress", { value: study.progress, "aria-label": "Progress" }),
      percent(study.progress, 0),
    ],
  );
}

/**
 * Checks until it is told that all is over, or the page is left. It outlasts a restart of the service.
 * @param {import("../page.js").Page} page
 * @param {() => Promise<boolean>} isOver
 * @returns {HTMLElement} where a failed check is reported
 */
export function poll(page, isOver) {
  const trouble = h("div");
  const check = async () => {
    if (page.hasLeft) {
      return;
    }
    try {
      if (await isOver()) {
        return;
      }
      fill(trouble);
    } catch (failure) {
      // Only when it changes, or a screen reader would announce it at every check.
      const notice = problem(failure);
      if (notice.textContent !== trouble.textContent) {
        fill(trouble, notice);
      }
    }
    setTimeout(check, PAUSE_MILLIS);
  };
  setTimeout(check, PAUSE_MILLIS);
  return trouble;
}

/**
 * Follows a study, and draws the page again when it ends.
 * @param {import("../page.js").Page} page
 * @param {Study} study
 */
export function watch(page, study) {
  const { id } = study;
  const now = h("span", {}, status(study));
  const refusal = h("div");
  const cancel = async () =>
    fill(refusal, await attempt(() => send("post", "/studies/{id}/cancel", { id }).then(() => null)));
  const trouble = poll(page, async () => {
    const latest = await get("/studies/{id}", { id });
    fill(now, status(latest));
    if (hasEnded(latest) && !page.hasLeft) {
      refresh();
    }
    return hasEnded(latest);
  });
  return [
    h("p", { class: "toolbar" }, now, h("button", { type: "button", onclick: cancel }, "Cancel the study")),
    refusal,
    trouble,
  ];
}

/**
 * For a script that goes on from a study's result.
 * @param {{id: string}} study
 */
export async function ending({ id }) {
  for (;;) {
    const latest = await get("/studies/{id}", { id }, { headers: { Prefer: "wait=30" } });
    if (hasEnded(latest)) {
      return latest;
    }
    await new Promise((resume) => setTimeout(resume, PAUSE_MILLIS));
  }
}
