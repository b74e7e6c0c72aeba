// Places a connected network so that distances on the page follow distances by rail.
// Pivot MDS (Brandes and Pich) gives the outline, and stochastic descent on the stress (Zheng, Pawar and Goodman) the detail.

import { nearest } from "./graph.js";

/** @import { Graph } from "./graph.js" */
/** @typedef {{station: number, miles: Float64Array}} Pivot */
/** @typedef {{moved: number, other: number, miles: number, weight: number}} Spring */

/** Each station is held by its near neighbours and by the pivots, and not by every other: the work stays linear. */
const NEIGHBOURS = 24;
const MOST_PIVOTS = 60;
const SWEEPS = 40;

/**
 * @param {Graph} graph
 * @returns {Point[]} in miles, with the long axis horizontal
 */
export function stressLayout(graph) {
  if (graph.length === 1) return [[0, 0]];
  const random = d3.randomLcg(0.5);
  const pivots = choosePivots(graph);
  const places = Float64Array.from(outline(pivots, graph.length, random).flat());
  const springs = d3.shuffler(random)(springsOf(graph, pivots));
  const [shortest = 1, longest = 1] = d3.extent(springs, (spring) => spring.miles);
  const step = d3.scaleLog([(longest / 4) ** 2, shortest ** 2 / 10], [0, SWEEPS - 1]);
  const packed = pack(springs);
  for (let sweep = 0; sweep < SWEEPS; sweep++) relax(places, packed, step.invert(sweep));
  return graph.map((_, station) => [places[2 * station], places[2 * station + 1]]);
}

/**
 * Each pivot is the station farthest from those before it.
 * @param {Graph} graph
 */
function choosePivots(graph) {
  const fromPivots = new Float64Array(graph.length).fill(Number.POSITIVE_INFINITY);
  /** @type {Pivot[]} */
  const pivots = [];
  while (pivots.length < Math.min(MOST_PIVOTS, graph.length)) {
    const station = d3.maxIndex(fromPivots);
    const miles = new Float64Array(graph.length);
    for (const [other, distance] of nearest(graph, station)) {
      miles[other] = distance;
      fromPivots[other] = Math.min(fromPivots[other], distance);
    }
    pivots.push({ station, miles });
  }
  return pivots;
}

/**
 * @param {Pivot[]} pivots
 * @param {number} size
 * @param {() => number} random
 * @returns {Point[]}
 */
function outline(pivots, size, random) {
  const columns = pivots.map(({ miles }) => centred(miles.map((distance) => distance ** 2)));
  for (let station = 0; station < size; station++) {
    const mean = d3.mean(columns, (column) => column[station]) ?? 0;
    for (const column of columns) column[station] -= mean;
  }
  const products = columns.map((a) => Float64Array.from(columns, (b) => dot(a, b)));
  const first = mainAxis(products, new Float64Array(pivots.length), random);
  const second = mainAxis(products, first, random);
  const [xs, ys] = [first, second].map((axis) => {
    const values = Float64Array.from({ length: size }, (_, station) =>
      d3.sum(columns, (column, p) => column[station] * axis[p]),
    );
    // The projection is in square miles, so the root of its length restores the proportions.
    const length = dot(values, values) ** 0.25 || 1;
    return values.map((value) => value / length);
  });
  const { station: origin, miles } = pivots[0];
  const scale = d3.sum(miles) / (d3.sum(xs, (x, i) => Math.hypot(x - xs[origin], ys[i] - ys[origin])) || 1);
  // Stations that begin on one spot could never part.
  const spread = (d3.max(miles) ?? 1) / 1000;
  const jitter = () => (random() - 0.5) * spread;
  return Array.from(xs, (x, station) => [x * scale + jitter(), ys[station] * scale + jitter()]);
}

/**
 * Power iteration, at right angles to a known axis.
 * @param {Float64Array[]} matrix
 * @param {Float64Array} known
 * @param {() => number} random
 */
function mainAxis(matrix, known, random) {
  let axis = Float64Array.from(matrix, random);
  for (let round = 0; round < 60; round++) {
    const next = Float64Array.from(matrix, (row) => dot(row, axis));
    const along = dot(next, known);
    const across = next.map((value, index) => value - along * known[index]);
    const length = Math.sqrt(dot(across, across)) || 1;
    axis = across.map((value) => value / length);
  }
  return axis;
}

/**
 * @param {Graph} graph
 * @param {Pivot[]} pivots
 */
function springsOf(graph, pivots) {
  /** @type {Spring[]} */
  const springs = [];
  const standsFor = graph.length / pivots.length;
  for (const [moved, links] of graph.entries()) {
    const near = nearest(graph, moved, NEIGHBOURS + 1);
    for (const { to, miles } of links) if (!near.has(to)) near.set(to, miles);
    for (const [other, miles] of near) if (other !== moved) springs.push({ moved, other, miles, weight: miles ** -2 });
    for (const { station: other, miles } of pivots) {
      if (!near.has(other)) springs.push({ moved, other, miles: miles[moved], weight: standsFor * miles[moved] ** -2 });
    }
  }
  return springs;
}

/**
 * Shuffled objects lie all over memory, which would make each sweep many times slower.
 * @param {Spring[]} springs
 */
function pack(springs) {
  const ends = new Int32Array(2 * springs.length);
  const sizes = new Float64Array(2 * springs.length);
  springs.forEach(({ moved, other, miles, weight }, index) => {
    ends[2 * index] = 2 * moved;
    ends[2 * index + 1] = 2 * other;
    sizes[2 * index] = miles;
    sizes[2 * index + 1] = weight;
  });
  return { ends, sizes };
}

/**
 * @param {Float64Array} places each station's x and y
 * @param {ReturnType<typeof pack>} springs
 * @param {number} step
 */
function relax(places, { ends, sizes }, step) {
  for (let at = 0; at < ends.length; at += 2) {
    const moved = ends[at];
    const other = ends[at + 1];
    const miles = sizes[at];
    const dx = places[moved] - places[other];
    const dy = places[moved + 1] - places[other + 1];
    const apart = Math.sqrt(dx * dx + dy * dy) || miles;
    const pull = (Math.min(1, sizes[at + 1] * step) * (apart - miles)) / (2 * apart);
    places[moved] -= pull * dx;
    places[moved + 1] -= pull * dy;
  }
}

/** @param {Float64Array} values */
function centred(values) {
  const mean = d3.mean(values) ?? 0;
  return values.map((value) => value - mean);
}

/**
 * @param {Float64Array} a
 * @param {Float64Array} b
 */
function dot(a, b) {
  let sum = 0;
  for (let index = 0; index < a.length; index++) sum += a[index] * b[index];
  return sum;
}
