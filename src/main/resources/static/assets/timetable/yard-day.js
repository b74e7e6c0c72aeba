// A yard over one cycle: which train holds which work track, and when.

import { fill, h, svg, whenSized } from "../core/dom.js";
import { addressInJob } from "../core/routes.js";
import { count, percent } from "../core/words.js";
import { clock, cyclesOf, timeAxis, timesAt, timingOf } from "./clock.js";

/** @import { Plan } from "../job/plan.js" */
/** @typedef {{train: Train, stop: Stop, roles: string[]}} Visit */

const LEFT = 76;
const RIGHT = 28;
const TOP = 32;
const TRACK_HEIGHT = 46;
const LETTER_WIDTH = 6;
const MOST_EMPTY_TRACKS = 4;
const HOLDING_ROLES = ["Starts", "Works", "Ends"];

/**
 * @param {Plan} plan
 * @param {string} id
 * @param {Visit[]} visits
 */
export function yardDay(plan, id, visits) {
  const { cycle, workMinutes } = timingOf(plan.instance);
  const worked = visits.filter((visit) => HOLDING_ROLES.includes(visit.roles[0]));
  if (!plan.instance.timing || worked.length === 0 || workMinutes === 0) return undefined;
  const holds = onTracks(worked, workMinutes, cycle);
  const needed = 1 + (d3.max(holds, (hold) => hold.track) ?? 0);
  const tracks = plan.stations.get(id)?.workTracks;
  const shown = Math.min(tracks ?? needed, needed + MOST_EMPTY_TRACKS);
  const height = TOP + shown * TRACK_HEIGHT + 4;
  const chart = h("div", { class: "time-chart yard-day" }, svg("svg", { height }));

  whenSized(chart, (room) => {
    const width = Math.max(room, 480);
    const x = d3.scaleLinear([0, cycle], [LEFT, width - RIGHT]);
    fill(
      chart,
      svg(
        "svg",
        { width, height, role: "group", "aria-label": `The work tracks of ${id}` },
        timeAxis(x, TOP, height - 4),
        d3.range(shown).map((track) => {
          const y = TOP + (track + 0.5) * TRACK_HEIGHT;
          return [
            svg("text", { class: "strong", x: 20, y: y + 4 }, `Track ${track + 1}`),
            svg("line", { class: "track", x1: LEFT, x2: x(cycle), y1: y, y2: y }),
          ];
        }),
        holds.map((hold) => holdBar(plan, hold, x)),
      ),
    );
  });
  const use =
    tracks === undefined
      ? `No limit on work tracks; this plan needs ${needed}.`
      : `${count(tracks, "work track")}, held ${percent((100 * worked.length * workMinutes) / (tracks * cycle))} of the time.`;
  const key = h(
    "p",
    { class: "time-key muted" },
    HOLDING_ROLES.map((role) => h("span", { class: role.toLowerCase() }, role)),
    use,
  );
  return h("div", { class: "ruled" }, h("h3", {}, "Work tracks"), chart, key);
}

/**
 * Each hold takes the first track that is free. One that passes the end of the cycle is cut there.
 * @param {Visit[]} visits
 * @param {number} minutes
 * @param {number} cycle
 */
function onTracks(visits, minutes, cycle) {
  const pieces = visits.flatMap((visit) => {
    const { departs = 0, arrives = departs - minutes } = timesAt(visit.train, visit.stop.index);
    const begins = ((arrives % cycle) + cycle) % cycle;
    return cyclesOf(begins, begins + minutes, cycle).map((start) => ({
      ...visit,
      times: `${clock(begins)} to ${clock((begins + minutes) % cycle)}`,
      from: Math.max(0, begins - start),
      to: Math.min(cycle, begins + minutes - start),
    }));
  });
  /** @type {number[]} */
  const ends = [];
  return d3
    .sort(pieces, (piece) => piece.from)
    .map((piece) => {
      const free = ends.findIndex((end) => end <= piece.from);
      const track = free < 0 ? ends.length : free;
      ends[track] = piece.to;
      return { ...piece, track };
    });
}

/**
 * @param {Plan} plan
 * @param {ReturnType<typeof onTracks>[number]} hold
 * @param {d3.ScaleLinear<number, number>} x
 */
function holdBar(plan, { train, roles, times, from, to, track }, x) {
  const [y, width, height] = [TOP + track * TRACK_HEIGHT + 3, Math.max(2, x(to) - x(from) - 1), TRACK_HEIGHT - 6];
  const needs = train.id.length * LETTER_WIDTH;
  // A narrow bar has its train's name upright.
  const turn = needs + 4 <= width ? 0 : -90;
  return svg(
    "a",
    { class: `hold ${roles[0].toLowerCase()}`, href: addressInJob(plan.job.id, "trains", train.id) },
    svg("title", {}, `Train ${train.id} ${roles[0].toLowerCase()}: ${times}`),
    svg("rect", { x: x(from), y, width, height, rx: 3 }),
    (turn === 0 || (width >= 11 && needs <= height)) &&
      svg("text", { transform: `translate(${x(from) + width / 2} ${y + height / 2}) rotate(${turn})`, y: 4 }, train.id),
  );
}
