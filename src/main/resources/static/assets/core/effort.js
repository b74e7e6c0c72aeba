// How much search an instance needs, and whether a job has had enough.

/** A time limit in seconds, and the most blocks that it suits. */
const SUITS = [
  [5, 25],
  [30, 500],
  [120, 2500],
  [600, Number.POSITIVE_INFINITY],
];
export const TIME_LIMITS = SUITS.map(([seconds]) => seconds);

/** A gap in percent that a weak bound alone seldom explains. */
const WIDE_GAP = 60;
/** Within this gap, the bound shows that most of the missed blocks are missed in any plan. */
const NARROW_GAP = 5;
const FEW_MISSED = 0.01;

/**
 * The gap that a search can still close, in percent. A job of an earlier release has only the whole gap.
 * @param {Job} job
 */
export function provenGap(job) {
  return job.avoidableGapPercent ?? job.gapPercent;
}

/** @param {number} blocks */
export function suggestedSeconds(blocks) {
  return SUITS.find(([, most]) => blocks <= most)?.[0] ?? 0;
}

/**
 * Whether the search was cut off while its plan was still far from the best.
 * @param {Job} job
 * @param {Solution} [solution] shows more, where it is at hand
 */
export function isUnfinished(job, solution) {
  const { status, stopReason } = job;
  if (status !== "SUCCEEDED" || stopReason === "COMPLETED" || stopReason === "TARGET_GAP") return false;
  const missing = solution && avoidablyMissed(solution) > FEW_MISSED * solution.blocks.length;
  return (provenGap(job) ?? 0) > (missing ? NARROW_GAP : WIDE_GAP);
}

/**
 * The number of missed blocks that another plan may carry.
 * @param {Solution} solution
 */
export function avoidablyMissed({ blocks }) {
  return blocks.filter((block) => block.missedReason && !block.missedReason.undeliverable).length;
}
