// Where a plan's money goes.

import { h } from "../core/dom.js";
import { count, miles, number, spelled } from "../core/words.js";
import { bar } from "../widgets/parts.js";
import { swapsOf } from "./plan.js";

/** @typedef {Exclude<keyof Solution["cost"], "total" | "carTime" | "trainTime" | "lateness">} CostComponent */

/** @type {CostComponent[]} */
export const COST_COMPONENTS = [
  "carTravel",
  "trainTravel",
  "trainStarts",
  "workEvents",
  "blockSwaps",
  "crewImbalance",
  "trainImbalance",
  "missedCars",
];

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
  /** @type {Record<CostComponent, string>} */
  const quantities = {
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
    COST_COMPONENTS.map((part) =>
      h(
        "div",
        { class: part === "missedCars" ? "missed" : undefined },
        h("dt", {}, name(part), " ", h("span", { class: "muted" }, quantities[part])),
        h("dd", {}, number(cost[part]), bar(cost[part] / (cost.total || 1))),
      ),
    ),
    h("div", { class: "total" }, h("dt", {}, "Total"), h("dd", {}, number(cost.total))),
  );
}
