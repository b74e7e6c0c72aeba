// What a table's search and its column filters let through.

/** Such as t10, which is not the beginning of t100. */
const NUMBERED_ID = /^\p{L}*\d+$/u;
const FIGURE = String.raw`(-?\d*\.?\d+)`;
const COMPARISON = new RegExp(`^(<=|>=|<|>|=|)${FIGURE}$`);
const RANGE = new RegExp(`^${FIGURE}(?:-|–|to|\\.\\.)${FIGURE}$`);

/** @type {(text: string) => string[]} */
const wordsOf = (text) => text.toLowerCase().match(/[^\s,;:()]+/g) ?? [];

/**
 * Every typed word must be there: whole if any of the texts has it whole, and otherwise as part of a word.
 * @param {string} typed
 * @param {string[]} texts
 */
export function matchWords(typed, texts) {
  const candidates = texts.map(wordsOf);
  const wanted = wordsOf(typed).map((word) => ({
    word,
    whole: NUMBERED_ID.test(word) || candidates.some((words) => words.includes(word)),
  }));
  return candidates.map((words) =>
    wanted.every(({ word, whole }) => (whole ? words.includes(word) : words.some((own) => own.includes(word)))),
  );
}

/**
 * Figures are matched by "12", ">12", "<=12" or "10-20". A text that is typed in full matches only itself.
 * @param {string} typed
 * @param {(string | number | undefined)[]} values
 */
export function matchValues(typed, values) {
  if (values.some((value) => typeof value === "number")) {
    const holds = condition(typed.replace(/[\s,%]/g, "").replaceAll("−", "-"));
    return values.map((value) => typeof value === "number" && holds(value));
  }
  const texts = values.map((value) => String(value ?? "").toLowerCase());
  const exact = typed.trim().toLowerCase();
  return texts.includes(exact) ? texts.map((text) => text === exact) : matchWords(typed, texts);
}

/**
 * @param {string} typed
 * @returns {(value: number) => boolean}
 */
function condition(typed) {
  const range = RANGE.exec(typed);
  if (range) return (value) => value >= Number(range[1]) && value <= Number(range[2]);
  const [, sign = "", figure] = COMPARISON.exec(typed) ?? [];
  // A sign alone is a condition that is still being typed.
  if (figure === undefined) return () => /^[<>=-]*$/.test(typed);
  const limit = Number(figure);
  if (sign.startsWith("<")) return (value) => value < limit || (sign === "<=" && value === limit);
  if (sign.startsWith(">")) return (value) => value > limit || (sign === ">=" && value === limit);
  return (value) => value === limit || Math.round(value) === limit;
}
