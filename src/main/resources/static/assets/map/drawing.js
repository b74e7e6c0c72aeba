// Draws the map in screen coordinates. Links of one width share a path, so that thousands of them stay quick.

import { svg } from "../core/dom.js";
import { drawLabel, placeLabels } from "./labels.js";

/**
 * A link with its traffic in a plan, or with the cars that it gains from one plan to another. Its width follows `cars`.
 * @typedef {Instance["links"][number] & {use?: LinkUse, cars: number, shift?: number, changed?: boolean}} Track
 */
/** @typedef {"start" | "end" | "work" | "crew" | "swap"} MarkKind */
/** @typedef {{stations: string[], series?: number, missed?: boolean}} Path */
/**
 * @typedef {object} Highlight
 * @property {Path[]} paths
 * @property {{station: string, kind: MarkKind}[]} marks later ones lie on top
 * @property {Partial<Record<MarkKind, string>>} key the marks' names in the legend
 * @property {boolean} [undirected]
 */
/** @typedef {(station: string) => Point} Projection */

const WIDEST = 7;
const ARROW_SPACING = 70;
const PASSING_WEIGHT = 0.15;

/** @type {Record<MarkKind, string>} */
export const MARK_SHAPES = {
  start: "M-7 0a7 7 0 1 0 14 0a7 7 0 1 0-14 0",
  end: "M-5-5h10v10h-10z",
  work: "M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
  crew: "M0-8.5 8.5 0 0 8.5-8.5 0z",
  swap: "M-7 0a7 7 0 1 0 14 0a7 7 0 1 0-14 0M-1.5 0a1.5 1.5 0 1 0 3 0a1.5 1.5 0 1 0-3 0M0-.5v1",
};

/**
 * The hubs first: where many cars start, end or pass, and many lines meet.
 * @param {Instance} instance
 * @param {Track[]} tracks
 */
export function stationsByImportance({ stations, blocks }, tracks) {
  const weights = new Map(stations.map(({ id }) => [id, 0]));
  /** @type {(ends: string[], weight: number) => void} */
  const add = (ends, weight) => {
    for (const station of ends) weights.set(station, (weights.get(station) ?? 0) + weight);
  };
  for (const { origin, destination, cars } of blocks) add([origin, destination], cars);
  const usual = d3.sum(blocks, (block) => block.cars) / tracks.length || 1;
  for (const { from, to, cars } of tracks) add([from, to], usual + cars * PASSING_WEIGHT);
  return d3.sort(weights.keys(), (station) => -(weights.get(station) ?? 0));
}

/**
 * @param {string[]} stations the most important first
 * @param {Track[]} tracks
 * @param {number} busiest the most cars on a link
 */
