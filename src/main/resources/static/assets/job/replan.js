// A new search from this plan, with trains pinned and perhaps a changed instance.

import * as api from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { address } from "../core/routes.js";
import { count, jobName } from "../core/words.js";
import { warnings } from "../views/instance.js";
import { fileDrop } from "../widgets/file-drop.js";
import { card, field, link } from "../widgets/parts.js";
import { amount, searchForm } from "../widgets/search-form.js";

/** @import { Plan } from "./plan.js" */

/**
 * @param {Plan} plan
 * @param {AbortSignal} signal
 * @returns {Promise<import("./job.js").Tab>}
 */
export async function replanTab(plan, signal) {
  const { job, pins } = plan;
  const sets = await api.parameterSets(signal);
  let instanceId = job.instanceId;
  const changed = h("div", { class: "slot" });
  const changedWarnings = h("div", { class: "slot" });
  const drop = fileDrop("Drop the changed file here", signal, use);

  /** @param {InstanceSummary} [summary] none goes back to the job's own instance */
  function use(summary) {
    instanceId = summary?.id ?? job.instanceId;
    const undo = h("button", { type: "button", class: "text-button", click: () => use() }, "Use the original instead");
    const sizes =
      summary &&
      `${count(summary.stationCount, "station")}, ${count(summary.linkCount, "link")}, ${count(summary.blockCount, "block")}. `;
    fill(
      changed,
      summary &&
        h(
          "p",
          { class: "notice", role: "status" },
          "Re-planning for ",
          h("b", {}, summary.name ?? "the new file"),
          ": ",
          sizes,
          undo,
        ),
    );
    fill(changedWarnings, summary && warnings(summary));
  }

  const form = searchForm({
    action: "Re-plan",
    name: jobName(job),
    blocks: plan.blocks.size,
    parameterSets: sets.items,
    fields: [
      field("Change penalty", amount("changePenalty"), "A train is altered only if that saves more than this."),
      plan.instance.timing &&
        field(
          "What may change",
          h(
            "select",
            { name: "timesOnly" },
            h("option", { value: "" }, "Trains, rides and times"),
            h("option", { value: "true" }, "Only the times"),
          ),
        ),
    ],
    request: (typedName) => ({
      instanceId,
      startFromJob: job.id,
      pinnedTrains: pins.list(),
      name: typedName ? undefined : job.name,
    }),
  });
  const inputs = h(
    "div",
    { class: "stack" },
    card(
      "Pinned trains",
      `They keep their route${plan.instance.timing ? ", times" : ""} and crew changes. Their blocks may change.`,
      pinList(plan),
    ),
    card(
      "Has the network or the traffic changed?",
      "Optional. This plan is repaired to fit, then improved.",
      h("div", { class: "stack padded" }, changed, drop.element),
    ),
    drop.problems,
    changedWarnings,
  );
  return { element: h("div", { class: "with-side top" }, inputs, card("Search from this plan", undefined, form)) };
}

/** @param {Plan} plan */
function pinList({ job, pins, trains, trainLink }) {
  const chips = h("ul", { class: "chips", "aria-label": "Pinned trains" });
  const none = h("p", { class: "muted" }, "None yet, so any train may change.");
  const all = [...trains.keys()];
  const pinAll = h("button", { type: "button", class: "button", click: () => pins.set(all, true) }, "Pin all");
  const unpinAll = h("button", { type: "button", class: "button", click: () => pins.set(all, false) }, "Unpin all");

  /** @param {string} id */
  function chip(id) {
    const unpin = () => {
      pins.set([id], false);
      unpinAll.focus();
    };
    return h(
      "li",
      {},
      trainLink(id),
      h("button", { type: "button", "aria-label": `Unpin train ${id}`, click: unpin }, "×"),
    );
  }

  pins.watch(() => {
    fill(chips, pins.list().map(chip));
    chips.hidden = pins.list().length === 0;
    none.hidden = !chips.hidden;
  });
  const choose = link(address(`jobs/${job.id}/trains`), "Choose trains");
  choose.className = "button";
  return h("div", { class: "stack padded" }, none, chips, h("div", { class: "actions" }, choose, pinAll, unpinAll));
}
