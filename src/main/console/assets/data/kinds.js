// What a file can hold: how to tell, where to send it, and what to say of the answer.

import { send } from "../api.js";
import { dayOf } from "../clock.js";
import { href } from "../page.js";
import { number } from "../words.js";

/**
 * @typedef {object} Sent
 * @property {File} file
 * @property {string} target the name or year to store it under
 * @property {{dateOrder?: string, decimalMark?: string, timeZone?: string}} notation
 */
/** @typedef {{summary: string, view: string, warnings?: Api["Warning"][]}} Stored */
/**
 * @typedef {object} Kind
 * @property {string} name
 * @property {RegExp} sign what the letters and digits at the start of such a file match
 * @property {string} [target] what it must be stored under
 * @property {(sent: Sent) => Promise<Stored>} store
 */

/** @type {Kind[]} */
export const FILE_KINDS = [
  {
    name: "History of forecasts and actuals",
    sign: /actualmw|dayaheadmw/,
    store: async ({ file, notation }) =>
      rows(await send("post", "/history", notation, part(file)), (day) => href("backtest", { year: day?.slice(0, 4) })),
  },
  {
    name: "Day-ahead forecasts by zone",
    sign: /forecastmw/,
    store: async ({ file, notation }) =>
      rows(await send("post", "/forecasts", notation, part(file)), (day) => href("requirements", { day })),
  },
  {
    name: "Offers",
    sign: /hour(beginning|ending).*maxmw/,
    store: async ({ file, notation }) =>
      rows(await send("post", "/offers", notation, part(file)), (day) => href("clear-day", { day })),
  },
  {
    name: "The table of resources",
    sign: /startupdollars|responseratemwpermin/,
    store: async ({ file, notation }) =>
      rows(await send("post", "/resources", notation, part(file)), () => href("data")),
  },
  {
    name: "NYISO's load, price or bid files",
    sign: /timestamp|maskedgenid|biddata|lbmpzone|realtimezone|intervalstart|balancingauthority|forecastdemand|timeloadcapitl|easterndatehour|isolf|palintegrated|palcsv|damasp|rtasp/,
    store: async ({ file, notation }) => {
      const { files, history, forecasts, prices, offers, resources, warnings } = await send(
        "post",
        "/imports/nyiso",
        notation,
        part(file),
      );
      const counts = Object.entries({
        History: history,
        Forecasts: forecasts,
        Prices: prices,
        Offers: offers,
        Resources: resources,
      }).flatMap(([name, it]) => (it && it.added + it.revised + it.unchanged > 0 ? `${name}: ${changes(it)}` : []));
      return {
        summary: [`Files read: ${files.length}.`, ...counts].join(" "),
        view: viewOf(files.at(-1)),
        warnings,
      };
    },
  },
  {
    name: "Published statistics",
    sign: /standarddeviation/,
    target: "Year",
    store: async ({ file, notation, target }) =>
      statisticsStored(await send("put", "/statistics/{year}", { ...notation, year: target }, part(file))),
  },
  {
    name: "A market to clear, as JSON",
    sign: /market(dayahead|realtime)/,
    store: async ({ file }) => {
      const { id, market, intervals, warnings } = await send("post", "/clearings", { schedules: "false" }, json(file));
      const day = intervals[0] && dayOf(intervals[0].start);
      return {
        summary: `Intervals cleared: ${intervals.length}.`,
        view: href("prices", { day, market, source: id }),
        warnings,
      };
    },
  },
  {
    name: "A day to commit, as JSON",
    sign: /initialstatus|relativegap/,
    store: async ({ file }) => study(await send("post", "/commitment-studies", {}, json(file))),
  },
  {
    name: "An LCR study, as JSON",
    sign: /localities/,
    store: async ({ file }) => study(await send("post", "/lcr-studies", {}, json(file))),
  },
  {
    name: "A power system, as JSON",
    sign: /loadbinprobabilities|zonesname/,
    target: "System's name",
    store: async ({ file, target }) => system(await send("put", "/systems/{name}", { name: target }, json(file))),
  },
  {
    name: "A rule set, as JSON",
    sign: /basedon|fromshortagemw/,
    target: "Rule set's name",
    store: async ({ file, target }) => {
      const { name, version } = await send("put", "/rule-sets/{name}", { name: target }, json(file));
      return { summary: `${name}, version ${version}.`, view: href("rule-sets", { second: `${name} ${version}` }) };
    },
  },
  {
    name: "A power flow case, from PSS/E or MATPOWER",
    sign: /raw$|functionmpc/,
    target: "Case's name",
    store: async ({ file, target }) => {
      const { name, version, buses, branches, warnings } = await send(
        "put",
        "/network-cases/{name}",
        { name: target },
        part(file),
      );
      return {
        summary: `${name}, version ${version}: ${number(buses)} buses and ${number(branches)} branches.`,
        view: href("import-limits"),
        warnings,
      };
    },
  },
  systemPart("storage", "A system's storage", /dischargemw/),
  systemPart("load", "A system's hourly load", /loadmw/),
  systemPart("ties", "A system's ties", /forwardmw/),
  systemPart("units", "A system's units", /meanrepairhours/),
];

