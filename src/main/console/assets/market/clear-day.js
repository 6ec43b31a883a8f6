import { get, send } from "../api.js";
import { dayInWords, dayOf, hoursOf } from "../clock.js";
import { href } from "../page.js";
import { field, numberInput, select, toolbar } from "../parts/controls.js";
import { card, h, link, note, tiles } from "../parts/dom.js";
import { Draft } from "../parts/draft.js";
import { form } from "../parts/form.js";
import { attempt, nothing, warnings } from "../parts/notices.js";
import { numeric, table, text } from "../parts/table.js";
import { showStarted, studyOfKind } from "../studies/outcome.js";
import { dollars, PERCENTILES, percent } from "../words.js";
import { ruleSetNames } from "./rule-sets.js";
import { schedules } from "./schedules.js";

/** @typedef {import("../page.js").Page} Page */

/** @param {Page} page */
export async function clearDayView(page) {
  const offers = page.holding("OFFERS");
  if (!offers) {
    return noOffers();
  }
  const rules = await ruleSetNames();
  const draft = new Draft({
    date: page.settings.day ?? offers.lastDay,
    rules: "2025",
    regulationMw: 200,
    relativeGap: 0.001,
    timeLimitSeconds: 120,
  });
  const uncertainty = select(
    undefined,
    { "": "Not bought", ...PERCENTILES },
    (await get("/statistics")).items.length > 0 ? "0.95" : "",
  );
  uncertainty.dataset.at = "/storedUncertainty";
  const imports = numberInput(undefined, "", { required: false, placeholder: 0, "data-at": "/netImportsMw" });
  const start = () =>
    showStarted(
      page,
      send(
        "post",
        "/commitment-studies",
        {},
        {
          ...draft.value,
          storedUncertainty: uncertainty.value ? { percentile: Number(uncertainty.value) } : undefined,
          netImportsMw: imports.value
            ? hoursOf(draft.value.date).map((hour) => ({ hourBeginning: new Date(hour), mw: imports.valueAsNumber }))
            : undefined,
        },
      ),
    );
  return [
    page.keep("form", () =>
      card(
        "Commit and price a day from its stored offers",
        form(
          "Clear the day",
          start,
          toolbar(
            draft.text("Day", "/date", { type: "date" }),
            draft.choice("Rule set", "/rules", rules),
            field("Uncertainty reserves", uncertainty),
            draft.number("Regulation, MW", "/regulationMw"),
            field("Net imports, MW", imports),
            draft.percent("Gap", "/relativeGap"),
            draft.number("Time limit, seconds", "/timeLimitSeconds"),
          ),
          note(
            `Offers are stored from ${offers.firstDay} to ${offers.lastDay}. Load is the day's forecast. NYISO's masked offers have no zones or ramps, so `,
            link(href("replay"), "replay those"),
            " instead.",
          ),
        ),
      ),
    ),
    await studyOfKind(page, "COMMITMENT", commitmentResult),
  ];
}

export function noOffers() {
  return nothing(
    "No offers are stored. ",
    link(href("data"), "Upload resources, offers and a forecast"),
    ", or NYISO's bid files.",
  );
}

/**
 * @param {Api["CommitmentRequest"]} request
 * @param {Api["CommitmentResult"]} result
 */
export async function commitmentResult(request, result) {
  const day = request.date ?? (request.intervals?.[0] && dayOf(request.intervals[0].start));
  const { clearing } = result;
  return [
    h("h2", { class: "part" }, `The commitment of ${day && dayInWords(day)}`),
    warnings(result.warnings),
    tiles([
      ["Cost", dollars(result.costDollars, 0), `Within ${percent(result.gap, 2)} of the least`],
      ["Unrecovered", dollars(result.unrecoveredDollars, 0), "What prices fail to repay"],
      [
        "Prices",
        link(href("prices", { day, market: "DAY_AHEAD", source: clearing, product: "ENERGY" }), `${day}`),
        `Under rules ${request.rules}`,
      ],
      ["Settlement", link(href("settlement", { day, clearing }), "By resource")],
    ]),
    await attempt(() => schedules(clearing, new Map(result.units.map((it) => [it.name, it.online])))),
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
