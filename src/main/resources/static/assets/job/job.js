// A job: its heading and tabs, kept up to date while it runs.

import * as api from "../core/api.js";
import { announce, fill, h } from "../core/dom.js";
import { isActive, poll } from "../core/polling.js";
import { address, currentRoute } from "../core/routes.js";
import { jobName, number } from "../core/words.js";
import { timetableTab } from "../timetable/timetable.js";
import { whatIfTab } from "../what-if/ask.js";
import { empty, loading } from "../widgets/parts.js";
import { problem, problemSlot } from "../widgets/problems.js";
import { blocksTab } from "./blocks.js";
import { jobHead } from "./head.js";
import { imbalancesTab } from "./imbalances.js";
import { linksTab } from "./links.js";
import { missedTab } from "./missed.js";
import { overviewTab } from "./overview.js";
import { readPlan } from "./plan.js";
import { replanTab } from "./replan.js";
import { runsTab } from "./runs.js";
import { trainsTab } from "./trains.js";
import { watchTab } from "./watch.js";
import { yardsTab } from "./yards.js";

/** @import { Plan } from "./plan.js" */

/**
 * @typedef {object} Tab
 * @property {HTMLElement} element
 * @property {(query: URLSearchParams) => void} [follow] called whenever it is shown, or its address changes
 * @property {(job: Job, tightening: boolean) => void} [update] called with the job's latest state, and whether its bound
 *     may still rise
 */

/** @type {Map<string, (plan: Plan, signal: AbortSignal) => Tab | Promise<Tab>>} */
const PLAN_TABS = new Map(
  Object.entries({
    "": overviewTab,
    trains: trainsTab,
    timetable: timetableTab,
    blocks: blocksTab,
    missed: missedTab,
    yards: yardsTab,
    links: linksTab,
    imbalances: imbalancesTab,
    "what-if": whatIfTab,
    replan: replanTab,
  }),
);
const TITLES = {
  "": "Overview",
  trains: "Trains",
  timetable: "Timetable",
  blocks: "Blocks",
  missed: "Missed",
  yards: "Yards",
  links: "Links",
  imbalances: "Imbalances",
  runs: "Run details",
  "what-if": "What if",
  replan: "Re-plan",
};
const AFTER_THE_END = ["what-if", "replan"];
const WAIT_SECONDS = 0.4;
const PAUSE_MS = 100;
const BOUND_REFRESH_MS = 3000;

/**
 * @param {string} id
 * @param {AbortSignal} signal
 * @returns {Promise<import("../core/routes.js").View>}
 */
