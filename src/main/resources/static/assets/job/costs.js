// Where a plan's money goes.

import { COST_COMPONENTS } from "../core/catalogue.js";
import { h } from "../core/dom.js";
import { count, number } from "../core/words.js";
import { bar } from "../widgets/parts.js";

/** These are most of a plan's cost. */
const FIRST = ["carTravel", "trainTravel", "trainStarts"];

/**
 * Those that a cost has.
 * @param {Solution["cost"]} cost
 */
export function componentsOf(cost) {
  const present = COST_COMPONENTS.filter(({ name }) => cost[name] !== undefined);
  return d3.sort(present, ({ name }) => (FIRST.includes(name) ? FIRST.indexOf(name) : FIRST.length));
}

/** @param {import("./plan.js").Plan} plan */
export function costBreakdown({ solution: { cost, quantities = {} }, whatIfAddress }) {
  return h(
    "dl",
    { class: "breakdown" },
    componentsOf(cost).map(({ name, label, unit, pricePart, price }) => {
      const href = pricePart === "costs" && whatIfAddress("costs", { field: price });
      const quantity = quantities[name];
      return h(
        "div",
        { class: name === "missedCars" ? "missed" : undefined },
        h(
          "dt",
          {},
          href ? h("a", { href, title: "What if this price changed?" }, label) : label,
          " ",
          h(
            "span",
            { class: "muted" },
            count(quantity < 10 && unit.endsWith("mile") ? quantity : Math.round(quantity), unit),
          ),
        ),
        h("dd", {}, number(cost[name]), bar((cost[name] ?? 0) / (cost.total || 1))),
      );
    }),
    h("div", { class: "total" }, h("dt", {}, "Total"), h("dd", {}, number(cost.total))),
  );
}