/**
 * It only fills the choice in. The service reads the file, and refuses one of another kind.
 * @param {File} file
 */
export async function guess(file) {
  const start = await file
    .slice(0, 2048)
    .text()
    .catch(() => "");
  const letters = `${start}${file.name}`.toLowerCase().replace(/[^a-z\d]/g, "");
  const isDocument = /^\s*\{(?!\s*"items")/.test(start);
  return FILE_KINDS.find((kind) => kind.name.endsWith("JSON") === isDocument && kind.sign.test(letters));
}

/** @param {Api["Statistics"]} stored */
export function statisticsStored({ year, version, warnings }) {
  return {
    summary: `Statistics of ${year}, version ${version}.`,
    view: href("statistics", { version: `${year}.${version}` }),
    warnings,
  };
}

/**
 * @param {"load" | "units" | "ties" | "storage"} which
 * @param {string} name
 * @param {RegExp} sign
 * @returns {Kind}
 */
function systemPart(which, name, sign) {
  return {
    name,
    sign,
    target: "System's name",
    store: async ({ file, notation, target }) =>
      system(await send("put", `/systems/{name}/${which}`, { ...notation, name: target }, part(file))),
  };
}

/**
 * With its name, by which NYISO's files are checked.
 * @param {File} file
 */
function part(file) {
  const form = new FormData();
  form.append("file", file);
  return form;
}

/** @param {Blob} file */
function json(file) {
  return new Blob([file], { type: "application/json" });
}

/** @param {Api["Changes"]} counts */
function changes({ added, revised, unchanged }) {
  return `${number(added)} added, ${number(revised)} revised, ${number(unchanged)} unchanged.`;
}

/**
 * @param {Api["Receipt"]} receipt
 * @param {(lastDay: string | undefined) => string} view
 */
function rows(receipt, view) {
  return {
    summary: `Rows: ${changes(receipt)}`,
    view: view(receipt.lastHour && dayOf(receipt.lastHour)),
    warnings: receipt.warnings,
  };
}

/** @param {Api["SystemVersion"]} stored */
function system({ name, version, zones, units, installedMw, peakLoadMw, warnings }) {
  const size = `${zones} zones and ${number(units)} units, with ${number(installedMw)} MW installed against a peak of ${number(peakLoadMw)}`;
  return {
    summary: `${name}, version ${version}: ${size}.`,
    view: href("systems", { system: name, version }),
    warnings,
  };
}

/** @param {{id: string}} started */
function study({ id }) {
  return { summary: "The study is queued.", view: href("study", { id }) };
}

/** @param {Api["ImportedFile"] | undefined} file */
function viewOf(file) {
  const day = file?.lastHour && dayOf(file.lastHour);
  switch (file?.kind) {
    case "ISOLF":
    case "LOAD_FORECAST_REPORT":
    case "GRIDSTATUS_ZONAL_LOAD_FORECAST":
      return href("requirements", { day });
    case "PAL":
    case "PAL_INTEGRATED":
      return href("backtest", { year: day?.slice(0, 4) });

    case "GENBIDS":
      return href("replay");
    case "DAMLBMP_ZONE":
      return href("prices", { day, source: "POSTED", market: "DAY_AHEAD", product: "ENERGY" });
    case "REALTIME_ZONE":
      return href("prices", { day, source: "POSTED", market: "REAL_TIME", product: "ENERGY" });
    case "DAMASP":
    case "DAY_AHEAD_REPORT":
      return href("prices", { day, source: "POSTED", market: "DAY_AHEAD" });
    case "RTASP":
    case "REAL_TIME_REPORT":
      return href("prices", { day, source: "POSTED", market: "REAL_TIME" });
    default:
      return href("data");
  }
}
