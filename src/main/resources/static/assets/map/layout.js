// Where each station is drawn.

import { components, graphOf } from "./graph.js";
import { stressLayout } from "./stress.js";

/**
 * @typedef {object} Layout
 * @property {(station: string) => Point} at
 * @property {boolean} schematic whether the places are worked out from the links' lengths
 */

/** @type {WeakMap<Instance, Layout>} */
const known = new WeakMap();

/**
 * The same network always gets the same layout.
 * @param {Instance} instance
 * @returns {Layout}
 */
export function layoutOf(instance) {
  const cached = known.get(instance);
  if (cached) return cached;
  const given = onGlobe(instance.stations) ?? onPlane(instance.stations);
  const points = given ?? fromLinks(instance);
  const places = new Map(instance.stations.map((station, index) => [station.id, points[index]]));
  /** @type {Layout} */
  const layout = { at: (station) => places.get(station) ?? [0, 0], schematic: given === undefined };
  known.set(instance, layout);
  return layout;
}

/** @param {Point[]} points */
export function boundsOf(points) {
  const [left = 0, right = 0] = d3.extent(points, (point) => point[0]);
  const [top = 0, bottom = 0] = d3.extent(points, (point) => point[1]);
  return { left, top, width: right - left, height: bottom - top };
}

/**
 * @param {Instance["stations"]} stations
 * @returns {Point[] | undefined}
 */
function onGlobe(stations) {
  if (stations.some((station) => station.latitude === undefined)) return undefined;
  /** @type {Point[]} */
  const coordinates = stations.map(({ longitude = 0, latitude = 0 }) => [longitude, latitude]);
  const [east, north] = d3.geoCentroid({ type: "MultiPoint", coordinates });
  const project = d3.geoAzimuthalEquidistant().rotate([-east || 0, -north || 0]);
  return coordinates.map((place) => project(place) ?? [0, 0]);
}

/**
 * @param {Instance["stations"]} stations
 * @returns {Point[] | undefined}
 */
function onPlane(stations) {
  return stations.some((station) => station.x === undefined) ? undefined : stations.map(({ x = 0, y = 0 }) => [x, -y]);
}

/**
 * Unconnected parts stand in columns, beside the largest.
 * @param {Instance} instance
 */
function fromLinks(instance) {
  const parts = components(graphOf(instance)).map(({ stations, graph }) => {
    const points = stressLayout(graph);
    return { stations, points, ...boundsOf(points) };
  });
  const space = (d3.max(parts, (part) => part.width) || 1) / 20;
  const area = d3.sum(parts, (part) => (part.width + space) * (part.height + space));
  const columnHeight = Math.max(d3.max(parts, (part) => part.height) ?? 0, Math.sqrt(area) / 2);
  /** @type {Point[]} */
  const placed = [];
  let [x, y, columnWidth] = [0, 0, 0];
  for (const { stations, points, left, top, width, height } of parts) {
    if (y > 0 && y + height > columnHeight) [x, y, columnWidth] = [x + columnWidth + space, 0, 0];
    for (const [index, station] of stations.entries())
      placed[station] = [x + points[index][0] - left, y + points[index][1] - top];
    y += height + space;
    columnWidth = Math.max(columnWidth, width);
  }
  return placed;
}
