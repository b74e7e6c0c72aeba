// The time-distance chart of a train's route over one cycle, with every train that shares a link of it.

import { fill, h, svg, whenSized } from "../core/dom.js";
import { addressInJob } from "../core/routes.js";
import { clipped, count } from "../core/words.js";
import { linkKey } from "../job/plan.js";
import { clock, cyclesOf, timeAxis, timeOfDay, timesAt, timingOf } from "./clock.js";

/** @import { Plan } from "../job/plan.js" */
/** @typedef {[minute: number, y: number][]} Stroke a run over one link, and the stand that follows it */

const LEFT = 164;
const RIGHT = 28;
const TOP = 40;
const LEAST_ROW = 18;
const SPREAD = 300;
const NAME_LETTERS = 18;
const TIME_WIDTH = 44;

/**
 * @param {Plan} plan
 * @param {Train} train
 */
export function stringLine(plan, train) {
  const { cycle } = timingOf(plan.instance);
  // In proportion to the miles, once each station has room for its name.
  const ys = train.stops.map((stop) => TOP + stop.index * LEAST_ROW + (SPREAD * stop.miles) / train.miles);
  const bottom = ys[ys.length - 1];
  const rows = d3.group(d3.range(ys.length - 1), (at) => linkKey(train.route[at], train.route[at + 1]));
  const sharing = plan.solution.trains
    .map((other) => ({ other, ...strokesOf(other, train, rows, ys) }))
    .filter(({ other, along, against }) => other !== train && along.length + against.length > 0);
  const chart = h("div", { class: "time-chart string-line" }, svg("svg", { height: bottom + 22 }));

  whenSized(chart, (room) => {
    const width = Math.max(room, 480);
    const x = d3.scaleLinear([0, cycle], [LEFT, width - RIGHT]);
    /** @type {(kind: string, strokes: Stroke[]) => Content} */
    const path = (kind, strokes) => strokes.length > 0 && svg("path", { class: kind, d: wrapped(strokes, x, cycle) });
    const own = d3.range(ys.length - 1).map((at) => stroke(train, at, ys[at], ys[at + 1]));
    fill(
      chart,
      svg(
        "svg",
        { width, height: bottom + 22, role: "group", "aria-label": `Times along the route of train ${train.id}` },
        timeAxis(x, TOP, bottom),
        train.stops.map((stop) => stationRow(plan, train, stop, ys[stop.index], width)),
        // An inner drawing clips what runs past either end of the cycle.
        svg(
          "svg",
          { x: LEFT, width: x(cycle) - LEFT, height: bottom + 22 },
          svg(
            "g",
            { transform: `translate(${-LEFT} 0)` },
            sharing.map(({ other, along, against }) =>
              svg(
                "a",
                { class: "sharing", href: addressInJob(plan.job.id, "trains", other.id), tabindex: -1 },
                svg("title", {}, describe(other)),
                path("target", [...along, ...against]),
                path("along", along),
                path("against", against),
              ),
            ),
            path("own", own),
          ),
        ),
        train.stops.filter((stop) => isStop(train, stop)).map((stop) => timeLabel(train, stop, x, ys[stop.index])),
      ),
    );
  });
  const key = h(
    "p",
    { class: "time-key muted" },
    h("span", { class: "own" }, `Train ${train.id}`),
    h("span", { class: "along" }, "Same way"),
    h("span", { class: "against" }, "Opposing"),
    `${count(sharing.length, "other train")} on this route. A level line is a stand.`,
  );
  return h("div", { class: "ruled" }, h("h3", {}, "Time and distance"), chart, key);
}

/** @type {(train: Train, stop: Stop) => boolean} */
const isStop = (train, { index, workEvent, crewChange }) =>
  index === 0 || index === train.stops.length - 1 || workEvent || crewChange;

/** @param {Train} train */
function describe(train) {
  const [first, last] = [timesAt(train, 0), timesAt(train, train.stops.length - 1)];
  return `Train ${train.id}: ${train.route[0]} ${clock(first.departs ?? 0)} → ${train.route.at(-1)} ${clock(last.arrives ?? 0)}`;
}

/**
 * A link that the chart's train runs twice has two rows, and the other train shows in both.
 * @param {Train} other
 * @param {Train} train
 * @param {Map<string, number[]>} rows by link, the positions from which the chart's train runs it
 * @param {number[]} ys
 */
function strokesOf(other, train, rows, ys) {
  /** @type {{along: Stroke[], against: Stroke[]}} */
  const strokes = { along: [], against: [] };
  for (const [at, [from, to]] of d3.pairs(other.route).entries()) {
    for (const row of rows.get(linkKey(from, to)) ?? []) {
      if (train.route[row] === from) strokes.along.push(stroke(other, at, ys[row], ys[row + 1]));
      else strokes.against.push(stroke(other, at, ys[row + 1], ys[row]));
    }
  }
  return strokes;
}

/** @type {(train: Train, at: number, fromY: number, toY: number) => Stroke} */
function stroke(train, at, fromY, toY) {
  const { arrives = 0, departs = arrives } = timesAt(train, at + 1);
  return [
    [timesAt(train, at).departs ?? 0, fromY],
    [arrives, toY],
    [departs, toY],
  ];
}

/**
 * What passes the end of the cycle comes in again at its start.
 * @param {Stroke[]} strokes
 * @param {d3.ScaleLinear<number, number>} x
 * @param {number} cycle
 */
function wrapped(strokes, x, cycle) {
  return strokes
    .flatMap((points) =>
      cyclesOf(points[0][0], points[2][0], cycle).map(
        (start) => `M${points.map(([minute, y]) => `${x(minute - start).toFixed(1)} ${y.toFixed(1)}`).join("L")}`,
      ),
    )
    .join("");
}

/** @type {(plan: Plan, train: Train, stop: Stop, y: number, width: number) => Content} */
function stationRow(plan, train, stop, y, width) {
  return [
    svg("line", { class: "grid", x1: LEFT - 4, x2: width - RIGHT, y1: y, y2: y }),
    svg(
      "a",
      { href: plan.yardAddress(stop.station) },
      svg("title", {}, stop.station),
      svg(
        "text",
        { class: isStop(train, stop) ? "strong" : undefined, x: LEFT - 10, y: y + 4, "text-anchor": "end" },
        clipped(stop.station, NAME_LETTERS),
      ),
    ),
  ];
}

/** @type {(train: Train, stop: Stop, x: d3.ScaleLinear<number, number>, y: number) => Content} */
function timeLabel(train, stop, x, y) {
  const [, cycle] = x.domain();
  const { arrives = 0, departs = arrives } = timesAt(train, stop.index);
  const at = x(departs % cycle);
  const fits = at + TIME_WIDTH < x(cycle) + RIGHT;
  return svg(
    "text",
    { class: "time", x: at + (fits ? 5 : 0), y: y - 4, "text-anchor": fits ? "start" : "end" },
    timeOfDay(departs % cycle),
  );
}
