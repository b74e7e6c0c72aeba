import { fill, h } from "../core/dom.js";

const MOST_SUGGESTED = 12;
let made = 0;

/**
 * Offers the choices that hold what has been typed. The list that is returned must go into the document.
 * @param {HTMLInputElement} input
 * @param {() => Iterable<string>} choices
 */
export function suggestions(input, choices) {
  const list = h("datalist", { id: `suggestions-${++made}` });
  input.setAttribute("list", list.id);
  input.autocomplete = "off";
  input.addEventListener("input", () => {
    const offered = input.value ? bestMatches(input.value, choices()).slice(0, MOST_SUGGESTED) : [];
    fill(
      list,
      offered.map((value) => h("option", { value })),
    );
  });
  return list;
}

/**
 * The very text first, then those that begin with it, then those that hold it.
 * @param {string} typed
 * @param {Iterable<string>} choices
 */
export function bestMatches(typed, choices) {
  const wanted = typed.trim().toLowerCase();
  return d3.sort(
    [...new Set(choices)].filter((choice) => choice.toLowerCase().includes(wanted)),
    (choice) => choice !== typed,
    (choice) => choice.toLowerCase() !== wanted,
    (choice) => !choice.toLowerCase().startsWith(wanted),
  );
}
