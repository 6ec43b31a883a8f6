import { get, send } from "../api.js";
import { systemDiagram } from "../charts/system-diagram.js";
import { href } from "../page.js";
import { choice, named, toolbar } from "../parts/controls.js";
import { card, columns, link, note, tiles } from "../parts/dom.js";
import { form } from "../parts/form.js";
import { attempt, nothing } from "../parts/notices.js";
import { numeric, table, text } from "../parts/table.js";
import { showStarted, studyOutcome } from "../studies/outcome.js";
import { hasEnded, isAlive } from "../studies/progress.js";
import { figures, megawatts, number, percent } from "../words.js";
import { riskResult } from "./risk.js";

/** Nothing indexes studies by their system, so this many of the newest are looked at. */
const CANDIDATES = 20;

/** @typedef {import("../page.js").Page} Page */

export function noSystem() {
  return nothing("No power system is stored. ", link(href("data"), "Upload one"), ".");
}

/**
 * @param {string} name
 * @param {number | string} [version]
 */
export async function systemParts(name, version) {
  const [zones, ties] = await Promise.all([
    get("/systems/{name}/zones", { name, version }),
    get("/systems/{name}/ties", { name, version }),
  ]);
  return { zones: zones.items, ties: ties.items };
}

/** @param {Page} page */
export async function systemsView(page) {
  const stored = (await get("/systems")).items.reverse();
  if (!stored[0]) {
    return noSystem();
  }
  const name = page.pin("system", stored[0].name);
  const versions = stored.filter((it) => it.name === name);
  const version = page.pin("version", `${versions[0]?.version ?? 1}`);
  const summary = versions.find((it) => `${it.version}` === version);
  const pickers = toolbar(
    choice(page, "System", "system", named(stored.map((it) => it.name)), ["version", "id"]),
    choice(page, "Version", "version", named(versions.map((it) => `${it.version}`)), ["id"]),
  );
  return [
    pickers,
    summary
      ? await attempt(() => systemDetail(page, summary))
      : nothing("The link's system is not stored. Pick another."),
  ];
}

/**
 * @param {Page} page
 * @param {Api["SystemRow"]} summary
 */
async function systemDetail(page, { name, version, installedMw, peakLoadMw, units }) {
  const [{ zones, ties }, fleet, study] = await Promise.all([
    systemParts(name, version),
    get("/systems/{name}/units", { name, version }),
    riskStudy(page, name, version),
  ]);
  const risk = /** @type {Api["AdequacyResult"] | undefined} */ (study?.result);
  /** @param {string} zone */
  const riskIn = (zone) => risk?.zones.find((it) => it.name === zone);
  /** @param {string} tie */
  const binding = (tie) => risk?.ties.find((it) => it.name === tie);
  const simulate = () =>
    showStarted(page, send("post", "/adequacy-studies", {}, { system: name, systemVersion: version, years: 10_000 }));
  return [
    tiles([
      ["Installed", megawatts(installedMw), `${number(units)} units`],
      ["Peak load", megawatts(peakLoadMw)],
      ["Margin", percent(installedMw / peakLoadMw - 1)],
      ["Risk from", study ? link(href("study", { id: study.id }), `Study ${study.number}`) : "No study yet"],
    ]),
    card(
      "Zones and ties",
      systemDiagram(zones, ties, risk),
      risk
        ? note(
            "A zone shows the days a year that it is short, and has a heavier ring the more that is. A tie that binds in a shortage is solid, and shows for how many hours a year. The others are dotted. Very small figures are left to the tables.",
          )
        : (!study || hasEnded(study)) &&
            form(
              "Simulate the risk",
              simulate,
              note("A simulation of 10,000 years shows where the risk lies, and which ties bind."),
            ),
      columns(
        table("Zones", zones, [
          text("Zone", (it) => (it.external ? `${it.name} (neighbour)` : it.name)),
          numeric(
            "Units, MW",
            (it) => fleet.items.reduce((mw, unit) => mw + (unit.zone === it.name ? unit.capacityMw : 0), 0),
            0,
          ),
          numeric("Days short a year", (it) => riskIn(it.name)?.loleDays.mean, figures),
          numeric("Unserved MWh", (it) => riskIn(it.name)?.eueMwh.mean, figures),
        ]),
        ties.length > 0 &&
          table("Ties", ties, [
            text("Tie", (it) => it.name),
            text("From", (it) => it.from),
            text("To", (it) => it.to),
            numeric("Forward, MW", (it) => it.forwardMw, 0),
            numeric("Reverse, MW", (it) => it.reverseMw, 0),
            numeric("Binds forward, hours", (it) => binding(it.name)?.forwardHours.mean, figures),
            numeric("Binds in reverse, hours", (it) => binding(it.name)?.reverseHours.mean, figures),
          ]),
      ),
    ),
    study && (await studyOutcome(page, study, riskResult)),
  ];
}

/**
 * The link's study of this system, or else the newest of the system as it stands.
 * @param {Page} page
 * @param {string} system
 * @param {number} version
 */
async function riskStudy(page, system, version) {
  const all = (await get("/studies", { kind: "ADEQUACY" })).items.reverse();
  const alive = all.filter((it) => isAlive(it));
  for (const { id } of [...all.filter((it) => it.id === page.settings.id), ...alive.slice(0, CANDIDATES)]) {
    const study = await get("/studies/{id}", { id });
    const request = /** @type {Api["AdequacyRequest"]} */ (study.request);
    const isAdjusted = Object.keys(request.adjustmentsMw ?? {}).length > 0;
    if (request.system === system && request.systemVersion === version && (id === page.settings.id || !isAdjusted)) {
      page.settings.id = undefined;
      page.pin("id", id);
      return study;
    }
  }
  return undefined;
}
