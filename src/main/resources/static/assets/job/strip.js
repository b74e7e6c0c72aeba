// A train from start to end: its stops, the blocks aboard, and their length and weight against each link's limits.

import { fill, h, svg, whenSized } from "../core/dom.js";
import { addressInJob } from "../core/routes.js";
import { clipped, count, miles, number } from "../core/words.js";
import { MARK_SHAPES, seriesClass } from "../map/drawing.js";

/** @import { Plan } from "./plan.js" */
/** @typedef {ReturnType<Plan["ridesOn"]>} Rides */

const LEFT = 134;
const RIGHT = 78;
const STOP_SPACING = 46;
const LETTER_WIDTH = 6.8;
const RAIL_Y = 36;
const RIDES_Y = 70;
const RIDE_HEIGHT = 22;
const LOAD_HEIGHT = 58;
const LOAD_SPACING = 18;

const MARKS = /** @type {const} */ (["crew", "work", "start", "end"]);
const LOADS = /** @type {const} */ ([
  { title: "Length", unit: "ft", amount: "lengthFeet", limit: "maxLengthFeet" },
  { title: "Weight", unit: "tons", amount: "weightTons", limit: "maxWeightTons" },
]);

/**
 * @param {Plan} plan
 * @param {Train} train
 */
export function strip(plan, train) {
  const rides = plan.ridesOn(train);
  const lanes = lanesOf(rides);
  const last = train.stops.length - 1;
  const named = train.stops.filter(
    (stop) => stop.index === 0 || stop.index === last || stop.workEvent || stop.crewChange,
  );
  const loadsY = RIDES_Y + (1 + (d3.max(lanes) ?? 0)) * RIDE_HEIGHT + LOAD_SPACING;
  const height = rides.length === 0 ? RIDES_Y : loadsY + LOADS.length * (LOAD_HEIGHT + LOAD_SPACING);
  const element = h("div", { class: "strip" }, svg("svg", { height }));

  whenSized(element, (room) => {
    const width = Math.max(room, LEFT + RIGHT + STOP_SPACING * (named.length - 1));
    const xs = positions(train, named, width);
    fill(
      element,
      svg(
        "svg",
        { width, height, role: "group", "aria-label": `What train ${train.id} carries along its route` },
        rides.length > 0 &&
          named.map(({ index }) =>
            svg("line", { class: "grid", x1: xs[index], x2: xs[index], y1: RIDES_Y - 6, y2: height - LOAD_SPACING }),
          ),
        rail(named, xs),
        rides.length > 0 && [
          rowTitle("Blocks", RIDES_Y + 14, ""),
          rides.map((ride, index) => rideBar(plan, ride, index, xs, RIDES_Y + lanes[index] * RIDE_HEIGHT)),
          LOADS.map((load, index) =>
            loadChart(plan, train, rides, load, xs, loadsY + index * (LOAD_HEIGHT + LOAD_SPACING)),
          ),
        ],
      ),
    );
  });
  return element;
}

/**
 * Each ride takes the first lane that is free where it begins.
 * @param {Rides} rides in order of pickup
 */
function lanesOf(rides) {
  /** @type {number[]} */
  const ends = [];
  return rides.map((ride) => {
    const free = ends.findIndex((end) => end <= ride.pickupIndex);
    const lane = free < 0 ? ends.length : free;
    ends[lane] = ride.setOutIndex;
    return lane;
  });
}

/**
 * In proportion to the miles, once each named stop has room for its name.
 * @param {Train} train
 * @param {Stop[]} named
 * @param {number} width
 */
function positions(train, named, width) {
  const spare = width - LEFT - RIGHT - STOP_SPACING * (named.length - 1);
  const x = d3.scaleLinear(
    named.map((stop) => stop.miles),
    named.map((stop, order) => LEFT + order * STOP_SPACING + (spare * stop.miles) / train.miles),
  );
  return train.stops.map((stop) => x(stop.miles));
}

/**
 * @param {Stop[]} named
 * @param {number[]} xs
 */
function rail(named, xs) {
  const stops = named.map((stop, order) => {
    const x = xs[stop.index];
    const [before, after] = [named[order - 1], named[order + 1]];
    const room = Math.min(before ? x - xs[before.index] : 2 * RIGHT, after ? xs[after.index] - x : 2 * RIGHT);
    const kinds = { crew: stop.crewChange, work: stop.workEvent, start: !before, end: !after };
    return svg(
      "g",
      { transform: `translate(${x} ${RAIL_Y})` },
      svg("title", {}, `${stop.station}, mile ${miles(stop.miles)}${stop.crewChange ? ", crew change" : ""}`),
      MARKS.map((kind) => kinds[kind] && svg("path", { class: `mark ${kind}`, d: MARK_SHAPES[kind] })),
      svg(
        "text",
        { class: "strong", y: -15, "text-anchor": "middle" },
        clipped(stop.station, Math.floor(room / LETTER_WIDTH)),
      ),
      svg("text", { y: 23, "text-anchor": "middle" }, miles(stop.miles)),
    );
  });
  return [
    rowTitle("Stops", RAIL_Y - 15, ""),
    svg("text", { x: 20, y: RAIL_Y + 23 }, "Mile"),
    svg("line", { class: "rail", x1: xs[0], x2: xs.at(-1), y1: RAIL_Y, y2: RAIL_Y }),
    svg("path", { class: "passed", d: xs.map((x) => `M${x} ${RAIL_Y}h0`).join("") }),
    stops,
  ];
}

