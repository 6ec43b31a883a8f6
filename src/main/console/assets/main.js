// The frame around every view: navigation, and drawing whichever view the address names.

import { get } from "./api.js";
import { accreditationView } from "./capacity/accreditation.js";
import { auctionView } from "./capacity/auction.js";
import { importLimitsView } from "./capacity/import-limits.js";
import { newStudyView } from "./capacity/new-study.js";
import { systemsView } from "./capacity/systems.js";
import { dataView } from "./data/data.js";
import { exampleNotice } from "./data/examples.js";
import { acceptDrops } from "./data/upload.js";
import { deskView } from "./desk.js";
import { keyButton } from "./key.js";
import { clearDayView } from "./market/clear-day.js";
import { pricesView } from "./market/prices.js";
import { replayView } from "./market/replay.js";
import { ruleSetsView } from "./market/rule-sets.js";
import { schedulesView } from "./market/schedules.js";
import { settlementView } from "./market/settlement.js";
import { shortagesView } from "./market/shortages.js";
import { whatIfView } from "./market/what-if.js";
import { href, Page } from "./page.js";
import { fill, h, link } from "./parts/dom.js";
import { attempt, nothing, waiting } from "./parts/notices.js";
import { codesButton } from "./parts/terms.js";
import { backtestView } from "./requirements/backtest.js";
import { dayView } from "./requirements/day.js";
import { qualityView } from "./requirements/quality.js";
import { statisticsView } from "./requirements/statistics.js";
import { studiesView } from "./studies/studies.js";
import { studyView } from "./studies/study.js";

/** By subject. One with no tab is reached only by a link. @type {Record<string, [path: string, tab: string, title: string, draw: (page: Page) => Promise<Child>][]>} */
const SUBJECTS = {
  Desk: [["desk", "", "The desk", deskView]],
  Requirements: [
    ["requirements", "Day", "Uncertainty reserve requirements", dayView],
    ["statistics", "Statistics", "Forecast error statistics", statisticsView],
    ["backtest", "Backtest", "Backtest", backtestView],
    ["quality", "Data quality", "Data quality", qualityView],
  ],
  Market: [
    ["prices", "Prices", "Prices", pricesView],
    ["clear-day", "Clear a day", "Clear a day", clearDayView],
    ["schedules", "Schedules", "Schedules", schedulesView],
    ["settlement", "Settlement", "Settlement", settlementView],
    ["shortages", "Shortages", "Shortage history", shortagesView],
    ["replay", "Replay", "Replay", replayView],
    ["rule-sets", "Rule sets", "Rule sets", ruleSetsView],
    ["what-if", "Shortage what-if", "Shortage what-if", whatIfView],
  ],
  Capacity: [
    ["systems", "Systems", "Power systems", systemsView],
    ["new-study", "Start a study", "Start a study", newStudyView],
    ["accreditation", "Accreditation", "Accreditation", accreditationView],
    ["import-limits", "Import limits", "Import limits", importLimitsView],
    ["auction", "Spot auction", "Spot auction", auctionView],
  ],
  Studies: [
    ["studies", "", "Studies", studiesView],
    ["study", "", "Study", studyView],
  ],
  Data: [["data", "", "Data", dataView]],
};
const VIEWS = Object.entries(SUBJECTS).flatMap(([subject, views]) =>
  views.map(([path, tab, title, draw]) => ({ subject, path, tab, title, draw })),
);

const subjects = h("nav", { "aria-label": "Subjects" });
const tabs = h("nav", { class: "tabs", "aria-label": "Views" });
const heading = h("h1", { tabindex: -1 });
const content = h("div", { class: "content" });
const loading = h("div", { class: "loading" });
const main = h("main", {}, h("div", { class: "title" }, heading, tabs), content);

/** @type {Page | undefined} */
let current;

async function show() {
  const page = new Page(location.hash, current);

  const view = VIEWS.find((it) => it.path === page.path);
  const title = view?.title ?? "There is no such view";
  const before = current;
  before?.leave();
  current = page;
  main.ariaBusy = "true";
  fill(loading, waiting("Loading"));
  if (before?.path !== page.path) {
    drawNavigation(view);
    drawTitle(title);
    fill(content);
    if (before) {
      heading.focus();
    }
  }
  const drawn = await attempt(async () => {
    page.holdings = (await get("/holdings")).items;
    return Promise.all([exampleNotice(page), view ? attempt(() => view.draw(page)) : nothing("Pick a view above.")]);
  });
  if (!page.hasLeft) {
    drawTitle(page.title || title);
    keepingFocus(() => fill(content, drawn));
    main.ariaBusy = "false";
    fill(loading);
  }
}

/**
 * Gives the keyboard's focus to the control that takes the place of the one that had it.
 * @param {() => void} redraw
 */
function keepingFocus(redraw) {
  /** @param {Element} control */
  const nameOf = (control) => control.id || control.ariaLabel || control.textContent;
  const before = document.activeElement;
  redraw();
  if (before && before !== document.activeElement) {
    /** @type {HTMLElement[]} */
    const controls = Array.from(content.querySelectorAll("a, button, input, select, summary, textarea, [tabindex]"));
    (controls.find((it) => nameOf(it) === nameOf(before)) ?? heading).focus({ preventScroll: true });
  }
}

/** @param {(typeof VIEWS)[number] | undefined} view */
function drawNavigation(view) {
  /** @type {(path: string, name: string, isCurrent: boolean) => HTMLElement} */
  const item = (path, name, isCurrent) => h("a", { href: href(path), "aria-current": isCurrent && "page" }, name);
  const firsts = VIEWS.filter((it, i) => it.subject !== VIEWS[i - 1]?.subject);
  fill(
    subjects,
    firsts.map((it) => item(it.path, it.subject, it.subject === view?.subject)),
  );
  fill(
    tabs,
    VIEWS.map((it) => it.subject === view?.subject && it.tab && item(it.path, it.tab, it === view)),
  );
  tabs.hidden = !view?.tab;
}

/** @param {string} title */
function drawTitle(title) {
  heading.textContent = title;
  document.title = `${title} · Headroom`;
}

document.body.append(
  h(
    "header",
    {},
    h("span", { class: "brand" }, h("img", { src: "assets/icon.svg", alt: "" }), "Headroom"),
    subjects,
    keyButton(),
  ),
  loading,
  main,
  h(
    "footer",
    {},
    "Times are New York's. These numbers are Headroom's, and not NYISO's postings unless marked so. ",
    link("swagger-ui.html", "API reference"),
    codesButton(),
  ),
);
addEventListener("hashchange", show);
acceptDrops();
show();
