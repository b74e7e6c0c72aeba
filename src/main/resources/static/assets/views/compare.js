// Chooses two jobs to compare.

import * as api from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { address, go } from "../core/routes.js";
import { jobName, moment, number, signed } from "../core/words.js";
import { empty, field, figures, link, loading, pageHead } from "../widgets/parts.js";
import { problem } from "../widgets/problems.js";
import { comparisonParts, loadComparison, provenRange, SIDES, verdict } from "./comparison.js";

/**
 * @param {URLSearchParams} query
 * @param {AbortSignal} signal
 * @returns {Promise<import("../core/routes.js").View>}
 */
export async function compareView(query, signal) {
  const jobs = (await api.jobs({}, signal)).items.filter((job) => job.bestCost !== undefined);
  for (const side of SIDES) {
    const id = query.get(side);
    if (id && !jobs.some((job) => job.id === id)) jobs.push(await api.job(id, signal));
  }
  const pickers = { before: picker(jobs), after: picker(jobs) };
  const chosen = () => ({ before: pickers.before.value, after: pickers.after.value });
  const result = h("div", { class: "stack" });

  async function compare() {
    const pair = chosen();
    const place = h("div", { class: "stack" }, loading());
    fill(result, place);
    if (!pair.before || !pair.after)
      return fill(
        place,
        h("div", { class: "card" }, empty("Choose two jobs to see what changed from one to the other.")),
      );
    const content = await loadComparison(pair, signal).then(changes, (error) => !signal.aborted && problem(error));
    return fill(place, content);
  }

  return {
    title: "Compare",
    content: [
      pageHead("Compare two jobs"),
      h(
        "div",
        { class: "halves", change: () => go(address("compare", chosen())) },
        field("Before", pickers.before),
        field("After", pickers.after),
      ),
      result,
    ],
    follow({ path, query: next }) {
      const listed = (/** @type {string | null} */ id) => !id || jobs.some((job) => job.id === id);
      if (path[0] !== "compare" || !SIDES.every((side) => listed(next.get(side)))) return false;
      for (const side of SIDES) pickers[side].value = next.get(side) ?? "";
      compare();
      return true;
    },
  };
}

/** @param {Job[]} jobs */
function picker(jobs) {
  const describe = (/** @type {Job} */ job) =>
    `${jobName(job)}${job.startFromJob ? " (re-plan)" : ""} · ${number(job.bestCost)} · ${moment(job.createdAt)}`;
  return h(
    "select",
    {},
    h("option", { value: "" }, "Choose a job"),
    jobs.map((job) => h("option", { value: job.id }, describe(job))),
  );
}

/** @param {import("./comparison.js").Compared} compared */
function changes(compared) {
  const { comparison, pair } = compared;
  const { before, after, difference } = comparison.cost;
  const whatIf = link(address(`jobs/${pair.before}/what-if`), "ask a what-if");
  return [
    figures(
      ["Before", number(before.total), link(address(`jobs/${pair.before}`), "Open the job")],
      ["After", number(after.total), link(address(`jobs/${pair.after}`), "Open the job")],
      ["Difference", signed(difference.total), verdict(comparison)],
      ["Trains altered", number(comparison.alteredTrains), `${number(comparison.keptTrains)} kept`],
      ["Blocks changed", number(comparison.blocks.length), `${number(comparison.unchangedBlocks)} unchanged`],
    ),
    comparison.warning &&
      h(
        "p",
        { class: "notice warn" },
        `${comparison.warning} `,
        Boolean(comparison.inputChanges?.length) && [
          provenRange(comparison),
          " To price a change alone, ",
          whatIf,
          ".",
        ],
      ),
    comparisonParts(compared, { before: "Before", after: "After" }),
  ];
}
