// How the API's numbers and names read on the page.

/** @type {Map<number, Intl.NumberFormat>} */
const FORMATS = new Map();

/**
 * @param {number} value
 * @param {number} [digits]
 */
export function number(value, digits = 0) {
  const format =
    FORMATS.get(digits) ??
    new Intl.NumberFormat("en-US", {
      minimumFractionDigits: digits,
      maximumFractionDigits: digits,
      signDisplay: "negative",
    });
  FORMATS.set(digits, format);
  return format.format(value).replace("-", "−");
}

/**
 * @param {number} share
 * @param {number} [digits]
 */
export function percent(share, digits = 1) {
  return `${number(100 * share, digits)}%`;
}

/**
 * @param {number} value
 * @param {number} [digits]
 */
export function dollars(value, digits = 2) {
  return number(value, digits).replace(/^−?/, "$&$$");
}

/**
 * To three figures, so that a small risk does not read as none.
 * @param {number} value
 */
export function figures(value) {
  return number(value, decimalsFor(value, 3));
}

/**
 * As far as the error's second figure.
 * @param {Api["Estimate"]} estimate
 */
export function withError({ mean, standardError }) {
  const digits = standardError > 0 ? decimalsFor(standardError, 2) : decimalsFor(mean, 3);
  return `${number(mean, digits)} ± ${number(standardError, digits)}`;
}

/**
 * @param {number} value
 * @param {number} significant
 */
function decimalsFor(value, significant) {
  return value === 0 ? 0 : Math.min(12, Math.max(0, significant - 1 - Math.floor(Math.log10(Math.abs(value)))));
}

export const REGIONS = { NYCA: "NYCA", EAST: "East", SENY: "SENY", NYC: "New York City", LI: "Long Island" };
export const RESERVES = { SPIN: "Spinning reserve", TEN: "10-minute reserve", THIRTY: "30-minute reserve" };
export const MARKET_PRODUCTS = { ENERGY: "Energy", REGULATION: "Regulation", ...RESERVES };
export const MARKETS = { DAY_AHEAD: "Day-ahead", REAL_TIME: "Real-time" };
export const COMPONENTS = {
  NET_LOAD: "Net load",
  LAND_WIND: "Land wind",
  OFFSHORE_WIND: "Offshore wind",
  SOLAR: "Solar",
};
export const HORIZONS = { DAY_AHEAD: "Day-ahead", AHEAD_60: "60 minutes ahead", AHEAD_30: "30 minutes ahead" };
export const SIZING_METHODS = { ANNUAL: "Annual (NYISO)", BLENDED: "Blended", ADAPTIVE: "Adaptive" };
export const PERCENTILES = { 0.9: "90%", 0.95: "95%", 0.975: "97.5%", 0.99: "99%" };
export const LCR_METHODS = { OPTIMIZED: "Least cost", PROPORTIONAL: "Proportional", GIVEN: "As given" };
export const LOLE_INDICES = { LOLE_DAYS: "Days with any short hour", LOLE_DAILY_PEAK_DAYS: "Days short at the peak" };
export const UNCERTAINTY_PRODUCTS = {
  DAY_AHEAD_30: "Day-ahead 30-minute",
  REAL_TIME_30: "Real-time 30-minute",
  REAL_TIME_10: "Real-time 10-minute",
};
export const VALUE_FIELDS = {
  actualMw: "Actual",
  dayAheadMw: "Day-ahead forecast",
  ahead60Mw: "Forecast 60 minutes ahead",
  ahead30Mw: "Forecast 30 minutes ahead",
  capacityMw: "Capacity",
  forecastMw: "Zonal forecast",
};
export const STEP_KINDS = {
  TARGET: "Target",
  SENY_INCREMENT: "SENY increment",
  UNCERTAINTY: "Uncertainty",
  SCARCITY: "Scarcity",
};
export const STUDY_KINDS = {
  LCR: "LCR study",
  ADEQUACY: "Loss-of-load study",
  SENSITIVITY: "Sensitivity study",
  ACCREDITATION: "Accreditation study",
  COMMITMENT: "Commitment study",
  IMPORT_LIMIT: "Import limit study",
  REPLAY: "Replay",
};

/**
 * @param {Record<string, string>} labels
 * @param {string} name
 */
export function label(labels, name) {
  return (Object.hasOwn(labels, name) && labels[name]) || name;
}

const PROPER_NAMES = "NYISO NYCA SENY LBMP LBMPs LCR LCRs LOLE IRM CONE MW DC UTC"
  .split(" ")
  .concat("New York", "Millwood");
const PROPER = new RegExp(`\\b(${PROPER_NAMES.join("|")})\\b`, "gi");

/**
 * NO_HISTORY as "No history".
 * @param {string} constant
 */
export function sentence(constant) {
  const words = constant.charAt(0) + constant.slice(1).toLowerCase().replaceAll("_", " ");
  return words.replace(
    PROPER,
    (word) => PROPER_NAMES.find((name) => name.toLowerCase() === word.toLowerCase()) ?? word,
  );
}

/** @param {number} value */
export function megawatts(value) {
  return `${number(value)} MW`;
}

/**
 * For the middle of a sentence. Initials stay as they are.
 * @param {string} words
 */
export function lowered(words) {
  return words.replace(/^[A-Z](?![A-Z])/, (first) => first.toLowerCase());
}

/**
 * Such as "J 200, K −50", or "" for none.
 * @param {Record<string, number>} mwByZone
 */
export function zonalAmounts(mwByZone) {
  return Object.entries(mwByZone)
    .map(([zone, mw]) => `${zone} ${number(mw)}`)
    .join(", ");
}
