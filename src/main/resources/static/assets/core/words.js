// How numbers, times and codes are written.

const LOCALE = "en-US";
const WHOLE = new Intl.NumberFormat(LOCALE, { maximumFractionDigits: 0 });
const TENTHS = new Intl.NumberFormat(LOCALE, { maximumFractionDigits: 1 });
const CENTS = new Intl.NumberFormat(LOCALE, { maximumFractionDigits: 2, minimumFractionDigits: 2 });
const SMALL = new Intl.NumberFormat(LOCALE, { maximumSignificantDigits: 4 });
const MOMENT = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

export const NONE = "–";

/** @param {number | undefined} value */
export function number(value) {
  if (value === undefined) return NONE;
  return (Math.abs(value) < 100 ? SMALL : WHOLE).format(value).replace("-", "−");
}

/** @param {number} value */
export function miles(value) {
  return value < 10 ? number(value) : WHOLE.format(value);
}

/**
 * Rounds down, since a proven bound must not be overstated.
 * @param {number | undefined} value
 */
export function lowerBound(value) {
  return number(value !== undefined && value >= 100 ? Math.floor(value) : value);
}

/** @param {number} value */
export function signed(value) {
  return (value > 0 ? "+" : "") + number(value);
}

/** @param {number | undefined} value */
export function percent(value) {
  return value === undefined ? NONE : `${value.toFixed(1)}%`;
}

/**
 * Rounds up, since a proven gap must not be understated.
 * @param {number | undefined} value
 */
export function gap(value) {
  return value === undefined ? NONE : `${CENTS.format(Math.max(0, Math.ceil(value * 100 - 1e-7)) / 100)}%`;
}

/**
 * @param {number} amount
 * @param {string} noun
 */
export function count(amount, noun) {
  return `${number(amount)} ${noun}${amount === 1 ? "" : "s"}`;
}

/** @param {number | undefined} seconds */
export function duration(seconds) {
  if (seconds === undefined) return NONE;
  if (seconds < 1) return `${Number(seconds.toPrecision(2))} s`;
  if (seconds < 10) return `${TENTHS.format(seconds)} s`;
  const whole = Math.round(seconds);
  if (whole < 60) return `${whole} s`;
  const [parts, large, small] = whole < 3600 ? [whole, "min", "s"] : [Math.round(whole / 60), "h", "min"];
  return `${Math.floor(parts / 60)} ${large}${parts % 60 === 0 ? "" : ` ${parts % 60} ${small}`}`;
}

/** @param {string | undefined} time */
export function moment(time) {
  return time === undefined ? NONE : MOMENT.format(new Date(time));
}

/**
 * NOW_CARRIED and timeLimitSeconds as "Now carried" and "Time limit seconds".
 * @param {string} code
 */
export function spelled(code) {
  const words = code
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .replaceAll("_", " ")
    .toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/**
 * For drawings, where text cannot wrap.
 * @param {string} text
 * @param {number} most
 */
export function clipped(text, most) {
  const letters = [...text];
  return letters.length <= most ? text : `${letters.slice(0, Math.max(1, most - 1)).join("")}…`;
}

/** @param {Job} job */
export function jobName(job) {
  return job.name ?? job.instanceName ?? `Job ${job.id.slice(0, 8)}`;
}

/** @param {SearchParameters} parameters */
export function settings(parameters) {
  return Object.entries(parameters)
    .map(([name, value]) => `${spelled(name).toLowerCase()} ${value}`)
    .join(", ");
}
