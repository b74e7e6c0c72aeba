// Says when more search would help, and offers it.

import * as api from "../core/api.js";
import { h } from "../core/dom.js";
import { avoidablyMissed, isUnfinished, provenGap, suggestedSeconds } from "../core/effort.js";
import { address, go } from "../core/routes.js";
import { count, duration, gap } from "../core/words.js";
import { problemSlot } from "../widgets/problems.js";

/** Below this gap in percent, there is too little left to gain. */
const SMALL_GAP = 1;

/**
 * @param {import("./plan.js").Plan} plan
 * @param {Job} job has the latest bound
 */
export function moreTimeNotice({ solution }, job) {
  const suggested = suggestedSeconds(solution.blocks.length);
  const unfinished = isUnfinished(job, solution);
  const cutOff = job.stopReason === "TIME_LIMIT" || job.stopReason === "STOP_REQUESTED";
  const brief = cutOff && job.searchSeconds < suggested / 2 && (provenGap(job) ?? 0) > SMALL_GAP && !job.startFromJob;
  if (!unfinished && !brief) return undefined;

  const seconds = Math.max(suggested, 2 * Math.round(job.searchSeconds));
  const missed = avoidablyMissed(solution);
  const problems = problemSlot();
  const goOn = async () => {
    const pinnedTrains = solution.replanning?.pinnedTrains;
    const request = { startFromJob: job.id, name: job.name, pinnedTrains };
    const next = await api.submitJob(new URLSearchParams({ timeLimitSeconds: String(seconds) }), request);
    go(address(`jobs/${next.id}`));
  };
  const reason = !unfinished
    ? `${duration(job.searchSeconds)} is a short search for ${count(solution.blocks.length, "block")}.`
    : missed > 0
      ? `The search ended with ${count(missed, "block")} missed that another plan may carry.`
      : `The search ended with a gap of ${gap(provenGap(job))}.`;
  return [
    h(
      "div",
      { class: unfinished ? "notice offer warn" : "notice offer" },
      h("p", {}, unfinished && h("b", {}, "This plan is unfinished. "), `${reason} More time should help.`),
      problems.button(`Go on from this plan for ${duration(seconds)}`, goOn, unfinished ? "primary" : ""),
    ),
    problems.element,
  ];
}
