import { h } from "../core/dom.js";
import { addressInJob } from "../core/routes.js";
import { count, number } from "../core/words.js";
import { badge, card, empty } from "../widgets/parts.js";
import { table } from "../widgets/table.js";

/**
 * @param {import("./plan.js").Plan} plan
 * @returns {import("./job.js").Tab}
 */
export function missedTab({ job, missedCost, solution, missed }) {
  if (missed.length === 0) return { element: h("div", { class: "card" }, empty("This plan carries every block.")) };
  const list = table({
    label: "missed blocks",
    rows: missed,
    href: (block) => addressInJob(job.id, "blocks", block.id),
    columns: [
      { title: "Block", value: (block) => block.id },
      { title: "From", value: (block) => block.origin },
      { title: "To", value: (block) => block.destination },
      { title: "Cars", value: (block) => block.cars, style: "number" },
      { title: "Cost", value: (block) => missedCost(block), style: "number" },
      {
        title: "Missed in",
        value: (block) => (block.missedReason?.undeliverable ? "Every plan" : "This plan"),
        cell: (block) => (block.missedReason?.undeliverable ? badge("Every plan", "bad") : badge("This plan", "warn")),
        style: "tight",
      },
      { title: "Reason", value: (block) => block.missedReason?.message, style: "prose" },
    ],
  });
  const cars = d3.sum(missed, (block) => block.cars);
  return {
    element: card(
      count(missed.length, "missed block"),
      `${count(cars, "car")}, at a cost of ${number(solution.cost.missedCars)}`,
      list.element,
    ),
  };
}
