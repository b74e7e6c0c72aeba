// A form for the fields of one link, yard or block, or for the prices or limits.

import { h } from "../core/dom.js";
import { spelled } from "../core/words.js";
import { field } from "../widgets/parts.js";
import { suggestions } from "../widgets/suggestions.js";
import { entryOf } from "./draft.js";

/** @import { Draft, Fields, Subject } from "./draft.js" */

/** @type {Record<string, Fields | undefined>} What an instance may leave out, and what that means. */
const OPTIONAL = {
  stations: { terminal: true, maxTrainsWorked: null, maxSwappedCars: null, swapCostPerCar: null },
  links: { maxWeightTonsReverse: null },
  blocks: { missedCarCost: null, maxSwaps: null },
  limits: { milesPerTrain: null, reversalsPerTrain: null },
};
/** @type {typeof OPTIONAL} */
const OPTIONAL_IF_TIMED = {
  stations: { workTracks: null, swapMinutes: null },
  links: { speedMph: null },
  blocks: { readyMinute: null, dueHours: null },
};
const NEW_BLOCK = { origin: "", destination: "", cars: null, lengthFeet: null, weightTons: null };
const NOT_OFFERED = ["id", "from", "to", "latitude", "longitude", "x", "y", "linkTrainsCounted", "blocksCounted"];
const GROW_WITH_CARS = ["lengthFeet", "weightTons"];

/**
 * @param {Instance} instance
 * @param {Subject} subject
 * @param {Draft} draft
 * @param {() => void} edited
 */
export function editor(instance, subject, draft, edited) {
  const entry = entryOf(instance, subject);
  /** @type {Fields} */
  const original = {
    ...(entry ?? NEW_BLOCK),
    ...OPTIONAL[subject.part],
    ...(instance.timing && OPTIONAL_IF_TIMED[subject.part]),
    ...entry,
  };
  const drafted = draft.get(subject);
  const names = Object.keys(original).filter((name) => !NOT_OFFERED.includes(name));
  const inputs = new Map(names.map((name) => [name, control(name, original[name], { ...original, ...drafted }[name])]));

  function record() {
    const typed = [...inputs].map(([name, input]) => /** @type {const} */ ([name, read(input)]));
    draft.set(subject, Object.fromEntries(typed.filter(([name, value]) => value !== original[name])));
    edited();
  }

  inputs.get("cars")?.addEventListener("input", () => {
    const cars = inputs.get("cars")?.valueAsNumber;
    const [usual] = entry ? [entry] : /** @type {Fields[]} */ (instance.blocks);
    for (const name of GROW_WITH_CARS) {
      const input = inputs.get(name);
      if (input && usual && cars) input.value = String(+((Number(usual[name]) * cars) / Number(usual.cars)).toFixed(6));
    }
  });

  /** @type {(label: string, click: () => void) => HTMLElement} */
  const button = (label, click) => h("button", { type: "button", class: "button", click }, label);
  const close = () => {
    /** @type {HTMLInputElement} */ (inputs.get("maxTrains")).value = "0";
    record();
  };
  const remove = () => {
    draft.set(subject, { remove: true });
    edited();
  };
  const stations = () => instance.stations.map((station) => station.id);
  return h(
    "div",
    { class: "stack padded ruled" },
    h(
      "div",
      { class: "fields", input: record },
      [...inputs].map(([name, input]) => [
        field(spelled(name), input),
        input.type === "text" && suggestions(input, stations),
      ]),
    ),
    subject.part === "links" && h("div", { class: "actions" }, button("Close this link", close)),
    subject.part === "blocks" && entry && h("div", { class: "actions" }, button("Remove this block", remove)),
  );
}

/**
 * @param {string} name
 * @param {Fields[string]} original tells the kind
 * @param {Fields[string]} value
 */
function control(name, original, value) {
  if (typeof original === "boolean") return h("input", { name, type: "checkbox", checked: value === true });
  if (typeof original === "string") return h("input", { name, value: String(value) });
  return h("input", { name, type: "number", min: 0, step: "any", placeholder: "Not set", value: value ?? undefined });
}

/** @param {HTMLInputElement} input */
function read(input) {
  if (input.type === "checkbox") return input.checked;
  if (input.type === "text") return input.value;
  return input.value === "" ? null : input.valueAsNumber;
}
