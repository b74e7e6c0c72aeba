// Each yard's use against its capacity, and the limits that a plan reaches.

import { h } from "../core/dom.js";
import { NONE, number } from "../core/words.js";
import { badge, bar, card, figures, link } from "../widgets/parts.js";
import { table } from "../widgets/table.js";

/** @import { Plan } from "./plan.js" */

const CAPACITIES = /** @type {const} */ ([
  { title: "Trains worked", short: "Worked", used: "trainsWorked", rule: "maxTrainsWorked" },
  { title: "Cars swapped", short: "Swapped", used: "swappedCars", rule: "maxSwappedCars" },
]);

/** @param {Plan} plan */
export function yardCapacities({ solution }) {
  const uses = d3.index(solution.yards ?? [], (yard) => yard.station);
  const reached = new Set(solution.limitsReached?.map(({ rule, at }) => `${rule} ${at[0]}`));

  /** @type {(id: string, capacity: typeof CAPACITIES[number]) => {share: number, text: string, full: boolean} | undefined} */
  function use(id, { used, rule }) {
    const yard = uses.get(id);
    const limit = yard?.[rule];
    if (!yard || limit === undefined) return undefined;
    const text = `${number(yard[used])} of ${number(limit)}`;
    return { share: yard[used] / (limit || 1), text, full: reached.has(`${rule} ${id}`) };
  }

  const limited = CAPACITIES.filter(({ rule }) => solution.yards?.some((yard) => yard[rule] !== undefined));
  return {
    /** @type {import("../widgets/table.js").Column<{id: string}>[]} */
    columns: limited.map((capacity) => ({
      title: capacity.short,
      hint: `${capacity.title}, of the yard's limit. Sorts by percent`,
      value({ id }) {
        const found = use(id, capacity);
        return found && Math.round(100 * found.share);
      },
      cell({ id }) {
        const found = use(id, capacity);
        return found?.full ? badge(found.text, "warn") : (found?.text ?? NONE);
      },
      style: "number",
    })),
    /** @param {string} id */
    figures(id) {
      const entries = limited.flatMap((capacity) => {
        const found = use(id, capacity);
        /** @type {Parameters<typeof figures>} */
        const entry = found
          ? [[capacity.title, found.text, found.full ? badge("Full", "warn") : bar(found.share)]]
          : [];
        return entry;
      });
      return entries.length > 0 && h("div", { class: "capacity" }, figures(...entries));
    },
  };
}

/** @param {Plan} plan */
export function limitsReached(plan) {
  const rows = plan.solution.limitsReached;
  if (!rows) return undefined;
  /** @param {typeof rows[number]} limit */
  const place = ({ rule, at: [from, to] }) => {
    if (to !== undefined) return link(plan.linkAddress({ from, to }), `${from} – ${to}`);
    return rule.endsWith("PerTrain") ? plan.trainLink(from) : plan.yardLink(from);
  };
  const list = table({
    label: "limits reached",
    rows,
    pageSize: 10,
    columns: [
      { title: "At", value: (limit) => limit.at.join(" – "), cell: place },
      { title: "Rule", value: (limit) => limit.rule, style: "tight" },
      { title: "Used", value: (limit) => limit.used, style: "number" },
      { title: "Limit", value: (limit) => limit.limit, style: "number" },
    ],
  });
  return card("Limits reached", "Where more room may make the plan cheaper", list.element);
}
