// A what-if as it runs, and then its answer.

import * as api from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { isActive, poll } from "../core/polling.js";
import { address } from "../core/routes.js";
import { duration, moment, number, signed } from "../core/words.js";
import { comparisonParts, loadComparison, provenRange, verdict } from "../views/comparison.js";
import { empty, figures, joined, link, pageHead, statusBadge } from "../widgets/parts.js";
import { problemSlot } from "../widgets/problems.js";

const PAUSE_MS = 500;
const SIDES = { before: "Without the change", after: "With the change" };

/**
 * @param {string} id
 * @param {AbortSignal} signal
 * @returns {Promise<import("../core/routes.js").View>}
 */
export async function whatIfView(id, signal) {
  const first = await api.whatIf(id, signal);
  const problems = problemSlot();
  const status = h("span", { role: "status" });
  const progress = h("progress", { max: 1, "aria-label": "Progress of the searches" });
  const stop = problems.button("Stop both", () => Promise.all([first.baseJobId, first.changedJobId].map(api.stopJob)));
  const why = "Both get the same search, so that only the change makes the difference. You can close this page.";
  const running = h("div", {}, h("h2", {}, "Searching with and without the change"), h("p", { class: "muted" }, why));
  const body = h("div", { class: "stack" }, h("section", { class: "card watch" }, running, stop, progress));

  /** @param {WhatIf} whatIf */
  async function show(whatIf) {
    progress.value = whatIf.progress;
    if (whatIf.status === "SUCCEEDED") fill(body, await answer(whatIf, signal));
    else if (!isActive(whatIf)) fill(body, empty(whatIf.error ?? "It was stopped before both sides had a plan."));
    const badge = statusBadge(whatIf.status);
    if (badge.textContent !== status.textContent) fill(status, badge);
    return isActive(whatIf);
  }

  if (await show(first)) {
    poll(async () => show(await api.whatIf(id, signal)), { pauseMs: PAUSE_MS, signal, report: problems.report });
  }
  const title = `What if: ${first.name ?? "unnamed"}`;
  const back = link(address(`jobs/${first.jobId}/what-if`), "The plan that it began from");
  return {
    title,
    content: [pageHead(title, joined([status, back, moment(first.createdAt)], " · ")), problems.element, body],
  };
}

/**
 * @param {WhatIf} whatIf
 * @param {AbortSignal} signal
 */
async function answer({ baseJobId, changedJobId, oldCost, oldCostIfChanged, parameters }, signal) {
  const compared = await loadComparison({ before: baseJobId, after: changedJobId }, signal);
  const { comparison } = compared;
  const { before, after, difference } = comparison.cost;
  const search = parameters.timeLimitSeconds
    ? `up to ${duration(parameters.timeLimitSeconds)} more search`
    : "the same further search";
  return [
    figures(
      [
        difference.total < 0 ? "The change saves" : "The change costs",
        number(Math.abs(difference.total)),
        verdict(comparison),
      ],
      [SIDES.before, number(before.total), link(address(`jobs/${baseJobId}`), "Open this plan")],
      [SIDES.after, number(after.total), link(address(`jobs/${changedJobId}`), "Open this plan")],
      oldCostIfChanged === undefined
        ? ["The old plan", "Cannot run", `It cost ${number(oldCost)}`]
        : [
            "The old plan, under the change",
            number(oldCostIfChanged),
            `${signed(oldCostIfChanged - oldCost)} on its ${number(oldCost)}`,
          ],
      ["Trains that differ", number(comparison.alteredTrains), `${number(comparison.keptTrains)} are the same`],
    ),
    h(
      "p",
      { class: "notice" },
      `Each side had ${search}, and took the other's plan where that was cheaper. `,
      Boolean(parameters.changePenalty) &&
        `A train was altered only to save more than ${number(parameters.changePenalty)}. `,
      oldCost > before.total && `The search alone saved ${number(oldCost - before.total)}, which is not counted. `,
      provenRange(comparison),
    ),
    comparisonParts(compared, SIDES),
  ];
}
