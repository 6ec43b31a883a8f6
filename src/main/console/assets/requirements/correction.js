import { get, send } from "../api.js";
import { lineChart } from "../charts/line-chart.js";
import { HOUR, stampOf } from "../clock.js";
import { href, refresh } from "../page.js";
import { named, toolbar } from "../parts/controls.js";
import { card, fill, fold, h, link, note } from "../parts/dom.js";
import { Draft } from "../parts/draft.js";
import { form } from "../parts/form.js";
import { warnings } from "../parts/notices.js";
import { plain } from "../parts/terms.js";
import { COMPONENTS, label, lowered, megawatts, VALUE_FIELDS } from "../words.js";

/** A longer fault is better corrected by uploading a file. */
const MAX_HOURS = 48;
const HOURS_AROUND = 12;

/**
 * What the service said of the last value stored, such as that it was left out. It outlasts the drawing of the new report.
 * @param {import("../page.js").Page} page
 */
export function correctionWarnings(page) {
  return page.keep(`warnings ${page.settings.correct}`, () => h("div", { class: "stack" }));
}

/**
 * Shows a finding among its neighbouring hours, and replaces or removes its values.
 * @param {import("../page.js").Page} page
 * @param {Api["QualityRow"]} finding
 */
export async function correctionCard(page, finding) {
  const { component, field: name, firstHour, lastHour } = finding;
  const route = name === "forecastMw" ? "/forecasts" : "/history";
  const zones = finding.zones?.match(/[A-K]/g) ?? [];
  const start = Date.parse(firstHour);
  const hours = Array.from(
    { length: Math.min(MAX_HOURS, (Date.parse(lastHour) - start) / HOUR + 1) },
    (_, i) => start + i * HOUR,
  );
  const around = Array.from({ length: hours.length + 2 * HOURS_AROUND }, (_, i) => start + (i - HOURS_AROUND) * HOUR);
  const { items } = await get(route, {
    from: around[0],
    to: start + (hours.length + HOURS_AROUND) * HOUR,
    component,
    zone: zones,
  });
  const stored = new Map(
    items.map((it) => [`${Date.parse(it.hourBeginning)} ${it.zone ?? ""}`, Reflect.get(it, name)]),
  );
  const draft = new Draft({ items: [{ hourBeginning: new Date(start).toISOString(), component, zone: zones[0] }] });
  const what = `${label(COMPONENTS, component)}, ${lowered(label(VALUE_FIELDS, name))}`;
  /** @param {Api["Warning"][]} raised */
  const done = (raised) => {
    fill(correctionWarnings(page), warnings(raised));
    refresh();
    return null;
  };
  const replace = async () => done((await send("post", route, {}, draft.value)).warnings);
  const cleared =
    route === "/forecasts"
      ? `the forecast of ${zones.join(", ")}, and any capacity stored with it`
      : zones.length > 0
        ? `this value in ${zones.join(", ")}, and the state's if that was their sum`
        : "this value for the state and for every zone";
  const remove = async () => {
    const field = route === "/history" ? name : undefined;
    await send("delete", route, { from: firstHour, to: Date.parse(lastHour) + HOUR, component, zone: zones, field });
    return done([]);
  };
  return card(
    `Correct: ${what}`,
    h("p", {}, plain(finding.detail)),
    lineChart(`${what}, in the hours around the fault`, {
      unit: "MW",
      show: megawatts,
      lines: (zones.length > 0 ? zones : [""]).map((zone) => ({
        name: zone ? `Zone ${zone}` : "Statewide",
        points: around.map((hour) => [hour, stored.get(`${hour} ${zone}`)]),
      })),
    }),
    form(
      "Store this value",
      replace,
      toolbar(
        draft.choice(
          "Hour beginning",
          "/items/0/hourBeginning",
          hours.map((it) => new Date(it).toISOString()).map((it) => [it, stampOf(it)]),
        ),
        zones.length > 0 && draft.choice("Zone", "/items/0/zone", named(zones)),
        draft.number("The right value, MW", `/items/0/${name}`),
      ),
    ),
    finding.effect === "SUSPECT" &&
      finding.fault !== "ZONES_DIFFER" &&
      fold(
        "Or remove what is stored",
        form(
          "Remove the values",
          remove,
          note(`From ${stampOf(firstHour)} to the hour beginning ${stampOf(lastHour)}, this clears ${cleared}.`),
        ),
      ),
    note(
      "Earlier states are kept. Statistics stay as they are until they are ",
      link(href("data"), "computed again"),
      ".",
    ),
  );
}
