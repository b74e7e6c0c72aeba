// The list of experiments, and one experiment's results.

import * as api from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { isActive, poll } from "../core/polling.js";
import { address } from "../core/routes.js";
import { save } from "../core/save.js";
import { count, duration, gap, moment, NONE, number, percent, settings, spelled } from "../core/words.js";
import { pagedList } from "../widgets/paged-list.js";
import { card, empty, joined, link, pageHead, statusBadge } from "../widgets/parts.js";
import { problemSlot } from "../widgets/problems.js";
import { table } from "../widgets/table.js";

/** @import { View } from "../core/routes.js" */
/** @typedef {NonNullable<Experiment["cells"]>[number]} Cell */

const REFRESH_MS = 2000;

/**
 * @param {AbortSignal} signal
 * @returns {Promise<View>}
 */
export async function experimentsView(signal) {
  const load = (/** @type {number} */ page) => api.experiments(page, signal);
  const first = await load(0);
  const list = table({
    label: "experiments",
    rows: first.items,
    href: (experiment) => address(`experiments/${experiment.id}`),
    columns: [
      { title: "Experiment", value: nameOf },
      {
        title: "Status",
        value: ({ status }) => statusBadge(status).textContent ?? "",
        cell: ({ status }) => statusBadge(status),
      },
      { title: "Jobs completed", value: ({ jobs }) => jobs.completed, cell: completed, style: "number" },
      {
        title: "Submitted",
        value: ({ createdAt }) => Date.parse(createdAt),
        cell: ({ createdAt }) => moment(createdAt),
        style: "number",
      },
    ],
  });
  const none = empty("No experiments yet. They are started through the ", link("swagger-ui.html", "API"), ".");
  return {
    title: "Experiments",
    content: [
      pageHead("Experiments", "Instances solved over a grid of parameters, with several seeds"),
      h("section", { class: "card" }, first.totalItems > 0 ? list.element : none),
      pagedList(first, load, list.setRows, signal),
    ],
  };
}

/**
 * @param {string} id
 * @param {AbortSignal} signal
 * @returns {Promise<View>}
 */
export async function experimentView(id, signal) {
  const first = await api.experiment(id, signal);
  const { varied, shared } = splitParameters(first.cells ?? []);
  const results = cellTable(varied);
  const problems = problemSlot();
  const state = h("span");
  const progress = h("progress", { max: first.jobs.total, "aria-label": "Jobs ended" });
  const stop = problems.button("Stop", async () => update(await api.stopExperiment(id)));
  const download = problems.button("Download CSV", async () => save(await api.experimentCsv(id), nameOf(first), "csv"));

  /** @param {Experiment} experiment */
  function update(experiment) {
    const { total, queued, running, failed } = experiment.jobs;
    const parts = [
      statusBadge(experiment.status),
      `${completed(experiment)} jobs completed`,
      failed > 0 && `${number(failed)} failed`,
    ];
    fill(state, joined([...parts, moment(experiment.createdAt)], " · "));
    progress.value = total - queued - running;
    progress.hidden = stop.hidden = !isActive(experiment);
    if (experiment.cells) results.setRows(experiment.cells);
    return isActive(experiment);
  }

  if (update(first))
    poll(async () => update(await api.experiment(id, signal)), {
      pauseMs: REFRESH_MS,
      signal,
      report: problems.report,
    });
  const jobs = h(
    "a",
    { class: "button", href: address("jobs", { experimentId: id }) },
    `Its ${count(first.jobs.total, "job")}`,
  );
  const note = `Each row opens its cheapest plan.${shared && ` All have ${shared}.`}`;
  return {
    title: nameOf(first),
    content: [
      pageHead(nameOf(first), state, [stop, jobs, download]),
      problems.element,
      progress,
      card("Results", note, results.element),
    ],
  };
}

/**
 * Parameters that differ get a column each, and the rest are said once.
 * @param {Cell[]} cells
 */
function splitParameters(cells) {
  const names = /** @type {(keyof SearchParameters)[]} */ ([
    ...new Set(cells.flatMap((cell) => Object.keys(cell.parameters))),
  ]);
  const varied = names.filter((name) => cells.some((cell) => cell.parameters[name] !== cells[0].parameters[name]));
  const shared = names.filter((name) => !varied.includes(name)).map((name) => [name, cells[0].parameters[name]]);
  return { varied, shared: settings(Object.fromEntries(shared)) };
}

/** @param {(keyof SearchParameters)[]} varied */
function cellTable(varied) {
  return table({
    label: "results",
    rows: /** @type {Cell[]} */ ([]),
    href: (cell) => address(cell.bestJobId ? `jobs/${cell.bestJobId}` : `instances/${cell.instanceId}`),
    columns: [
      { title: "Instance", value: (cell) => cell.instanceName ?? cell.instanceId.slice(0, 8) },
      ...varied.map((name) => ({
        title: spelled(name),
        value: (/** @type {Cell} */ { parameters: { [name]: value } }) =>
          typeof value === "boolean" ? String(value) : value,
        cell: (/** @type {Cell} */ cell) => String(cell.parameters[name] ?? NONE),
      })),
      { title: "Completed", value: ({ jobs }) => jobs.completed, cell: completed, style: "number" },
      { title: "Least cost", value: (cell) => cell.minCost, style: "number" },
      { title: "Mean cost", value: (cell) => cell.meanCost, style: "number" },
      {
        title: "Mean time",
        value: (cell) => cell.meanSeconds,
        cell: (cell) => duration(cell.meanSeconds),
        style: "number",
      },
      { title: "Proven gap", value: (cell) => cell.gapPercent, cell: (cell) => gap(cell.gapPercent), style: "number" },
      {
        title: "Over the paper's σ",
        value: (cell) => cell.paperGapPercent,
        cell: (cell) => percent(cell.paperGapPercent),
        style: "number",
      },
    ],
  });
}

/** @param {Experiment} experiment */
function nameOf({ name, id }) {
  return name ?? `Experiment ${id.slice(0, 8)}`;
}

/** @param {{jobs: Experiment["jobs"]}} work */
function completed({ jobs }) {
  return `${number(jobs.completed)} of ${number(jobs.total)}`;
}
