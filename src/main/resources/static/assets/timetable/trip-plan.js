// A block's trip plan: its waits and rides to scale, and their times.

import { h } from "../core/dom.js";
import { NONE } from "../core/words.js";
import { seriesClass } from "../map/drawing.js";
import { figures } from "../widgets/parts.js";
import { table } from "../widgets/table.js";
import { clock, span } from "./clock.js";

/**
 * @param {import("../job/plan.js").Plan} plan
 * @param {Block} block
 */
export function tripPlan(plan, block) {
  if (!block.tripPlan) return undefined;
  const { transitMinutes, lateMinutes } = block.tripPlan;
  const rides = block.tripPlan.rides.map((timed, index) => ({ ...block.rides[index], ...timed }));
  const { readyMinute, dueHours } = plan.sizeOf(block);
  const promise = lateMinutes > 0 ? `${span(lateMinutes)} late` : "On time";
  /** @type {(kind: string, minutes: number, label: string) => Content} */
  const part = (kind, minutes, label) => {
    const element = h("span", { class: kind, title: `${label}: ${span(minutes)}` }, kind !== "wait" && label);
    element.style.flexGrow = String(minutes);
    return minutes > 0 && element;
  };
  /** @type {(title: string, field: "departureMinute" | "arrivalMinute") => import("../widgets/table.js").Column<typeof rides[number]>} */
  const time = (title, field) => ({ title, value: (ride) => clock(ride[field]), style: "number" });
  return h(
    "div",
    { class: "ruled trip-plan" },
    h("h3", {}, "Trip plan"),
    figures(
      ["Ready", readyMinute === undefined ? "Any time" : clock(readyMinute)],
      ["Transit", span(transitMinutes), `${span(d3.sum(rides, (ride) => ride.waitMinutes))} of it waiting`],
      ["Promised", dueHours === undefined ? NONE : span(60 * dueHours), dueHours !== undefined && promise],
    ),
    h(
      "div",
      { class: "trip-bar", "aria-hidden": "true" },
      rides.map((ride, index) => [
        part("wait", ride.waitMinutes, "Waits"),
        part(seriesClass(index), ride.arrivalMinute - ride.departureMinute, ride.train),
      ]),
    ),
    table({
      short: true,
      label: "trip plan",
      rows: rides,
      columns: [
        { title: "From", value: (ride) => ride.from },
        { title: "Waits", value: (ride) => ride.waitMinutes, cell: (ride) => span(ride.waitMinutes), style: "number" },
        { title: "Train", value: (ride) => ride.train, cell: (ride) => plan.trainLink(ride.train) },
        time("Departs", "departureMinute"),
        { title: "To", value: (ride) => ride.to },
        time("Arrives", "arrivalMinute"),
      ],
    }).element,
  );
}
