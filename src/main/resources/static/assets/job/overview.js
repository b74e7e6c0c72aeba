import { fill, h } from "../core/dom.js";
import { provenGap } from "../core/effort.js";
import { address } from "../core/routes.js";
import { count, duration, gap, lowerBound, miles, number, spelled } from "../core/words.js";
import { networkMap } from "../map/map.js";
import { badge, card, figures, link } from "../widgets/parts.js";
import { table } from "../widgets/table.js";
import { limitsReached } from "./capacity.js";
import { costBreakdown } from "./costs.js";
import { moreTimeNotice } from "./more-time.js";

/** @import { Plan } from "./plan.js" */

/**
 * @param {Plan} plan
 * @returns {import("./job.js").Tab}
 */
export function overviewTab(plan) {
  const { instance, solution } = plan;
  const headline = h("div", { class: "stack" });
  const repairs = solution.replanning?.repairs ?? [];
  const element = h(
    "div",
    { class: "stack" },
    replanningNote(plan),
    headline,
    h(
      "div",
      { class: "with-side" },
      h("section", { class: "card" }, networkMap(instance, solution.links, plan).element),
      card("Cost", undefined, costBreakdown(plan)),
    ),
    limitsReached(plan),
    repairs.length > 0 &&
      card("Repairs", "What had to change in the start plan before the search", repairTable(repairs)),
  );
  return {
    element,
    update: (job, tightening) => fill(headline, moreTimeNotice(plan, job), keyFigures(plan, job, tightening)),
  };
}

/**
 * @param {Plan} plan
 * @param {Job} job has the latest bound
 * @param {boolean} tightening
 */
function keyFigures({ solution, missed }, job, tightening) {
  const { cost, trains, blocks } = solution;
  const bound = job.lowerBound ?? solution.lowerBound;
  const undeliverable = missed.filter((block) => block.missedReason?.undeliverable).length;
  const why =
    undeliverable === 0
      ? ""
      : undeliverable === missed.length
        ? ", which no plan can carry"
        : `; no plan can carry ${number(undeliverable)}`;
  const unavoidable =
    solution.undeliverableCost && job.avoidableGapPercent !== undefined
      ? `. The gap leaves out ${number(solution.undeliverableCost)} for blocks that no plan can carry`
      : "";
  return figures(
    ["Total cost", number(cost.total), `After ${duration(job.searchSeconds)} of search`],
    [
      "Proven gap",
      gap(provenGap(job)),
      bound >= cost.total
        ? "No cheaper plan exists"
        : [
            `No plan costs less than ${lowerBound(bound)}${unavoidable} `,
            tightening && badge("Still tightening", "busy"),
          ],
    ],
    ["Trains", number(trains.length), `${miles(d3.sum(trains, (train) => train.miles))} miles in all`],
    [
      "Blocks carried",
      `${number(blocks.length - missed.length)} of ${number(blocks.length)}`,
      missed.length === 0
        ? "None missed"
        : [link(address(`jobs/${job.id}/missed`), `${number(missed.length)} missed`), why],
    ],
  );
}

/** @param {Plan} plan */
function replanningNote({ job, solution: { replanning } }) {
  if (!replanning) return undefined;
  const { keptTrains, alteredTrains, pinnedTrains, changeCost } = replanning;
  return h(
    "p",
    { class: "notice" },
    `Re-planned: ${count(keptTrains, "train")} kept, ${number(alteredTrains)} altered, ${number(pinnedTrains.length)} pinned. `,
    changeCost > 0 && `The change penalty comes to ${number(changeCost)}, apart from the cost. `,
    job.startFromJob && link(address("compare", { before: job.startFromJob, after: job.id }), "See what changed"),
  );
}

/** @param {NonNullable<Solution["replanning"]>["repairs"]} repairs */
function repairTable(repairs) {
  return table({
    label: "repairs",
    rows: repairs,
    pageSize: 10,
    columns: [
      { title: "Id", value: (repair) => repair.id },
      { title: "Repair", value: (repair) => spelled(repair.code), style: "tight" },
      { title: "Why", value: (repair) => repair.message, style: "prose" },
    ],
  }).element;
}
