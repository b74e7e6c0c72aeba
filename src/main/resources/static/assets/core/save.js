import { h } from "./dom.js";

const LONGEST_NAME = 80;

/**
 * Hands the browser a file. Files are fetched and not linked, because a link cannot carry the API key.
 * @param {Blob} content
 * @param {string} title
 * @param {string} extension
 */
export function save(content, title, extension) {
  const words = title.replace(/\.(xlsx?|csv|json)\b/gi, "").match(/[\p{L}\p{M}\p{N}_]+/gu) ?? [];
  const href = URL.createObjectURL(content);
  h("a", { href, download: `${words.join("-").slice(0, LONGEST_NAME)}.${extension}` }).click();
  // Some browsers read the address only once the user has chosen where to save.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * @param {(string | number | undefined)[][]} rows
 * @param {string} title
 */
export function saveCsv(rows, title) {
  // The apostrophe keeps a spreadsheet from running a text as a formula, and the mark tells it the encoding.
  const cell = (/** @type {string | number | undefined} */ value) =>
    typeof value === "string" && /^\s*[=+\-@]|^[\t\r]/.test(value) ? `'${value}` : String(value ?? "");
  const text = d3.csvFormatRows(rows.map((row) => row.map(cell)));
  save(new Blob([`\uFEFF${text}\n`], { type: "text/csv" }), title, "csv");
}
