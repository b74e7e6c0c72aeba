// Trains' times as tables: the whole timetable, and the columns that other tables take from it.

import { h } from "../core/dom.js";
import { miles, NONE } from "../core/words.js";
import { empty } from "../widgets/parts.js";
import { table } from "../widgets/table.js";
import { clock, span, timesAt } from "./clock.js";

/** @import { Plan } from "../job/plan.js" */

/**
 * None for an untimed plan.
 * @template R
 * @param {Plan} plan
 * @param {(row: R) => {train: Train, stop: Stop}} visitOf
 * @returns {import("../widgets/table.js").Column<R>[]}
 */
export function timeColumns(plan, visitOf) {
  /** @type {(title: string, side: "arrives" | "departs") => import("../widgets/table.js").Column<R>} */
  const column = (title, side) => ({
    title,
    value(row) {
      const { train, stop } = visitOf(row);
      const minute = timesAt(train, stop.index)[side];
      return minute === undefined ? undefined : clock(minute);
    },
    style: "tight",
  });
  return plan.instance.timing ? [column("Arrives", "arrives"), column("Departs", "departs")] : [];
}

/**
 * @param {Plan} plan
 * @returns {import("../job/job.js").Tab}
 */
export function timetableTab(plan) {
  if (!plan.instance.timing) return { element: h("div", { class: "card" }, empty("This instance has no timing.")) };
  const rows = plan.solution.trains
    .flatMap((train) => train.stops.map((stop) => ({ train, stop, stand: standAt(train, stop) })))
    .filter(({ stop, stand }) => stand !== 0 || stop.workEvent || stop.crewChange);
  const list = table({
    label: "timetable stops",
    hint: "Find a train, station or block",
    rows,
    columns: [
      { title: "Train", value: ({ train }) => train.id, cell: ({ train }) => plan.trainLink(train.id) },
      { title: "Station", value: ({ stop }) => stop.station, cell: ({ stop }) => plan.yardLink(stop.station) },
      { title: "Mile", value: ({ stop }) => stop.miles, cell: ({ stop }) => miles(stop.miles), style: "number" },
      ...timeColumns(plan, (/** @type {typeof rows[number]} */ row) => row),
      {
        title: "Stands",
        value: ({ stand }) => stand,
        cell: ({ stand }) => (stand ? span(stand) : NONE),
        style: "number",
      },
      { title: "Does", value: ({ stop }) => work(stop), style: "prose" },
    ],
  });
  return { element: h("section", { class: "card timetable" }, list.element) };
}

/** @type {(train: Train, stop: Stop) => number | undefined} */
function standAt(train, stop) {
  const { arrives, departs } = timesAt(train, stop.index);
  return arrives === undefined || departs === undefined ? undefined : departs - arrives;
}

/** @param {Stop} stop */
function work({ setOut, pickedUp, crewChange }) {
  return [
    setOut.length > 0 && `sets out ${setOut.join(", ")}`,
    pickedUp.length > 0 && `picks up ${pickedUp.join(", ")}`,
    crewChange && "changes crew",
  ]
    .filter(Boolean)
    .join("; ");
}