export function drawMap(stations, tracks, busiest) {
  const haloed = tracks.filter((track) => track.changed || kindOf(track) === "full");
  const bundles = d3.sort(
    d3.groups(tracks, kindOf, (track) => Math.round((2 * (WIDEST - 1.5) * track.cars) / (busiest || 1)) / 2),
    ([kind]) => ["idle", "same", "plain", "used", "less", "more", "full"].indexOf(kind),
  );

  /**
   * @param {Projection} at
   * @param {{width: number, height: number, zoom: number}} size
   * @param {Highlight} [highlight]
   */
  return (at, size, highlight) => {
    const inView = stations.filter((station) => {
      const [x, y] = at(station);
      return x > 0 && y > 0 && x < size.width && y < size.height;
    });
    // Everything thins where links are short on the screen.
    const usualLength = d3.median(tracks, (track) => distance(at(track.from), at(track.to))) ?? 40;
    const weight = Math.max(0.4, Math.min(1, usualLength / 18));
    const dot = Math.max(1.4, Math.min(3.5, usualLength / 10));
    const links = bundles.flatMap(([kind, widths]) =>
      widths.map(([width, bundle]) =>
        svg("path", {
          class: `track ${kind}`,
          "stroke-width": kind === "idle" ? 1 : Math.max(kind === "full" ? 2.5 : 1, (1.5 + width) * weight),
          // Small shifts fade, so that the traffic that had to move stands out.
          opacity: (kind === "more" || kind === "less") && Math.min(1, 0.15 + width * 0.6),
          d: bundle.map((track) => line([at(track.from), at(track.to)])).join(""),
        }),
      ),
    );
    const halo = svg("path", {
      class: "track halo",
      d: haloed.map((track) => line([at(track.from), at(track.to)])).join(""),
    });
    const { labels, drawn } = placeLabels(inView, tracks, at, size, highlight);
    const dots = svg("path", { class: "stations", d: [...drawn.values()].map((place) => circle(place, dot)).join("") });
    const named = labels.map(({ station }) => circle(at(station), Math.max(dot, 3))).join("");
    const shapes = [
      svg(
        "g",
        { class: highlight?.paths.length ? "network faded" : "network" },
        !highlight && halo,
        links,
        dots,
        svg("path", { class: "stations named", d: named }),
      ),
      highlight?.paths.map((path) => route(path, at, !highlight.undirected)),
      highlight?.marks.map(({ station, kind }) =>
        svg("path", { class: `mark ${kind}`, d: MARK_SHAPES[kind], transform: `translate(${at(station)})` }),
      ),
      labels.map(drawLabel),
    ];
    return { shapes, labels };
  };
}

/** @param {Track} track */
function kindOf({ use, shift }) {
  if (shift !== undefined) return shift > 0 ? "more" : shift < 0 ? "less" : "same";
  if (!use) return "plain";
  if (use.forwardTrains + use.reverseTrains === 0) return "idle";
  return use.atLimit ? "full" : "used";
}

/**
 * @param {Path} path
 * @param {Projection} at
 * @param {boolean} directed
 */
function route({ stations, series, missed }, at, directed) {
  // Where a route doubles back it keeps to the right, so that both ways show.
  const passages = new Set(d3.pairs(stations, (from, to) => JSON.stringify([from, to])));
  const steps = d3.pairs(stations, (from, to) =>
    shifted(at(from), at(to), passages.has(JSON.stringify([to, from])) ? 3 : 0),
  );
  const d = line(steps.flat());
  return svg(
    "g",
    {
      class: ["route", missed && "missed", !directed && "undirected", series !== undefined && seriesClass(series)]
        .filter(Boolean)
        .join(" "),
    },
    svg("path", { class: "casing", d }),
    svg("path", { class: "line", d }),
    directed && arrows(steps),
  );
}

/** @param {Point[][]} steps */
function arrows(steps) {
  let since = ARROW_SPACING / 2;
  return steps.map(([from, to]) => {
    const length = distance(from, to);
    since += length;
    if (since < ARROW_SPACING || length < 16) return undefined;
    since = 0;
    const degrees = (Math.atan2(to[1] - from[1], to[0] - from[0]) * 180) / Math.PI;
    const middle = d3.interpolateArray(from, to)(0.55);
    return svg("path", {
      class: "arrow",
      d: "M-5-5.5 6 0-5 5.5z",
      transform: `translate(${middle}) rotate(${degrees})`,
    });
  });
}

/**
 * The style sheet's colour for the nth ride or block.
 * @param {number} index
 */
export function seriesClass(index) {
  return `series-${index % 8}`;
}

/**
 * @param {Point} from
 * @param {Point} to
 * @param {number} aside
 * @returns {Point[]}
 */
function shifted(from, to, aside) {
  const share = aside / (distance(from, to) || 1);
  const [dx, dy] = [(from[1] - to[1]) * share, (to[0] - from[0]) * share];
  return [from, to].map(([x, y]) => [x + dx, y + dy]);
}

/** @type {(a: Point, b: Point) => number} */
const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** @param {Point[]} points */
const line = (points) => `M${points.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L")}`;

/** @type {(centre: Point, r: number) => string} */
const circle = ([x, y], r) => `${line([[x - r, y]])}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;
