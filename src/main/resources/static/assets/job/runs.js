// How the search went: its curve, its settings and its runs.

import * as api from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { duration, moment, NONE, number, spelled } from "../core/words.js";
import { card, empty, facts, statusBadge } from "../widgets/parts.js";
import { table } from "../widgets/table.js";
import { costChart } from "./cost-chart.js";

const STOP_REASONS = {
  TIME_LIMIT: "Reached its time limit",
  MAX_ITERATIONS: "Reached its iteration limit",
  COMPLETED: "Ran to its end",
  STOP_REQUESTED: "Stopped on request",
  TARGET_GAP: "Reached its target gap",
};

/**
 * @param {Job} first
 * @param {AbortSignal} signal
 * @returns {Promise<import("./job.js").Tab>}
 */
export async function runsTab(first, signal) {
  const runs = await api.runs(first.id, signal);
  const chart = costChart(first, runs, signal);
  const outcome = h("div");
  const parameters = Object.entries({ parameterSet: first.parameterSet, ...first.parameters }).filter(
    ([, value]) => value !== undefined,
  );
  const element = h(
    "div",
    { class: "stack" },
    chart.element,
    h(
      "div",
      { class: "halves" },
      card("Outcome", undefined, outcome),
      card("Parameters", undefined, facts(parameters.map(([name, value]) => [spelled(name), String(value)]))),
    ),
    card("Runs", "A job runs again if its worker is lost", runs.length > 0 ? runTable(runs) : empty("It has not run.")),
  );
  return {
    element,
    update(job) {
      chart.update(job);
      fill(
        outcome,
        facts([
          ["Ending", job.stopReason ? STOP_REASONS[job.stopReason] : NONE],
          ["Search time", duration(job.searchSeconds)],
          ["Iterations", number(job.iterations)],
          ["Job id", job.id],
        ]),
      );
    },
  };
}

/** @param {Run[]} runs */
function runTable(runs) {
  return table({
    label: "runs",
    rows: runs,
    columns: [
      { title: "Run", value: (run) => run.number },
      { title: "Worker", value: (run) => run.worker },
      { title: "Started", value: (run) => run.startedAt, cell: (run) => moment(run.startedAt), style: "tight" },
      { title: "Ended", value: (run) => run.endedAt, cell: (run) => moment(run.endedAt), style: "tight" },
      { title: "Outcome", value: (run) => run.outcome, cell: (run) => [statusBadge(run.outcome), " ", run.error] },
      { title: "Threads", value: (run) => run.threads, style: "number" },
    ],
  }).element;
}
