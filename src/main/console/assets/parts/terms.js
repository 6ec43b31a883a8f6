// Plain words in place of the API's codes. Each keeps its code, which shows on hover or when codes are switched on.

import { stampOf } from "../clock.js";
import {
  COMPONENTS,
  HORIZONS,
  label,
  lowered,
  MARKET_PRODUCTS,
  MARKETS,
  REGIONS,
  RESERVES,
  STEP_KINDS,
  UNCERTAINTY_PRODUCTS,
  VALUE_FIELDS,
} from "../words.js";
import { h } from "./dom.js";

const WORDS = {
  ...COMPONENTS,
  ...HORIZONS,
  ...MARKETS,
  ...UNCERTAINTY_PRODUCTS,
  ...MARKET_PRODUCTS,
  ...STEP_KINDS,
  ...VALUE_FIELDS,
};

/** Only where a code cannot be part of a user's name. What is quoted, a sample to copy, and the names in a cause or a warning are passed over. */
const CODE = new RegExp(
  [
    /(?<=offer of ).*?(?= at \$)|(?<=among them ).*|(?<=Write it like |offset, like )\S+|(?<!\w)'[^']*'/,
    /\b(?:NYCA|EAST|SENY|NYC|LI) (?:SPIN|TEN|THIRTY)\b/,
    /(?<=\bthe )[A-Z]+(?= offer)|(?<=curve's )[A-Z_]+(?= step)|^REGULATION\b|\bSCARCITY(?= [A-K])/,
    /\b(?:NET_LOAD|(?:LAND|OFFSHORE)_WIND|DAY_AHEAD(?:_30)?|REAL_TIME(?:_[13]0)?|AHEAD_[36]0)\b/,
    /(?<=(?:LOAD|WIND|SOLAR) (?:\w+Mw, )*)\w+Mw\b|(?<=above )capacityMw/,
    /\b\d{4}-\d\d-\d\dT\d\d:\d\d:00-0[45]:00/,
    /(?<![A-Z\d] )\bSOLAR\b(?! [A-Z\d]+\b)/,
  ]
    .map((part) => part.source)
    .join("|"),
  "g",
);

/**
 * @param {string} words
 * @param {string} code
 */
export function term(words, code) {
  return h("span", { "data-code": code, title: code }, words);
}

/**
 * A sentence or a name that the service wrote.
 * @param {string} text
 * @returns {Child}
 */
export function plain(text) {
  return partsOf(text).map(({ words, code }) => (code ? term(words, code) : words));
}

/**
 * The same, where only text will do.
 * @param {string} text
 */
export function inWords(text) {
  return partsOf(text)
    .map((part) => part.words)
    .join("");
}

/** @param {string} text */
function partsOf(text) {
  /** @type {{words: string, code?: string}[]} */
  const parts = [];
  let from = 0;
  for (const { 0: code, index } of text.matchAll(CODE)) {
    const before = text.slice(0, index);
    const words = /(offer of|among them|like) $/.test(before) ? undefined : wordsFor(code, /^$|[.;] $/.test(before));
    if (words) {
      parts.push({ words: text.slice(from, index) }, { words, code });
      from = index + code.length;
    }
  }
  return [...parts, { words: text.slice(from) }];
}

/**
 * @param {string} code
 * @param {boolean} startsSentence
 */
function wordsFor(code, startsSentence) {
  const [region = "", product] = code.split(" ");
  if (product && Object.hasOwn(REGIONS, region)) {
    return `${label(REGIONS, region)} ${lowered(label(RESERVES, product))}`;
  }
  if (/^\d/.test(code)) {
    return stampOf(code);
  }
  const words = label(WORDS, code);
  return words === code ? undefined : startsSentence ? words : lowered(words);
}

export function codesButton() {
  const button = h("button", { type: "button", "aria-pressed": "false" }, "Show codes");
  button.addEventListener("click", () => {
    button.ariaPressed = `${document.body.classList.toggle("codes")}`;
  });
  return button;
}
