// A job's name and state, and what can be done with it.

import * as api from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { isActive } from "../core/polling.js";
import { address, go } from "../core/routes.js";
import { save } from "../core/save.js";
import { jobName, moment } from "../core/words.js";
import { jobBadge, joined, link, pageHead } from "../widgets/parts.js";

/**
 * @param {Job} job
 * @param {ReturnType<typeof import("../widgets/problems.js").problemSlot>} problems
 */
export function jobHead(job, problems) {
  const action = problems.button;
  /** @param {"xlsx" | "csv" | "json"} format */
  const download = (format) => async () =>
    save(await api.solutionFile(job.id, format), `${jobName(job)} solution`, format);

  async function remove() {
    if (!confirm(`Delete “${jobName(job)}” and its plan? This cannot be undone.`)) return;
    await api.deleteJob(job.id);
    go(address("jobs"));
  }

  const status = h("span", { role: "status" });
  const failure = h("p", { class: "problem", role: "alert" });
  /** @type {Record<string, string>} */
  const pair = job.startFromJob ? { before: job.startFromJob, after: job.id } : { before: job.id };
  const withPlan = [
    h("a", { class: "button", href: address("compare", pair) }, "Compare"),
    h(
      "div",
      { class: "button-group", role: "group", "aria-label": "Download" },
      action("Download workbook", download("xlsx")),
      action("CSV", download("csv")),
      action("JSON", download("json")),
    ),
  ];
  const note = joined(
    [
      status,
      link(address(`instances/${job.instanceId}`), job.name && job.instanceName ? job.instanceName : "Instance"),
      job.experimentId && link(address(`experiments/${job.experimentId}`), "Experiment"),
      moment(job.createdAt),
    ],
    " · ",
  );

  /**
   * @param {Job} latest
   * @param {Solution} [solution]
   */
  function update(latest, solution) {
    const badge = jobBadge(latest, solution);
    if (badge.textContent !== status.textContent) fill(status, badge);
    for (const control of withPlan) control.hidden = latest.bestCost === undefined;
    failure.hidden = isActive(latest) || !latest.error;
    if (!failure.hidden) failure.textContent = latest.error ?? "";
  }

  update(job);
  return { element: [pageHead(jobName(job), note, [action("Delete", remove, "quiet"), withPlan]), failure], update };
}