/**
 * @param {Plan} plan
 * @param {Rides[number]} ride
 * @param {number} index
 * @param {number[]} xs
 * @param {number} y
 */
function rideBar(plan, { block, from, to, pickupIndex, setOutIndex }, index, xs, y) {
  const [x, width] = [xs[pickupIndex] + 1, xs[setOutIndex] - xs[pickupIndex] - 2];
  const letters = Math.floor((width - 10) / LETTER_WIDTH);
  const full = `${block.id} · ${count(block.cars, "car")}`;
  return svg(
    "a",
    { class: `ride ${seriesClass(index)}`, href: addressInJob(plan.job.id, "blocks", block.id) },
    svg("title", {}, `Block ${block.id}: ${count(block.cars, "car")}, from ${from} to ${to}`),
    svg("rect", { x, y, width, height: RIDE_HEIGHT - 3, rx: 4 }),
    svg("text", { x: x + 7, y: y + 13.5 }, full.length <= letters ? full : clipped(block.id, letters)),
  );
}

/**
 * @param {Plan} plan
 * @param {Train} train
 * @param {Rides} rides
 * @param {typeof LOADS[number]} load
 * @param {number[]} xs
 * @param {number} top
 */
function loadChart(plan, { route, stops }, rides, { title, unit, amount, limit }, xs, top) {
  const limits = d3.pairs(route, (from, to) => plan.loadLimits(from, to)[limit]);
  const peak = d3.max(stops, (stop) => stop[amount]) ?? 0;
  const fullest = d3.max(limits, (allowed, at) => stops[at][amount] / (allowed || 1)) ?? 0;
  // A limit far above the load would flatten it, so such a limit runs along the top.
  const ceiling = Math.min(d3.max(limits) ?? 0, Math.max(4 * peak, Math.min(d3.min(limits) ?? 0, 20 * peak))) || 1;
  const y = d3.scaleLinear([0, ceiling], [top + LOAD_HEIGHT, top]).clamp(true);
  const stacked = limits.map(() => 0);
  const layers = rides.map(({ block, pickupIndex, setOutIndex }, order) => {
    const size = plan.sizeOf(block)[amount];
    const d = d3.range(pickupIndex, setOutIndex).map((at) => {
      stacked[at] += size;
      return `M${xs[at]} ${y(stacked[at])}H${xs[at + 1]}V${y(stacked[at] - size)}H${xs[at]}z`;
    });
    return svg("path", { class: `layer ${seriesClass(order)}`, d: d.join("") });
  });
  const hovers = limits.map((allowed, at) =>
    svg(
      "rect",
      { class: "hover", x: xs[at], y: top, width: xs[at + 1] - xs[at], height: LOAD_HEIGHT },
      svg("title", {}, `${route[at]} → ${route[at + 1]}: ${number(stops[at][amount])} of ${number(allowed)} ${unit}`),
    ),
  );
  const [least = 0, most = 0] = d3.extent(limits);
  const limitLabel = least === most ? ["Limit", number(most)] : ["Limits", `${number(least)} to`, number(most)];
  return [
    rowTitle(title, top + 12, `Peak ${number(peak)} ${unit}`),
    svg("text", { x: 20, y: top + 44 }, `Up to ${Math.floor(100 * fullest + 1e-9)}% full`),
    svg("line", { class: "grid", x1: xs[0], x2: xs.at(-1), y1: y(0), y2: y(0) }),
    layers,
    svg("path", {
      class: "limit",
      d: limits.map((allowed, at) => `${at === 0 ? `M${xs[0]} ` : "V"}${y(allowed)}H${xs[at + 1]}`).join(""),
    }),
    limitLabel.map((text, line) =>
      svg("text", { class: "limit-label", x: (xs.at(-1) ?? 0) + 10, y: top + 8 + 15 * line }, text),
    ),
    hovers,
  ];
}

/**
 * @param {string} title
 * @param {number} y
 * @param {string} note
 */
function rowTitle(title, y, note) {
  return [svg("text", { class: "strong", x: 20, y }, title), note && svg("text", { x: 20, y: y + 17 }, note)];
}
