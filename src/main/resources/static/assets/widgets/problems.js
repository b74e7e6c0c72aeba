// What the service refused or warned of, in its own words.

import { ApiError } from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { count, NONE, number, spelled } from "../core/words.js";
import { table } from "./table.js";

/**
 * @param {unknown} error
 * @param {string} [title]
 */
export function problem(error, title) {
  if (!(error instanceof ApiError)) console.error(error);
  const faults = error instanceof ApiError ? error.faults : [];
  const found = error instanceof ApiError ? error.faultCount : 0;
  const listed = found > faults.length ? ` The first ${number(faults.length)} are listed.` : "";
  const detail = error instanceof Error ? error.message : String(error);
  const inForm = faults.every((fault) => fault.parameter !== undefined);
  return h(
    "section",
    { class: "problem" },
    h(
      "div",
      { role: "alert" },
      title && h("h2", {}, title),
      faults.length === 0 && h("p", {}, detail),
      inForm
        ? faults.map((fault) => h("p", {}, h("b", {}, `${place(fault)}: `), `${fault.message} ${fault.remedy}`))
        : h("p", {}, `There ${found === 1 ? "is" : "are"} ${count(found, "thing")} to put right.${listed}`),
    ),
    !inForm && faultTable("errors", faults),
  );
}

/**
 * @param {string} label
 * @param {Fault[]} faults
 */
export function faultTable(label, faults) {
  return table({
    label,
    rows: faults,
    pageSize: 10,
    columns: [
      { title: "Where", value: place, style: "tight" },
      { title: "Value", value: (fault) => fault.value ?? NONE },
      { title: "What is wrong", value: (fault) => fault.message, style: "prose" },
      { title: "What to do", value: (fault) => fault.remedy, style: "prose" },
    ],
  }).element;
}

/** @param {Fault} fault */
function place({ sheet, row, column, pointer, parameter }) {
  if (parameter) return spelled(parameter);
  const cell = [sheet && `sheet ${sheet}`, row && `row ${row}`, column && `column ${column}`]
    .filter(Boolean)
    .join(", ");
  return cell ? cell.charAt(0).toUpperCase() + cell.slice(1) : pointer || "The whole file";
}

/** A place for a view's latest problem. */
export function problemSlot() {
  const element = h("div", { class: "slot" });
  let shown = "";

  /**
   * @param {unknown} [error] none clears the slot
   * @param {string} [title]
   */
  function report(error, title) {
    const text = error === undefined ? "" : String(error);
    if (text !== shown) fill(element, error !== undefined && problem(error, title));
    shown = text;
  }

  /**
   * Runs a control's work once at a time. The control is not disabled outright, which would take the focus from it.
   * @param {HTMLElement} control
   * @param {() => Promise<unknown>} work
   * @param {string} [failure]
   */
  async function attempt(control, work, failure) {
    if (control.ariaDisabled) return;
    control.ariaDisabled = "true";
    report();
    try {
      await work();
    } catch (error) {
      if (element.isConnected) report(error, failure);
      element.scrollIntoView({ block: "nearest" });
    } finally {
      control.ariaDisabled = null;
    }
  }

  /**
   * A button whose failures show here.
   * @param {string} label
   * @param {() => Promise<unknown>} work
   * @param {string} [style]
   */
  function button(label, work, style = "") {
    const made = h("button", { type: "button", class: `button ${style}` }, label);
    made.addEventListener("click", () => attempt(made, work));
    return made;
  }

  return { element, report, attempt, button };
}
