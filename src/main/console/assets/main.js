// The frame round every view: navigation, and drawing whichever view the address names.

import { get } from "./api.js";
import { newStudyView } from "./capacity/new-study.js";
import { studiesView } from "./capacity/studies.js";
import { studyView } from "./capacity/study.js";
import { dataView } from "./data/data.js";
import { offerExamples } from "./data/examples.js";
import { acceptDrops } from "./data/upload.js";
import { keyButton } from "./key.js";
import { pricesView } from "./market/prices.js";
import { whatIfView } from "./market/what-if.js";
import { href, Page } from "./page.js";
import { fill, h, link } from "./parts/dom.js";
import { attempt, nothing } from "./parts/notices.js";
import { backtestView } from "./requirements/backtest.js";
import { dayView } from "./requirements/day.js";
import { statisticsView } from "./requirements/statistics.js";

/** @type {{subject: string, path: string, tab?: string, title: string, draw: (page: Page) => Promise<Child>}[]} */
const VIEWS = [
  {
    subject: "Requirements",
    path: "requirements",
    tab: "Day",
    title: "Uncertainty reserve requirements",
    draw: dayView,
  },
  {
    subject: "Requirements",
    path: "statistics",
    tab: "Statistics",
    title: "Forecast error statistics",
    draw: statisticsView,
  },
  { subject: "Requirements", path: "backtest", tab: "Backtest", title: "Backtest", draw: backtestView },
  { subject: "Market", path: "prices", tab: "Prices", title: "Prices", draw: pricesView },
  { subject: "Market", path: "what-if", tab: "Shortage what-if", title: "Shortage what-if", draw: whatIfView },
  { subject: "Capacity", path: "studies", tab: "Studies", title: "Studies", draw: studiesView },
  { subject: "Capacity", path: "new-study", tab: "Start a study", title: "Start a study", draw: newStudyView },
  { subject: "Capacity", path: "study", title: "Study", draw: studyView },
  { subject: "Data", path: "data", title: "Data", draw: dataView },
];

const subjects = h("nav", { "aria-label": "Subjects" });
const tabs = h("nav", { class: "tabs", "aria-label": "Views" });
const heading = h("h1", { tabindex: -1 });
const content = h("div", { class: "content" });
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
    return Promise.all([offerExamples(page), view ? view.draw(page) : nothing("Pick a view above.")]);
  });
  if (!page.hasLeft) {
    drawTitle(page.title || title);
    keepingFocus(() => fill(content, drawn));
    main.ariaBusy = "false";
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
  main,
  h(
    "footer",
    {},
    "Times are New York's. These numbers are Headroom's, and not NYISO's postings unless marked so. ",
    link("swagger-ui.html", "API reference"),
  ),
);
addEventListener("hashchange", show);
acceptDrops();
show();
