// A form for the fields of one link, yard or block, or for the prices or limits.

import { fieldsOf } from "../core/catalogue.js";
import { h } from "../core/dom.js";
import { spelled } from "../core/words.js";
import { field } from "../widgets/parts.js";
import { suggestions } from "../widgets/suggestions.js";
import { entryOf } from "./draft.js";

/** @import { Field } from "../core/catalogue.js" */
/** @import { Draft, Fields, Subject } from "./draft.js" */

const GROW_WITH_CARS = ["lengthFeet", "weightTons"];

/**
 * @param {Instance} instance
 * @param {Subject} subject
 * @param {Draft} draft
 * @param {() => void} edited
 */
export function editor(instance, subject, draft, edited) {
  const entry = entryOf(instance, subject);
  const offered = fieldsOf(subject.part).filter(
    ({ name, kind, key, timed }) =>
      !key && kind !== "Coordinate" && kind !== "Choice" && (!timed || instance.timing || entry?.[name] !== undefined),
  );
  const shown = { ...entry, ...draft.get(subject) };
  const controls = offered.map((one) => ({
    one,
    input: control(one, shown[one.name]),
    original: String(read(one, control(one, entry?.[one.name]))),
  }));
  const inputs = new Map(controls.map(({ one, input }) => [one.name, input]));

  function record() {
    const changed = controls.filter(({ one, input, original }) => String(read(one, input)) !== original);
    draft.set(subject, Object.fromEntries(changed.map(({ one, input }) => [one.name, read(one, input)])));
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
      controls.map(({ one, input }) => [
        field(spelled(one.name), input),
        one.kind === "StationId" && suggestions(input, stations),
      ]),
    ),
    subject.part === "links" && h("div", { class: "actions" }, button("Close this link", close)),
    subject.part === "blocks" && entry && h("div", { class: "actions" }, button("Remove this block", remove)),
  );
}

/**
 * @param {Field} field
 * @param {Fields[string]} value
 */
function control({ name, kind, list, absent }, value) {
  if (kind === "Flag") return h("input", { name, type: "checkbox", checked: (value ?? absent) === true });
  if (list || kind === "Text" || kind === "StationId") return h("input", { name, value: [value].flat().join(", ") });
  return h("input", { name, type: "number", min: 0, step: "any", placeholder: "Not set", value: value?.toString() });
}

/**
 * Null takes the field out. The service judges the rest, and reads a list's numbers from text.
 * @param {Field} field
 * @param {HTMLInputElement} input
 */
function read({ list }, input) {
  if (input.type === "checkbox") return input.checked;
  if (input.value === "") return null;
  if (list) return input.value.split(",").map((item) => item.trim());
  return input.type === "text" ? input.value : input.valueAsNumber;
}
