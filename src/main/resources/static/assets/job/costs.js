// Where a plan's money goes.

import { h } from "../core/dom.js";
import { count, miles, number, spelled } from "../core/words.js";
import { bar } from "../widgets/parts.js";
import { swapsOf } from "./plan.js";

/** @typedef {Exclude<keyof Solution["cost"], "total">} CostComponent */

/** @type {CostComponent[]} */
const COST_COMPONENTS = [
  "carTravel",
  "trainTravel",
  "trainStarts",
  "workEvents",
  "blockSwaps",
  "crewImbalance",
  "trainImbalance",
  "missedCars",
  "carTime",
  "trainTime",
  "lateness",
];

/**
 * Only a timed plan has the last three.
 * @param {Solution["cost"]} cost
 */
export function componentsOf(cost) {
  return COST_COMPONENTS.filter((part) => cost[part] !== undefined);
}

/** The price in the instance behind each component that has a single one. */
const PRICES = new Map([
  ["carTravel", "carMile"],
  ["trainTravel", "trainMile"],
  ["trainStarts", "trainStart"],
  ["workEvents", "workEvent"],
  ["crewImbalance", "crewImbalance"],
  ["trainImbalance", "trainImbalance"],
  ["missedCars", "missedCar"],
]);

/** @param {import("./plan.js").Plan} plan */
export function costBreakdown({ solution, missed, whatIfAddress }) {
  const { cost, trains, blocks } = solution;
  /** @type {(minutes: number, unit: string) => string} */
  const hours = (minutes, unit) => count(Math.round(minutes / 60), unit);
  /** @type {Record<CostComponent, string>} */
  const quantities = {
    carTime: hours(
      d3.sum(blocks, (block) => block.cars * (block.tripPlan?.transitMinutes ?? 0)),
      "car hour",
    ),
    trainTime: hours(
      d3.sum(trains, (train) => (train.arrivalMinutes?.at(-1) ?? 0) - (train.departureMinutes?.[0] ?? 0)),
      "hour",
    ),
    lateness: hours(
      d3.sum(blocks, (block) => block.cars * (block.tripPlan?.lateMinutes ?? 0)),
      "car hour",
    ),
    carTravel: `${miles(d3.sum(blocks, (block) => block.cars * block.miles))} car miles`,
    trainTravel: `${miles(d3.sum(trains, (train) => train.miles))} miles`,
    trainStarts: count(trains.length, "train"),
    workEvents: count(
      d3.sum(trains, (train) => train.workEvents),
      "stop",
    ),
    blockSwaps: count(d3.sum(blocks, swapsOf), "swap"),
    crewImbalance: count(
      d3.sum(solution.crewImbalances, (crews) => crews.imbalance),
      "leg",
    ),
    trainImbalance: count(
      d3.sum(solution.trainImbalances, (station) => station.imbalance),
      "train",
    ),
    missedCars: count(
      d3.sum(missed, (block) => block.cars),
      "car",
    ),
  };
  /** @param {CostComponent} part */
  const name = (part) => {
    const field = PRICES.get(part);
    const href = field && whatIfAddress("costs", { field });
    return href ? h("a", { href, title: "What if this price changed?" }, spelled(part)) : spelled(part);
  };
  return h(
    "dl",
    { class: "breakdown" },
    componentsOf(cost).map((part) =>
      h(
        "div",
        { class: part === "missedCars" ? "missed" : undefined },
        h("dt", {}, name(part), " ", h("span", { class: "muted" }, quantities[part])),
        h("dd", {}, number(cost[part]), bar((cost[part] ?? 0) / (cost.total || 1))),
      ),
    ),
    h("div", { class: "total" }, h("dt", {}, "Total"), h("dd", {}, number(cost.total))),
  );
}
