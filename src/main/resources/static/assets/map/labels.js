// Names as many stations as fit without crowding: marked ones first, then the hubs. A name is never nearer to another
// station that is drawn than to its own.

import { svg } from "../core/dom.js";
import { clipped } from "../core/words.js";

/** @import { Highlight, Projection } from "./drawing.js" */
/** @typedef {{x: number, y: number, width: number, height: number}} Box */
/** @typedef {{width: number, height: number}} Size */
/** @typedef {{station: string, box: Box, strong: boolean, text: string}} Label */

const HEIGHT = 12;
/** With the whole network in view. Zooming in lessens it. */
const AREA_PER_LABEL = 14000;
const LEAST_AREA_PER_LABEL = 4000;
const MOST_TRIED = 400;
/** The busiest stations are named even where lesser ones must go undrawn to make room. */
const HUBS = 14;
const CLEARANCE = 3;
const CELL = 3;

const ruler = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));

/**
 * @param {string[]} stations those in view, the most important first
 * @param {{from: string, to: string}[]} tracks
 * @param {Projection} at
 * @param {Size & {zoom: number}} view
 * @param {Highlight} [highlight]
 */
export function placeLabels(stations, tracks, at, view, highlight) {
  const marked = new Set(highlight?.marks.map((mark) => mark.station).reverse());
  const ink = inkOn(view);
  for (const { from, to } of tracks) ink.add(at(from), at(to), 1);
  for (const path of highlight?.paths ?? [])
    for (const [from, to] of d3.pairs(path.stations.map(at))) ink.add(from, to, 20);

  const most = (view.width * view.height) / Math.max(LEAST_AREA_PER_LABEL, AREA_PER_LABEL / view.zoom);
  const family = getComputedStyle(document.body).fontFamily;
  const controls = [
    { x: view.width - 48, y: 0, width: 48, height: 108 },
    { x: 0, y: 0, width: 176, height: 44 },
  ];
  const drawn = new Map(stations.map((station) => [station, at(station)]));
  /** @type {Label[]} */
  const labels = [];
  const kept = new Set([...marked, ...stations.slice(0, HUBS / 2)]);
  for (const [rank, station] of [...new Set([...marked, ...stations.slice(0, MOST_TRIED)])].entries()) {
    const strong = marked.has(station);
    if (!strong && labels.length >= most) break;
    const point = drawn.get(station);
    if (!point) continue;
    const text = clipped(station, 22);
    ruler.font = `${strong ? "600 12px" : "11px"} ${family}`;
    const width = ruler.measureText(text).width;
    const near = [...drawn].filter(
      ([other, [x, y]]) => other !== station && Math.hypot(x - point[0], y - point[1]) < width + 40,
    );
    const free = spots(point, width, strong ? 10 : 5)
      .filter((box) => inside(box, view) && !controls.some((other) => overlap(box, other, 0)))
      .filter((box) => !labels.some((other) => overlap(box, other.box, strong ? 1 : 4)))
      .map((box) => ({
        box,
        rivals: near.filter(([, place]) => away(place, box) <= away(point, box) + CLEARANCE).map(([other]) => other),
      }))
      .filter(({ rivals }) => !rivals.some((other) => kept.has(other)));
    const [best] = d3.sort(
      free,
      ({ rivals }) => rivals.length,
      ({ box }) => ink.under(box),
    );
    const apart = (/** @type {string} */ rival) =>
      Math.hypot(...at(rival).map((part, axis) => part - point[axis])) > CLEARANCE;
    if (!best || (best.rivals.some(apart) && rank >= marked.size + HUBS)) continue;
    if (highlight && !strong && ink.under(best.box) >= 60) continue;
    for (const rival of best.rivals) drawn.delete(rival);
    kept.add(station);
    labels.push({ station, box: best.box, strong, text });
  }
  return { labels, drawn };
}

/** @param {Label} label */
export function drawLabel({ box, strong, text }) {
  return svg(
    "text",
    { class: strong ? "label strong" : "label", x: box.x + box.width / 2, y: box.y + HEIGHT - 2 },
    text,
  );
}

/**
 * From a point to the nearest part of a box.
 * @param {Point} point
 * @param {Box} box
 */
export function away([x, y], box) {
  return Math.hypot(Math.max(box.x - x, 0, x - box.x - box.width), Math.max(box.y - y, 0, y - box.y - box.height));
}

/**
 * A coarse picture of where lines are drawn.
 * @param {Size} size
 */
function inkOn({ width, height }) {
  const columns = Math.ceil(width / CELL);
  const cells = new Uint8Array(columns * Math.ceil(height / CELL));
  /** @type {(x: number, y: number) => number} */
  const cell = (x, y) => Math.floor(y / CELL) * columns + Math.floor(x / CELL);
  return {
    /** @type {(from: Point, to: Point, weight: number) => void} */
    add([x1, y1], [x2, y2], weight) {
      if (Math.max(x1, x2) < 0 || Math.min(x1, x2) > width || Math.max(y1, y2) < 0 || Math.min(y1, y2) > height) return;
      const steps = Math.min(2000, Math.ceil(Math.hypot(x2 - x1, y2 - y1) / CELL)) || 1;
      for (let step = 0; step <= steps; step++) {
        const x = x1 + ((x2 - x1) * step) / steps;
        const y = y1 + ((y2 - y1) * step) / steps;
        if (x >= 0 && x < width && y >= 0 && y < height) cells[cell(x, y)] = weight;
      }
    },
    /** @param {Box} box */
    under(box) {
      let sum = 0;
      for (let y = box.y; y <= box.y + box.height; y += CELL) {
        for (let x = box.x; x <= box.x + box.width; x += CELL) sum += cells[cell(x, y)];
      }
      return sum;
    },
  };
}

/**
 * Above, beside and below a station, and then at its corners.
 * @param {Point} point
 * @param {number} width
 * @param {number} gap
 * @returns {Box[]}
 */
function spots([x, y], width, gap) {
  const near = gap * 0.7;
  return [
    [x - width / 2, y - gap - HEIGHT],
    [x + gap, y - HEIGHT / 2],
    [x - gap - width, y - HEIGHT / 2],
    [x - width / 2, y + gap],
    ...d3.cross([x + near, x - near - width], [y - near - HEIGHT, y + near]),
  ].map(([left, top]) => ({ x: left, y: top, width, height: HEIGHT }));
}

/**
 * @param {Box} box
 * @param {Size} size
 */
function inside(box, size) {
  return box.x > 0 && box.y > 0 && box.x + box.width < size.width && box.y + box.height < size.height;
}

/**
 * @param {Box} a
 * @param {Box} b
 * @param {number} room
 */
function overlap(a, b, room) {
  return (
    a.x < b.x + b.width + room &&
    b.x < a.x + a.width + room &&
    a.y < b.y + b.height + room &&
    b.y < a.y + a.height + room
  );
}
