// A job's "What if" tab, where a change is put together.

import * as api from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { isUnfinished } from "../core/effort.js";
import { address, go } from "../core/routes.js";
import { moment, NONE, signed, spelled } from "../core/words.js";
import { moreTimeNotice } from "../job/more-time.js";
import { networkMap } from "../map/map.js";
import { card, field, link, statusBadge } from "../widgets/parts.js";
import { problemSlot } from "../widgets/problems.js";
import { amount, timeLimit } from "../widgets/search-form.js";
import { suggestions } from "../widgets/suggestions.js";
import { table } from "../widgets/table.js";
import { draftOf, entryOf, subjectName } from "./draft.js";
import { editor } from "./editor.js";

/** @import { Plan } from "../job/plan.js" */
/** @import { Change, Draft, Subject } from "./draft.js" */

const LONGEST_NAME = 200;

/**
 * @param {Plan} plan
 * @param {AbortSignal} signal
 * @returns {Promise<import("../job/job.js").Tab>}
 */
export async function whatIfTab(plan, signal) {
  const { job, instance, whatIfAddress } = plan;
  const earlier = (await api.whatIfs(job.id, signal)).items;
  const draft = draftOf(job.id);
  const map = networkMap(instance, plan.solution.links, {
    linkAddress: ({ from, to }) => whatIfAddress("links", { from, to }),
    yardAddress: (id) => whatIfAddress("stations", { id }),
  });
  const title = h("h2");
  const form = h("div");
  const listed = h("div", { class: "padded" });
  /** @type {Subject} */
  let subject = { part: "costs", key: {} };

  function showEditor() {
    const known = entryOf(instance, subject) !== undefined;
    title.textContent = `${subjectName(subject.part, Object.values(subject.key))}${known ? "" : " (new)"}`;
    fill(form, editor(instance, subject, draft, showChanges));
  }

  function showChanges() {
    /** @param {Change} change */
    const item = (change) => {
      const undo = () => {
        draft.set(change, {});
        showEditor();
        showChanges();
      };
      return h(
        "li",
        {},
        h("span", {}, link(whatIfAddress(change.part, change.key), describe(instance, change))),
        h("button", { type: "button", class: "button small", click: undo }, "Undo"),
      );
    };
    fill(
      listed,
      draft.list().length === 0
        ? h("p", { class: "muted" }, "None yet. Click a link or a yard on the map, or change a price.")
        : h("ul", { class: "changes" }, draft.list().map(item)),
    );
  }

  showChanges();
  const parts = ["costs", "limits", "timing"].filter((part) => part in instance);
  const subjects = h(
    "div",
    { class: "actions" },
    parts.map((part) => h("a", { class: "button small", href: whatIfAddress(part) }, subjectName(part, []))),
    blockFinder(plan),
  );
  const element = h(
    "div",
    { class: "stack" },
    isUnfinished(job, plan.solution) && moreTimeNotice(plan, job),
    h(
      "div",
      { class: "with-side top what-if" },
      h("section", { class: "card" }, h("header", {}, title, subjects), form, map.element),
      card("Changes", undefined, listed, askForm(plan, draft)),
    ),
    earlier.length > 0 && card("Earlier what-ifs", undefined, earlierTable(earlier)),
  );
  return {
    element,
    follow(query) {
      subject = subjectOf(instance, query);
      showEditor();
      const stations = subject.part === "blocks" ? [] : Object.values(subject.key);
      const marks = stations.map((station) => ({ station, kind: /** @type {const} */ ("work") }));
      const paths = stations.length > 1 ? [{ stations }] : [];
      map.show(marks.length > 0 ? { paths, marks, key: {}, undirected: true } : undefined);
      [...form.querySelectorAll("input")].find((input) => input.name === query.get("field"))?.select();
    },
  };
}

/**
 * Any block, even a new one; otherwise something that the instance has.
 * @param {Instance} instance
 * @param {URLSearchParams} query
 * @returns {Subject}
 */
function subjectOf(instance, query) {
  const part = query.get("part") ?? "";
  const names = part === "links" ? ["from", "to"] : part === "stations" || part === "blocks" ? ["id"] : [];
  const asked = { part, key: Object.fromEntries(names.map((name) => [name, query.get(name) ?? ""])) };
  return part === "blocks" || entryOf(instance, asked) ? asked : { part: "costs", key: {} };
}

/** @param {Plan} plan */
function blockFinder({ blocks, whatIfAddress }) {
  const input = h("input", { placeholder: "Block id, old or new", "aria-label": "Block to change or add" });
  const form = h(
    "form",
    { class: "actions" },
    input,
    suggestions(input, () => blocks.keys()),
    h("button", { class: "button small" }, "Block"),
  );
  input.required = true;
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    go(whatIfAddress("blocks", { id: input.value.trim() }));
  });
  return form;
}

/**
 * @param {Instance} instance
 * @param {Change} change
 */
function describe(instance, change) {
  const name = subjectName(change.part, Object.values(change.key));
  const entry = entryOf(instance, change);
  if (change.fields.remove) return `${name} is removed`;
  if (change.fields.maxTrains === 0) return `${name} is closed`;
  const show = (/** @type {unknown} */ value) => String(value ?? "not set");
  const fields = Object.entries(change.fields).map(
    ([own, value]) =>
      `${spelled(own).toLowerCase()} ${entry && own in entry ? `${show(entry[own])} → ` : ""}${show(value)}`,
  );
  return `${name}${entry ? "" : " is added"}: ${fields.join(", ")}`;
}

/**
 * @param {Plan} plan
 * @param {Draft} draft
 */
function askForm({ job, instance }, draft) {
  const problems = problemSlot();
  const penalty = amount("changePenalty");
  penalty.placeholder = "20% of an average train's cost";
  const submit = h("button", { class: "button primary large" }, "Find what it costs");
  const form = h(
    "form",
    { class: "stack padded" },
    timeLimit(instance.blocks.length),
    field("Change penalty", penalty, "A train is altered only if that saves more than this."),
    problems.element,
    submit,
  );
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const name = draft.list().map((change) => describe(instance, change));
    const parameters = {
      timeLimitSeconds: Number(new FormData(form).get("timeLimitSeconds")),
      changePenalty: penalty.value === "" ? undefined : penalty.valueAsNumber,
    };
    problems.attempt(submit, async () => {
      if (name.length === 0) throw new api.ApiError(400, { detail: "Make a change first." });
      const request = {
        changes: draft.toJson(),
        parameters,
        name: name.join("; ").slice(0, LONGEST_NAME).toWellFormed(),
      };
      go(address(`what-ifs/${(await api.submitWhatIf(job.id, request)).id}`));
    });
  });
  return form;
}

/** @param {WhatIf[]} whatIfs */
function earlierTable(whatIfs) {
  return table({
    label: "what-ifs",
    rows: whatIfs,
    href: (whatIf) => address(`what-ifs/${whatIf.id}`),
    columns: [
      { title: "What if", value: (whatIf) => whatIf.name ?? "Unnamed", style: "prose" },
      { title: "Status", value: (whatIf) => whatIf.status, cell: (whatIf) => statusBadge(whatIf.status) },
      {
        title: "Difference",
        value: (whatIf) => whatIf.costDifference,
        cell: ({ costDifference }) => (costDifference === undefined ? NONE : signed(costDifference)),
        style: "number",
      },
      {
        title: "Asked",
        value: (whatIf) => whatIf.createdAt,
        cell: (whatIf) => moment(whatIf.createdAt),
        style: "tight",
      },
    ],
  }).element;
}
