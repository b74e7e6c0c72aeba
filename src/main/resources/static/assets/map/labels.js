// Names as many stations as fit without crowding: marked ones first, then the busiest, each clear of the lines if it can be.

import { svg } from "../core/dom.js";
import { clipped } from "../core/words.js";

/** @import { Highlight, Projection } from "./drawing.js" */
/** @typedef {{x: number, y: number, width: number, height: number}} Box */
/** @typedef {{width: number, height: number}} Size */

const LETTER_WIDTH = 7;
const HEIGHT = 12;
const AREA_PER_LABEL = 9000;
const MOST_TRIED = 300;
/** The busiest stations are named even if that covers a line. */
const HUBS = 6;
const CELL = 3;

/**
 * @param {string[]} stations those in view, the most important first
 * @param {{from: string, to: string}[]} tracks
 * @param {Projection} at
 * @param {Size} size
 * @param {Highlight} [highlight]
 */
export function labels(stations, tracks, at, size, highlight) {
  const marked = new Set(highlight?.marks.map((mark) => mark.station).reverse());
  const ink = inkOn(size);
  for (const { from, to } of tracks) ink.add(at(from), at(to), 1);
  for (const path of highlight?.paths ?? [])
    for (const [from, to] of d3.pairs(path.stations.map(at))) ink.add(from, to, 20);

  const most = (size.width * size.height) / AREA_PER_LABEL;
  const sparse = stations.length < most;
  const controls = { x: size.width - 48, y: 0, width: 48, height: 108 };
  const taken = [controls, ...[...marked].map(at).map(([x, y]) => ({ x: x - 7, y: y - 7, width: 14, height: 14 }))];
  /** @type {SVGElement[]} */
  const placed = [];
  for (const [rank, station] of [...new Set([...marked, ...stations.slice(0, MOST_TRIED)])].entries()) {
    const strong = marked.has(station);
    if (!strong && placed.length >= most) break;
    const text = clipped(station, 22);
    const room = strong || sparse ? 1 : highlight ? 28 : 12;
    const free = spots(at(station), text.length * (LETTER_WIDTH + Number(strong)), strong ? 12 : 7).filter(
      (spot) => inside(spot, size) && !taken.some((other) => overlap(spot, other, room)),
    );
    const box = d3.least(free, ink.under);
    if (!box || (ink.under(box) > (sparse ? 19 : 0) && !strong && (highlight || rank >= HUBS))) continue;
    taken.push(box);
    placed.push(
      svg("text", { class: strong ? "label strong" : "label", x: box.x + box.width / 2, y: box.y + HEIGHT - 2 }, text),
    );
  }
  return placed;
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
 * @param {number} away
 * @returns {Box[]}
 */
function spots([x, y], width, away) {
  const near = away * 0.7;
  return [
    [x - width / 2, y - away - HEIGHT],
    [x + away, y - HEIGHT / 2],
    [x - away - width, y - HEIGHT / 2],
    [x - width / 2, y + away],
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
