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

/** @param {import("./plan.js").Plan} plan */
export function costBreakdown({ solution, missed }) {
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
  return h(
    "dl",
    { class: "breakdown" },
    COST_COMPONENTS.map((part) =>
      h(
        "div",
        { class: part === "missedCars" ? "missed" : undefined },
        h("dt", {}, spelled(part), " ", h("span", { class: "muted" }, quantities[part])),
        h("dd", {}, number(cost[part]), bar(cost[part] / (cost.total || 1))),
      ),
    ),
    h("div", { class: "total" }, h("dt", {}, "Total"), h("dd", {}, number(cost.total))),
  );
}
