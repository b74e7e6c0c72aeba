import { linkKey } from "../job/plan.js";

/** Of the greatest shift. */
const LARGE = 0.2;

/**
 * The stations between which much traffic moved, if any did.
 * @param {import("./drawing.js").Track[]} tracks
 */
export function mostShifted(tracks) {
  const most = d3.max(tracks, (track) => Math.abs(track.shift ?? 0));
  return most
    ? tracks.filter(({ cars, changed }) => changed || cars >= LARGE * most).flatMap(({ from, to }) => [from, to])
    : undefined;
}

/**
 * An instance's links with the cars that they gain or lose, and whether their input changed.
 * @param {Instance} instance
 * @param {Comparison} comparison
 * @returns {import("./drawing.js").Track[]}
 */
export function shiftedTracks(instance, { links = [], inputChanges = [] }) {
  const keyOf = (/** @type {string[]} */ [from, to]) => linkKey(from, to);
  const shifts = new Map(links.map((link) => [keyOf(link.stations), link.carsAfter - link.carsBefore]));
  const changed = new Set(inputChanges.filter(({ part }) => part === "links").map(({ key }) => keyOf(key)));
  return instance.links.map((link) => {
    const shift = shifts.get(linkKey(link.from, link.to)) ?? 0;
    return { ...link, cars: Math.abs(shift), shift, changed: changed.has(linkKey(link.from, link.to)) };
  });
}
