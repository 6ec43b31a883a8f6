import { Problem } from "../api.js";
import { isDay, plusDays } from "../clock.js";
import { Page } from "../page.js";
import { h } from "./dom.js";

/** @typedef {Record<string, string> | string[][]} Options labels by value, or as pairs where order matters */

/** @param {Child[]} children */
export function toolbar(...children) {
  return h("div", { class: "toolbar" }, children);
}

/**
 * @param {string} name
 * @param {HTMLElement} control
 */
export function field(name, control) {
  return h("label", { class: "field" }, h("span", {}, name), control);
}

/**
 * A value that is not among the options is added, so that the control never names what is not shown.
 * @param {string | undefined} id
 * @param {Options} options
 * @param {string} value
 */
export function select(id, options, value) {
  const all = new Map((Array.isArray(options) ? options : Object.entries(options)).map(([it, name]) => [it, name]));
  all.set(value, all.get(value) ?? value);
  return h(
    "select",
    { id },
    [...all].map(([it, name]) => h("option", { value: it, selected: it === value }, name)),
  );
}

/**
 * A choice that is kept in the address.
 * @param {Page} page
 * @param {string} name
 * @param {string} setting
 * @param {Options} options
 * @param {string[]} [resets] the settings that no longer apply once it changes
 */
export function choice(page, name, setting, options, resets = []) {
  const control = select(setting, options, page.settings[setting] ?? "");
  control.addEventListener("change", () => page.change({ ...cleared(resets), [setting]: control.value }));
  return field(name, control);
}

/**
 * A date that is kept in the address.
 * @param {Page} page
 * @param {string} name
 * @param {string} setting
 * @param {string[]} [resets]
 */
export function dateChoice(page, name, setting, resets = []) {
  const day = page.settings[setting] ?? "";
  const input = h("input", {
    id: setting,
    type: "date",
    required: true,
    value: day,
    min: "1990-01-01",
    max: "2099-12-31",
  });
  const apply = () =>
    input.value !== day && input.validity.valid && page.change({ ...cleared(resets), [setting]: input.value });
  // Each digit typed is a change, so typing counts only on Enter or on leaving.
  let typing = false;
  input.addEventListener("pointerdown", () => {
    typing = false;
  });
  input.addEventListener("keydown", (event) => {
    typing = true;
    if (event.key === "Enter" && input.reportValidity()) {
      apply();
    }
  });
  input.addEventListener("change", () => typing || apply());
  input.addEventListener("blur", () => {
    if (!input.validity.valid) {
      input.value = day;
    }
    apply();
  });
  return field(name, input);
}

/**
 * @param {Page} page
 * @param {string[]} [resets]
 */
export function dayPicker(page, resets = []) {
  const day = page.settings.day ?? "";
  /** @param {string} other */
  const go = (other) => isDay(other) && page.change({ ...cleared(resets), day: other });
  /** @type {(id: string, name: string, mark: string, days: number) => HTMLElement} */
  const step = (id, name, mark, days) =>
    h(
      "button",
      {
        id,
        type: "button",
        "aria-label": name,
        disabled: !isDay(day),
        onclick: () => go(plusDays(new Page(location.hash).settings.day ?? day, days)),
      },
      mark,
    );
  return h(
    "div",
    { class: "day" },
    step("earlier", "Previous day", "‹", -1),
    dateChoice(page, "Day", "day", resets),
    step("later", "Next day", "›", 1),
  );
}

/** @param {string[]} settings */
function cleared(settings) {
  return Object.fromEntries(settings.map((it) => [it, null]));
}

/**
 * Options that are their own labels, each once.
 * @param {string[]} names
 */
export function named(names) {
  return [...new Set(names)].map((name) => [name, name]);
}

/** @param {string} day */
export function requireDay(day) {
  if (!isDay(day)) {
    throw new Problem("The link's day cannot be read", [{ detail: "Pick one, or write it like 2026-07-15." }]);
  }
}

/**
 * @param {string | undefined} id
 * @param {number | string} value
 * @param {Parameters<typeof h>[1]} [attributes]
 */
export function numberInput(id, value, attributes) {
  return h("input", { id, type: "number", step: "any", required: true, value, ...attributes });
}
