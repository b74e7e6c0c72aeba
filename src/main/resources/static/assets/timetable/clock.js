// Minutes as a railroader reads them, and the time axis that the charts share.

import { svg } from "../core/dom.js";

const DAY = 1440;
const LABEL_WIDTH = 56;
const HOUR_STEPS = [1, 2, 3, 4, 6, 12, 24, 48, 168, 336];

/** @param {number} minute */
export function timeOfDay(minute) {
  const twoDigits = d3.format("02d");
  return `${twoDigits(Math.floor((minute % DAY) / 60))}:${twoDigits(minute % 60)}`;
}

/**
 * "06:30" on the cycle's first day, and "Day 2 06:30" on the next.
 * @param {number} minute
 */
export function clock(minute) {
  return minute < DAY ? timeOfDay(minute) : `Day ${Math.floor(minute / DAY) + 1} ${timeOfDay(minute)}`;
}

/**
 * Such as "45 min" or "5 h 20".
 * @param {number} length in minutes
 */
export function span(length) {
  const minutes = Math.ceil(length);
  if (minutes < 60) return `${minutes} min`;
  return `${Math.floor(minutes / 60)} h${minutes % 60 === 0 ? "" : ` ${timeOfDay(minutes).slice(3)}`}`;
}

/**
 * The service fills in the defaults, so an instance that it serves has them all.
 * @param {Instance} instance
 */
export function timingOf({ timing }) {
  return { cycle: 60 * (timing?.cycleHours ?? 24), workMinutes: timing?.workEventMinutes ?? 0 };
}

/**
 * A train's times at a position of its route. It has no arrival at the first, and no departure at the last.
 * @param {Train} train
 * @param {number} index
 * @returns {{arrives: number | undefined, departs: number | undefined}}
 */
export function timesAt(train, index) {
  return { arrives: train.arrivalMinutes?.[index - 1], departs: train.departureMinutes?.[index] };
}

/**
 * The starts of the cycles that a stretch of time touches.
 * @param {number} from
 * @param {number} to
 * @param {number} cycle
 */
export function cyclesOf(from, to, cycle) {
  return d3.range(Math.floor(from / cycle) * cycle, to, cycle);
}

/**
 * Grid lines over one cycle, labelled above.
 * @param {d3.ScaleLinear<number, number>} x
 * @param {number} top
 * @param {number} bottom
 */
export function timeAxis(x, top, bottom) {
  const [, cycle] = x.domain();
  const step = 60 * (HOUR_STEPS.find((hours) => x(60 * hours) - x(0) >= LABEL_WIDTH) ?? 672);
  return d3
    .range(0, cycle + 1, step)
    .map((minute) => [
      svg("line", { class: "grid", x1: x(minute), x2: x(minute), y1: top - 4, y2: bottom }),
      svg(
        "text",
        { x: x(minute), y: top - 20, "text-anchor": "middle" },
        cycle > DAY && minute % DAY === 0 ? `Day ${minute / DAY + 1}` : minute === DAY ? "24:00" : timeOfDay(minute),
      ),
    ]);
}
