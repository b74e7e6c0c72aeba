// A search as it runs.

import * as api from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { provenGap } from "../core/effort.js";
import { duration, gap, lowerBound, NONE, number } from "../core/words.js";
import { figures } from "../widgets/parts.js";
import { problemSlot } from "../widgets/problems.js";
import { costChart } from "./cost-chart.js";

/**
 * @param {Job} first
 * @param {AbortSignal} signal
 * @returns {Promise<import("./job.js").Tab>}
 */
export async function watchTab(first, signal) {
  const chart = costChart(first, await api.runs(first.id, signal), signal);
  const problems = problemSlot();
  const state = h("h2");
  const clock = h("p", { class: "muted" });
  const progress = h("progress", { max: 1, "aria-label": "Progress of the search" });
  const numbers = h("div");
  const stop = problems.button("Stop", () => api.stopJob(first.id), "primary");

  /** @param {Job} job */
  function update(job) {
    const queued = job.status === "QUEUED";
    const limit = job.parameters.timeLimitSeconds;
    state.textContent = job.stopRequested
      ? "Stopping…"
      : queued
        ? "Waiting for its turn"
        : "Searching for a cheaper plan";
    clock.textContent = queued
      ? "It starts as soon as there is room. You can close this page."
      : `${duration(Math.floor(job.searchSeconds ?? 0))}${limit ? ` of ${duration(limit)}` : ""}. The search goes on if you close this page.`;
    stop.textContent = queued && job.bestCost === undefined ? "Cancel the job" : "Stop and keep the best";
    progress.value = job.progress;
    fill(
      numbers,
      figures(
        ["Best cost so far", number(job.bestCost)],
        ["Lower bound", lowerBound(job.lowerBound), "No plan can cost less"],
        ["Proven gap", gap(provenGap(job)), "At most this far above the best possible"],
        ["Iterations", job.iterations ? number(job.iterations) : NONE],
      ),
    );
    chart.update(job);
  }

  const panel = h("section", { class: "card watch" }, h("div", {}, state, clock), stop, progress);
  return { element: h("div", { class: "stack" }, panel, problems.element, numbers, chart.element), update };
}
