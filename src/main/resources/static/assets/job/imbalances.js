import { h } from "../core/dom.js";
import { NONE, number } from "../core/words.js";
import { badge, card, figures } from "../widgets/parts.js";
import { table } from "../widgets/table.js";

const PAGE_SIZE = 12;

/**
 * @param {import("./plan.js").Plan} plan
 * @returns {import("./job.js").Tab}
 */
export function imbalancesTab({ solution: { cost, crewImbalances, trainImbalances } }) {
  const crews = table({
    label: "crew segments",
    hint: "Find a station",
    pageSize: PAGE_SIZE,
    rows: d3.sort(crewImbalances, (segment) => -segment.imbalance),
    columns: [
      { title: "Crew segment", value: (segment) => `${segment.from} – ${segment.to}` },
      { title: "Legs out", value: (segment) => segment.forwardLegs, style: "number" },
      { title: "Legs back", value: (segment) => segment.reverseLegs, style: "number" },
      { title: "Imbalance", value: (segment) => segment.imbalance, cell: marked, style: "number" },
    ],
  });
  const trains = table({
    label: "stations",
    hint: "Find a station",
    pageSize: PAGE_SIZE,
    rows: d3.sort(trainImbalances, (station) => -station.imbalance),
    columns: [
      { title: "Station", value: (station) => station.station },
      { title: "Trains starting", value: (station) => station.trainsStarting, style: "number" },
      { title: "Trains ending", value: (station) => station.trainsEnding, style: "number" },
      { title: "Imbalance", value: (station) => station.imbalance, cell: marked, style: "number" },
    ],
  });
  return {
    element: h(
      "div",
      { class: "stack" },
      figures(
        ["Unbalanced segments", share(crewImbalances), "Of those that trains run"],
        ["Crew imbalance cost", number(cost.crewImbalance)],
        ["Unbalanced stations", share(trainImbalances), "Of those where trains start or end"],
        ["Train imbalance cost", number(cost.trainImbalance)],
      ),
      h(
        "div",
        { class: "halves" },
        card("Crews", "More legs one way leave crews away from home", crews.element),
        card("Trains", "Unequal starts and ends strand locomotives", trains.element),
      ),
    ),
  };
}

/** @param {{imbalance: number}} row */
function marked({ imbalance }) {
  return imbalance === 0 ? NONE : badge(number(imbalance), "warn");
}

/** @param {{imbalance: number}[]} rows */
function share(rows) {
  return `${number(rows.filter((row) => row.imbalance > 0).length)} of ${number(rows.length)}`;
}
