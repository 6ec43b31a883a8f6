import { get, send } from "../api.js";
import { lineChart, stepPoints } from "../charts/line-chart.js";
import { choice, field, named, toolbar } from "../parts/controls.js";
import { card, fold, h, note } from "../parts/dom.js";
import { Draft, group, OPTIONAL } from "../parts/draft.js";
import { form } from "../parts/form.js";
import { attempt } from "../parts/notices.js";
import { prose, table, text } from "../parts/table.js";
import { inWords, plain } from "../parts/terms.js";
import { dollars, number, REGIONS, RESERVES } from "../words.js";
import { rerunPanel } from "./rerun.js";

/** @typedef {import("../page.js").Page} Page */

export async function ruleSetNames() {
  return named((await get("/rule-sets")).items.map((it) => it.name));
}

/** @param {Page} page */
export async function ruleSetsView(page) {
  const stored = (await get("/rule-sets")).items;
  const options = stored.map((it) => [`${it.name} ${it.version}`, `${it.name}, version ${it.version}`]).sort();
  /** @param {string} name */
  const newest = (name) => `${name} ${stored.findLast((it) => it.name === name)?.version}`;
  const pair = [page.pin("first", newest("2019")), page.pin("second", newest("2025"))];
  const requirement = page.pin("requirement", "NYCA THIRTY");
  const requirements = Object.keys(REGIONS).flatMap((region) =>
    Object.keys(RESERVES).map((product) => `${region} ${product}`),
  );
  return [
    toolbar(
      choice(page, "Compare", "first", options),
      choice(page, "With", "second", options),
      choice(
        page,
        "Requirement",
        "requirement",
        requirements.map((it) => [it, inWords(it)]),
      ),
    ),
    await attempt(async () => {
      const [first, second] = await Promise.all(pair.map(curvesOf));
      return (
        first &&
        second && [
          comparison(requirement, requirements, [first, second]),
          card(`Rerun a day under ${second.title}`, await rerunPanel(page, second.ruleSet)),
          page.keep(`copy ${second.title}`, () =>
            card(`Edit a copy of ${second.title}`, copyForm(page, second.ruleSet)),
          ),
        ]
      );
    }),
  ];
}

/** @param {string} nameAndVersion */
async function curvesOf(nameAndVersion) {
  const [name, version] = nameAndVersion.split(" ");
  const ruleSet = await get("/rule-sets/{name}", { name, version });
  const steps = (await send("post", "/demand-curves", {}, { rules: ruleSet.name, rulesVersion: ruleSet.version }))
    .items;
  return { ruleSet, steps, title: `${ruleSet.name}, version ${ruleSet.version}` };
}

/**
 * @param {string} requirement
 * @param {string[]} requirements
 * @param {Awaited<ReturnType<typeof curvesOf>>[]} both
 */
function comparison(requirement, requirements, both) {
  /** @type {(side: (typeof both)[number], name: string) => Api["DemandStepRow"][]} */
  const stepsOf = (side, name) => side.steps.filter((it) => it.constraint === name);
  /** @type {(side: (typeof both)[number], name: string) => string} */
  const described = (side, name) =>
    stepsOf(side, name)
      .map((it) => `${dollars(it.price, 0)} to ${number(it.upToMw)}`)
      .join(", ") || "No target";
  const endMw = 1.06 * Math.max(1, ...both.flatMap((side) => stepsOf(side, requirement).map((it) => it.upToMw)));
  const differing = requirements.filter(
    (name) => new Set(both.map((side) => JSON.stringify(stepsOf(side, name)))).size > 1,
  );
  return card(
    `Demand curves of ${inWords(requirement)}`,
    lineChart(`The demand curve of ${inWords(requirement)} under each rule set`, {
      unit: "$/MWh",
      show: dollars,
      axis: "Reserve, MW",
      lines: both.map((side) => ({ name: side.title, points: stepPoints(stepsOf(side, requirement), endMw) })),
    }),
    both.map((side) => note(h("strong", {}, `${side.title}: `), side.ruleSet.rules.description)),
    differing.length === 0
      ? note("At their default targets, the two have the same reserve demand curves.")
      : table("Curves that differ, as each price and the MW up to which it holds", differing, [
          text("Requirement", (it) => it, plain),
          ...both.map((side) => prose(side.title, (/** @type {string} */ it) => described(side, it))),
        ]),
    note(
      "The curves are at each set's default targets, with no uncertainty, scarcity or targets that hold only in some hours.",
    ),
  );
}

/**
 * @param {Page} page
 * @param {Api["RuleSet"]} original
 */
function copyForm(page, { name, version, rules }) {
  const { curves, targetsMw, uncertaintyPrices, regulation, scarcity, senyIncrement, loadShedPrice } = rules;
  const draft = new Draft({
    basedOn: name,
    basedOnVersion: version,
    curves,
    targetsMw,
    uncertaintyPrices,
    regulation,
    scarcity,
    senyIncrement,
    loadShedPrice,
  });
  const copyName = h("input", { required: true, "data-at": "/name" });
  /** @param {string} at */
  const steps = (at) =>
    draft.list(
      "step",
      at,
      () => ({}),
      (step, remove) =>
        toolbar(
          draft.number("From a shortage of, MW", `${step}/fromShortageMw`),
          draft.number("Price, $/MWh", `${step}/price`),
          remove,
        ),
    );
  /** @type {(region: string, product: string) => Child} */
  const curve = (region, product) =>
    group(
      inWords(`${region} ${product}`),
      `/curves/${region}/${product}`,
      toolbar(
        draft.number("Default target, MW", `/targetsMw/${region}/${product}`),
        draft.number("Uncertainty's price, $/MWh", `/uncertaintyPrices/${region}/${product}`),
      ),
      (Boolean(rules.fixedTargetsMw?.[region]?.[product]) ||
        rules.timedTargets.some((it) => it.region === region && it.product === product)) &&
        note("Another target replaces this default in some or all hours, and is copied as it is."),
      steps(`/curves/${region}/${product}`),
    );
  const save = async () => {
    const saved = await send("put", "/rule-sets/{name}", { name: copyName.value.trim() }, draft.value);
    page.change({ first: `${name} ${version}`, second: `${saved.name} ${saved.version}` });
    scrollTo(0, 0);
    return null;
  };
  return form(
    "Save the copy",
    save,
    toolbar(
      field("Name of the copy", copyName),
      draft.text("Description", "/description", { ...OPTIONAL, size: 36 }),
      draft.number("Load is shed at, $/MWh", "/loadShedPrice"),
      draft.number("Scarcity price, $/MWh", "/scarcity/price"),
      draft.number("SENY increment's price, $/MWh", "/senyIncrement/price"),
    ),
    Object.entries(REGIONS).map(([region, place]) =>
      fold(
        `${place}'s curves`,
        Object.keys(RESERVES).map((product) => curve(region, product)),
      ),
    ),
    fold(
      "Regulation's curve",
      group(
        "Regulation",
        "/regulation",
        toolbar(draft.number("Movement multiplier", "/regulation/movementMultiplier")),
        steps("/regulation/steps"),
      ),
    ),
    note("Under the name of one of your own rule sets, it becomes its newest version."),
  );
}