export async function jobView(id, signal) {
  let job = await api.job(id, signal);
  /** @type {Instance | undefined} */
  let instance;
  /** @type {Promise<Plan> | undefined} */
  let plan;
  /** @type {Map<string, Promise<Tab>>} Tabs are kept, so that each remembers its sort, search and zoom. */
  const tabs = new Map();
  /** @type {Tab | undefined} */
  let current;
  /** @type {Solution | undefined} */
  let shownSolution;
  let tightening = false;

  const problems = problemSlot();
  const head = jobHead(job, problems);
  const links = new Map(
    Object.entries(TITLES).map(([name, title]) => [
      name,
      h("a", { href: address(`jobs/${id}${name && `/${name}`}`), hidden: name === "timetable" }, title, h("span")),
    ]),
  );
  const interim = h(
    "p",
    { class: "notice", hidden: true },
    "The search is still running. This is its best plan when you opened it. ",
    h("button", { type: "button", class: "text-button", click: reload }, "Show the latest"),
  );
  const body = h("div", { class: "tab" });

  async function loadPlan() {
    const [network, solution] = await Promise.all([
      instance ?? api.instance(job.instanceId, signal),
      api.solution(id, signal),
    ]);
    instance = network;
    shownSolution = solution;
    links.get("timetable")?.toggleAttribute("hidden", !network.timing);
    head.update(job, solution);
    const read = readPlan(job, network, solution);
    for (const [name, size] of Object.entries({
      trains: read.trains.size,
      blocks: read.blocks.size,
      missed: read.missed.length,
    })) {
      links.get(name)?.lastElementChild?.replaceChildren(number(size));
    }
    return read;
  }

  /**
   * @param {string} name
   * @returns {Promise<Tab>}
   */
  async function build(name) {
    const planTab = PLAN_TABS.get(name);
    if (name === "runs") return runsTab(job, signal);
    if (name === "" && isActive(job)) return watchTab(job, signal);
    if (!planTab) return notice("There is no such tab.");
    if (job.bestCost === undefined)
      return notice(isActive(job) ? "There is no plan yet." : "This job ended without a plan.");
    if (AFTER_THE_END.includes(name) && isActive(job)) return notice("You can do this once the search has ended.");
    plan ??= loadPlan();
    return planTab(await plan, signal);
  }

  async function showTab() {
    const name = currentRoute().path[2] ?? "";
    for (const [own, link] of links) link.ariaCurrent = own === name ? "page" : null;
    if (!tabs.has(name)) {
      tabs.set(name, build(name));
      fill(body, loading());
    }
    const wanted = tabs.get(name);
    const tab = await wanted?.catch(failure);
    const { path, query } = currentRoute();
    if (!tab || signal.aborted || tabs.get(path[2] ?? "") !== wanted) return;
    current = tab;
    interim.hidden = !isActive(job) || job.bestCost === undefined || ["", "runs", ...AFTER_THE_END].includes(name);
    if (tab.element.parentNode !== body) fill(body, tab.element);
    announce(body, "address");
    tab.follow?.(query);
    tab.update?.(job, tightening);
  }

  /**
   * @param {unknown} error
   * @returns {Tab | undefined}
   */
  function failure(error) {
    if (signal.aborted) return undefined;
    const again = h("button", { type: "button", class: "button", click: reload }, "Try again");
    return { element: h("div", { class: "stack" }, problem(error), h("div", { class: "actions" }, again)) };
  }

  function reload() {
    plan = undefined;
    tabs.clear();
    showTab();
  }

  /** @param {Job} next */
  function update(next) {
    const ended = isActive(job) && !isActive(next);
    const firstPlan = job.bestCost === undefined && next.bestCost !== undefined;
    job = next;
    if (ended) shownSolution = undefined;
    head.update(job, shownSolution);
    current?.update?.(job, tightening);
    if (ended) return reload();
    if (!firstPlan) return;
    for (const name of PLAN_TABS.keys()) if (name) tabs.delete(name);
    showTab();
  }

  async function keepUp() {
    const running = async () => {
      update(await api.job(id, signal, WAIT_SECONDS));
      return isActive(job);
    };
    // The bound may go on rising after the search has ended.
    const rising = async () => {
      const bound = await api.bound(job.instanceId, signal);
      const changed = bound.tightening !== tightening || bound.lowerBound !== job.lowerBound;
      tightening = bound.tightening;
      if (changed) update(await api.job(id, signal));
      return tightening;
    };
    if (isActive(job)) await poll(running, { pauseMs: PAUSE_MS, signal, report: problems.report });
    if (job.status === "SUCCEEDED" && (await rising().catch(() => true)))
      await poll(rising, { pauseMs: BOUND_REFRESH_MS, signal, report: () => {} });
  }

  keepUp();
  return {
    title: jobName(job),
    content: [
      head.element,
      problems.element,
      h("nav", { class: "tabs", "aria-label": "This job" }, [...links.values()]),
      interim,
      body,
    ],
    follow({ path }) {
      const own = path[0] === "jobs" && path[1] === id;
      if (own) showTab();
      return own;
    },
  };
}

/**
 * @param {string} text
 * @returns {Tab}
 */
function notice(text) {
  return { element: h("div", { class: "card" }, empty(text)) };
}
