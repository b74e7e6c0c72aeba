import { ApiError } from "./api.js";

const RETRY_MS = 2000;

/**
 * Repeats a step until it answers false or the view is left. An outage is reported and waited out.
 * @param {() => Promise<boolean>} step
 * @param {{pauseMs: number, signal: AbortSignal, report: (error?: unknown) => void}} options
 */
export async function poll(step, { pauseMs, signal, report }) {
  let pause = pauseMs;
  for (let more = true; more; ) {
    await new Promise((resolve) => setTimeout(resolve, pause));
    if (signal.aborted) return;
    try {
      more = await step();
      pause = pauseMs;
      report();
    } catch (error) {
      if (signal.aborted) return;
      more = error instanceof ApiError && error.passing;
      pause = Math.max(pauseMs, RETRY_MS);
      report(error);
    }
  }
}

/** @param {{status: string}} work a job or an experiment */
export function isActive(work) {
  return work.status === "QUEUED" || work.status === "RUNNING";
}
