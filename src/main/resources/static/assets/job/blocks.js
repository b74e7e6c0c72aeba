import { h } from "../core/dom.js";
import { addressInJob } from "../core/routes.js";
import { count, miles, NONE, number } from "../core/words.js";
import { seriesClass } from "../map/drawing.js";
import { span } from "../timetable/clock.js";
import { tripPlan } from "../timetable/trip-plan.js";
import { badge } from "../widgets/parts.js";
import { table } from "../widgets/table.js";
import { explorer } from "./explorer.js";
import { swapsOf } from "./plan.js";

/** @import { Plan } from "./plan.js" */

/** @type {import("../widgets/table.js").Column<Block>} */
const LATE = {
  title: "Late",
  hint: "Beyond the promised transit time. Sorts by minutes",
  value: (block) => block.tripPlan?.lateMinutes,
  cell: ({ tripPlan }) => (tripPlan?.lateMinutes ? badge(span(tripPlan.lateMinutes), "warn") : NONE),
  style: "number",
};

/** @param {Plan} plan */
export function blocksTab(plan) {
  const list = table({
    label: "blocks",
    hint: "Find a block, station or train",
    rows: plan.solution.blocks,
    href: (block) => addressInJob(plan.job.id, "blocks", block.id),
    keywords: (block) =>
      block.missedReason ? "missed" : block.rides.map((ride) => `${ride.train} ${ride.to}`).join(" "),
    columns: [
      { title: "Block", value: (block) => block.id },
      { title: "From", value: (block) => block.origin },
      { title: "To", value: (block) => block.destination },
      { title: "Cars", value: (block) => block.cars, style: "number" },
      {
        title: "Swaps",
        value: (block) => (block.missedReason ? undefined : swapsOf(block)),
        cell: (block) => (block.missedReason ? badge("Missed", "bad") : number(swapsOf(block))),
        style: "number",
      },
      ...(plan.instance.timing ? [LATE] : []),
    ],
  });
  return explorer(plan, {
    noun: "block",
    invitation: "See which trains it rides, and where it swaps.",
    list,
    find: (query) => plan.blocks.get(query.get("id") ?? ""),
    detail(block) {
      const { lengthFeet, weightTons } = plan.sizeOf(block);
      const note = [
        `${block.origin} → ${block.destination}`,
        count(block.cars, "car"),
        `${number(lengthFeet)} ft`,
        `${number(weightTons)} tons`,
      ];
      if (block.rides.length > 0) note.push(`${miles(block.miles)} miles`, count(swapsOf(block), "swap"));
      return {
        title: `Block ${block.id}`,
        note: note.join(" · "),
        whatIf: plan.whatIfAddress("blocks", { id: block.id }),
        highlight: highlight(plan, block),
        content: [journey(plan, block), tripPlan(plan, block)],
      };
    },
  });
}

/**
 * @param {Plan} plan
 * @param {Block} block
 * @returns {import("../map/drawing.js").Highlight}
 */
function highlight(plan, { origin, destination, rides }) {
  const paths = rides.map((ride, series) => ({
    series,
    stations: plan.trains.get(ride.train)?.route.slice(ride.pickupIndex, ride.setOutIndex + 1) ?? [],
  }));
  return {
    paths: paths.length > 0 ? paths : [{ stations: [origin, destination], missed: true }],
    marks: [
      ...rides.slice(1).map((ride) => ({ station: ride.from, kind: /** @type {const} */ ("swap") })),
      { station: origin, kind: "start" },
      { station: destination, kind: "end" },
    ],
    key: { start: "Origin", swap: "Swap", end: "Destination" },
  };
}

/**
 * @param {Plan} plan
 * @param {Block} block
 */
function journey(plan, block) {
  const { origin, cars, rides, missedReason } = block;
  if (missedReason) {
    const cost = `Missing its ${count(cars, "car")} costs ${number(plan.missedCost(block))}.`;
    return h("p", { class: "padded ruled" }, badge("Missed", "bad"), ` ${missedReason.message} ${cost}`);
  }
  if (rides.length === 0)
    return h("p", { class: "padded ruled" }, "It starts at its destination, so it rides nothing.");
  /** @param {string} id */
  const swapCost = (id) => (plan.stations.get(id)?.swapCost ?? 0) + cars * (plan.stations.get(id)?.swapCostPerCar ?? 0);
  /** @type {(kind: string, station: string, note: string) => HTMLElement} */
  const stop = (kind, station, note) =>
    h("li", { class: `stop ${kind}` }, h("b", {}, plan.yardLink(station)), h("span", { class: "muted" }, note));
  return h(
    "ol",
    { class: "journey ruled", "aria-label": "Rides and swaps" },
    stop("start", origin, "Origin"),
    rides.map((ride, index) => [
      h(
        "li",
        { class: `ride ${seriesClass(index)}` },
        h("span", {}, "Train ", plan.trainLink(ride.train)),
        h("span", { class: "muted" }, `${miles(ride.miles)} miles`),
      ),
      index === rides.length - 1
        ? stop("end", ride.to, "Destination")
        : stop("swap", ride.to, `Swap, costs ${number(swapCost(ride.to))}`),
    ]),
  );
}
