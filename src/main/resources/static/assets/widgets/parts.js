// Small pieces that every view is made of.

import { h } from "../core/dom.js";
import { isUnfinished } from "../core/effort.js";
import { spelled } from "../core/words.js";

/**
 * @param {string} title
 * @param {Content} [note]
 * @param {Content} [actions]
 */
export function pageHead(title, note, actions) {
  return h(
    "header",
    { class: "page-head" },
    h("div", {}, h("h1", { tabindex: -1 }, title), note && h("p", { class: "muted" }, note)),
    actions && h("div", { class: "actions" }, actions),
  );
}

/**
 * @param {Content} title
 * @param {Content} note
 * @param {...Content} content
 */
export function card(title, note, ...content) {
  return h(
    "section",
    { class: "card" },
    h("header", {}, h("h2", {}, title), note && h("p", { class: "muted" }, note)),
    content,
  );
}

/** @param {...[label: string, value: string, note?: Content]} entries */
export function figures(...entries) {
  return h(
    "dl",
    { class: "figures" },
    entries.map(([label, value, note]) =>
      h("div", {}, h("dt", {}, label), h("dd", {}, value), note && h("dd", { class: "note" }, note)),
    ),
  );
}

/** @param {[label: string, value: Content][]} entries */
export function facts(entries) {
  return h(
    "dl",
    { class: "facts" },
    entries.map(([label, value]) => h("div", {}, h("dt", {}, label), h("dd", {}, value))),
  );
}

/**
 * @param {string} text
 * @param {"good" | "busy" | "warn" | "bad" | "plain"} [tone]
 */
export function badge(text, tone = "plain") {
  return h("span", { class: `badge ${tone}` }, text);
}

/** @param {string} status of a job, a run or an experiment */
export function statusBadge(status) {
  if (status === "SUCCEEDED") return badge("Done", "good");
  return badge(spelled(status), status === "RUNNING" ? "busy" : status === "FAILED" ? "bad" : "plain");
}

/**
 * @param {Job} job
 * @param {Solution} [solution]
 */
export function jobBadge(job, solution) {
  return isUnfinished(job, solution) ? badge("Unfinished", "warn") : statusBadge(job.status);
}

/**
 * @param {string} href
 * @param {...Content} content
 */
export function link(href, ...content) {
  return h("a", { href }, content);
}

/**
 * @param {Content[]} items
 * @param {string} [separator]
 * @returns {Content}
 */
export function joined(items, separator = ", ") {
  return items.filter(Boolean).map((item, index) => [index > 0 && separator, item]);
}

/**
 * @param {string} label
 * @param {HTMLElement} control
 * @param {Content} [hint]
 */
export function field(label, control, hint) {
  return h("label", { class: "field" }, h("span", {}, label), control, hint && h("small", {}, hint));
}

/** @param {...Content} content */
export function empty(...content) {
  return h("p", { class: "empty" }, content);
}

export function loading() {
  return h("p", { class: "empty loading", role: "status" }, "Loading…");
}

/**
 * A bar that repeats a figure beside it.
 * @param {number} share from 0 to 1
 */
export function bar(share) {
  const filled = h("span");
  filled.style.width = `${100 * share}%`;
  return h("span", { class: "bar", "aria-hidden": "true" }, share > 0 && filled);
}
