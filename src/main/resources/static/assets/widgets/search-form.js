// The settings of a search, for a new plan and for a re-plan.

import * as api from "../core/api.js";
import { h } from "../core/dom.js";
import { suggestedSeconds, TIME_LIMITS } from "../core/effort.js";
import { address, go } from "../core/routes.js";
import { count, duration, settings } from "../core/words.js";
import { field } from "./parts.js";
import { problemSlot } from "./problems.js";

/**
 * Each named control is a query parameter of POST /jobs, so the service checks it and keeps its digits.
 * @param {object} options
 * @param {string} options.action
 * @param {string} options.name what the job is called if no name is typed
 * @param {number} options.blocks how many the instance has
 * @param {ParameterSet[]} options.parameterSets
 * @param {(typedName: string | null) => JobRequest} options.request
 * @param {Content} [options.fields]
 */
export function searchForm({ action, name, blocks, parameterSets, request, fields }) {
  const problems = problemSlot();
  const time = timeLimit(blocks);
  const submit = h("button", { class: "button primary large" }, action);
  const form = h(
    "form",
    { class: "stack padded" },
    time,
    parameterSets.length > 0 && parameterSet(parameterSets, time),
    fields,
    field("Name", h("input", { name: "name", maxlength: 200, placeholder: name, autocomplete: "off" })),
    h(
      "details",
      {},
      h("summary", {}, "More settings"),
      h(
        "div",
        { class: "stack" },
        field(
          "Target gap (%)",
          amount("targetGapPercent"),
          "Stops as soon as the plan is proven this close to the best.",
        ),
        field("Seed", h("input", { name: "seed", inputmode: "numeric", placeholder: "Random", autocomplete: "off" })),
      ),
    ),
    problems.element,
    submit,
  );
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const typed = [...new FormData(form)].map(([key, value]) => [key, String(value).trim()]);
    const parameters = new URLSearchParams(typed.filter(([key, value]) => value && key !== "preset"));
    problems.attempt(submit, async () =>
      go(address(`jobs/${(await api.submitJob(parameters, request(parameters.get("name")))).id}`)),
    );
  });
  return form;
}

/** @param {string} name */
export function amount(name) {
  return h("input", { type: "number", name, min: 0, step: "any", placeholder: "None" });
}

/** @param {number} blocks */
export function timeLimit(blocks) {
  const suggested = suggestedSeconds(blocks);
  const seconds = h("input", {
    type: "number",
    name: "timeLimitSeconds",
    min: 0.001,
    step: "any",
    required: true,
    value: suggested,
  });
  const presets = TIME_LIMITS.map((value) =>
    h("input", {
      type: "radio",
      name: "preset",
      class: "unseen",
      value,
      checked: value === suggested,
      change: () => {
        seconds.value = String(value);
      },
    }),
  );
  seconds.addEventListener("input", () => {
    for (const preset of presets) preset.checked = Number(preset.value) === seconds.valueAsNumber;
  });
  return h(
    "fieldset",
    { class: "field" },
    h("legend", {}, "Time limit"),
    h(
      "div",
      { class: "segments" },
      presets.map((preset) => h("label", {}, preset, duration(Number(preset.value)))),
    ),
    h("label", { class: "inline" }, "or", seconds, "seconds"),
    h(
      "small",
      {},
      `${duration(suggested)} suits ${count(blocks, "block")}. A longer search finds a cheaper plan. You can stop early and keep the best so far.`,
    ),
  );
}

/**
 * @param {ParameterSet[]} sets
 * @param {HTMLFieldSetElement} time gives way to a chosen set
 */
function parameterSet(sets, time) {
  const usual = "Saved settings, used in place of the time limit.";
  const hint = h("span", {}, usual);
  const select = h(
    "select",
    { name: "parameterSet" },
    h("option", { value: "" }, "None"),
    sets.map((set) => h("option", { value: set.name }, set.name)),
  );
  select.addEventListener("change", () => {
    const chosen = sets[select.selectedIndex - 1];
    time.disabled = chosen !== undefined;
    hint.textContent = chosen ? `Sets ${settings(chosen.parameters) || "nothing"}.` : usual;
  });
  return field("Parameter set", select, hint);
}
