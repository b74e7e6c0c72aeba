// The best cost over time, against the lower bound.

import * as api from "../core/api.js";
import { fill, h, svg, whenSized } from "../core/dom.js";
import { isActive } from "../core/polling.js";
import { duration, lowerBound, number } from "../core/words.js";
import { card } from "../widgets/parts.js";

/** @typedef {{seconds: number, cost: number}} CostPoint */

const HISTORY_REFRESH_MS = 3000;
const MARGIN = { top: 20, right: 112, bottom: 32, left: 96 };

/**
 * @param {Job} job
 * @param {Run[]} runs
 * @param {AbortSignal} signal
 */
export function costChart(job, runs, signal) {
  const frame = h("div", { class: "chart", role: "img" });
  let history = runs.flatMap((run) => run.costOverTime);
  let fetched = performance.now();
  /** @type {CostPoint[]} What this page has seen since the service's history ends. */
  let seen = [];

  function draw() {
    const known = history.at(-1)?.seconds ?? -1;
    seen = seen.filter((point) => point.seconds > known);
    const points = [...history, ...seen];
    frame.ariaLabel = `Cost over time: now ${number(job.bestCost)}, against a lower bound of ${lowerBound(job.lowerBound)}`;
    if (points.length === 0)
      fill(frame, h("p", { class: "empty" }, isActive(job) ? "The first plan will show here." : "No plan was found."));
    else if (frame.clientWidth > 0) fill(frame, plot(points, job, frame.clientWidth, frame.clientHeight));
  }

  async function refresh() {
    fetched = performance.now();
    history = (await api.runs(job.id, signal).catch(() => runs)).flatMap((run) => run.costOverTime);
  }

  /** @param {Job} latest */
  function update(latest) {
    job = latest;
    if (job.bestCost !== undefined) seen.push({ seconds: job.searchSeconds ?? 0, cost: job.bestCost });
    if (isActive(job) && performance.now() - fetched > HISTORY_REFRESH_MS) refresh();
    draw();
  }

  whenSized(frame, draw);
  return { element: card("Cost over time", "The best possible plan lies in the shaded gap", frame), update };
}

/**
 * @param {CostPoint[]} points
 * @param {Job} job
 * @param {number} width
 * @param {number} height
 */
function plot(points, job, width, height) {
  const last = points[points.length - 1];
  const bound = Math.min(job.lowerBound ?? last.cost, last.cost);
  const end = Math.max(last.seconds, (isActive(job) && job.parameters.timeLimitSeconds) || 0) || 1;
  const [right, bottom] = [width - MARGIN.right, height - MARGIN.bottom];
  // The first plans cost many times the last. They run off the top, or the rest would be one flat line.
  const early = points.findLast((point) => point.seconds <= last.seconds / 20) ?? points[0];
  const span =
    Math.max(Math.min(early.cost - bound, 8 * (last.cost - bound) || bound / 20), 1.2 * (last.cost - bound)) ||
    bound / 20 ||
    1;
  const x = d3.scaleLinear([0, end], [MARGIN.left, right]);
  const y = d3.scaleLinear([Math.max(0, bound - span / 10), bound + span * 1.25], [bottom, MARGIN.top]).clamp(true);
  const shown = points.slice(
    Math.max(
      0,
      points.findLastIndex((point) => point.cost >= y.domain()[1]),
    ),
  );
  /** @type {Point[]} */
  const corners = shown.map((point) => [x(point.seconds), y(point.cost)]);
  if (corners.length > 1 && corners[0][1] === MARGIN.top) corners[0][0] = corners[1][0];
  const costY = Math.min(y(last.cost), y(bound) - 34);
  const timeTicks =
    end < 180
      ? x.ticks(6)
      : d3
          .scaleUtc([0, end * 1000], [0, 1])
          .ticks(5)
          .map((time) => time.getTime() / 1000);
  return svg(
    "svg",
    { width, height, "aria-hidden": "true" },
    y
      .ticks(5)
      .map((cost) => [
        svg("line", { class: "grid", x1: MARGIN.left, x2: right, y1: y(cost), y2: y(cost) }),
        svg("text", { x: MARGIN.left - 10, y: y(cost) + 4, "text-anchor": "end" }, number(cost)),
      ]),
    timeTicks.map((seconds) =>
      svg("text", { x: x(seconds), y: bottom + 20, "text-anchor": "middle" }, duration(seconds)),
    ),
    svg("path", { class: "gap", d: d3.area().y0(y(bound)).curve(d3.curveStepAfter)(corners) ?? "" }),
    svg("line", { class: "bound", x1: MARGIN.left, x2: right, y1: y(bound), y2: y(bound) }),
    svg("path", { class: "cost", d: d3.line().curve(d3.curveStepAfter)(corners) ?? "" }),
    svg("circle", { class: "now", cx: x(last.seconds), cy: y(last.cost), r: 4 }),
    endLabel("cost-label", "Best cost", number(last.cost), right, costY),
    job.lowerBound !== undefined && endLabel("bound-label", "Lower bound", lowerBound(job.lowerBound), right, y(bound)),
  );
}

/**
 * @param {string} style
 * @param {string} name
 * @param {string} value
 * @param {number} x
 * @param {number} y
 */
function endLabel(style, name, value, x, y) {
  return [svg("text", { x: x + 12, y: y - 3 }, name), svg("text", { class: style, x: x + 12, y: y + 12 }, value)];
}
