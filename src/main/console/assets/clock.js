// New York's clock, wherever the browser is. Instants are epoch milliseconds or ISO 8601 text.

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;

const PARTS = new Intl.DateTimeFormat("en-US", {
  timeZone: "America/New_York",
  year: "numeric",
  month: "2-digit",
  day: "2-digit",
  hour: "2-digit",
  minute: "2-digit",
  second: "2-digit",
  hourCycle: "h23",
  timeZoneName: "short",
});
const LONG_DAY = new Intl.DateTimeFormat("en-US", { timeZone: "UTC", dateStyle: "full" });

export const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

/** @param {number | string} instant */
function parts(instant) {
  return Object.fromEntries(PARTS.formatToParts(new Date(instant)).map((part) => [part.type, part.value]));
}

/** @param {number | string} instant */
export function dayOf(instant) {
  const { year, month, day } = parts(instant);
  return `${year}-${month}-${day}`;
}

/** @param {number | string} instant */
export function hourOf(instant) {
  return Number(parts(instant).hour);
}

/**
 * With EDT or EST, since one night a year has two of 01:00.
 * @param {number | string} instant
 */
export function timeOf(instant) {
  const { hour, minute, second, timeZoneName } = parts(instant);
  return `${hour}:${minute}${second === "00" ? "" : `:${second}`} ${timeZoneName}`;
}

/** @param {string} instant */
export function stampOf(instant) {
  return `${dayOf(instant)} ${timeOf(Math.floor(Date.parse(instant) / MINUTE) * MINUTE)}`;
}

/** @param {string} day */
export function isDay(day) {
  return /^\d{4}-\d\d-\d\d$/.test(day) && Date.parse(day) > 0 && plusDays(day, 0) === day;
}

/** @param {string} day */
export function dayInWords(day) {
  return LONG_DAY.format(new Date(day));
}

/**
 * @param {string} day
 * @param {number} days
 */
export function plusDays(day, days) {
  return new Date(Date.parse(day) + days * 24 * HOUR).toISOString().slice(0, 10);
}

/**
 * The beginnings of its 23, 24 or 25 hours.
 * @param {string} day
 */
export function hoursOf(day) {
  return Array.from({ length: 30 }, (_, hour) => Date.parse(day) + hour * HOUR).filter((hour) => dayOf(hour) === day);
}
