package dev.traindesign.service.jobs.internal.store;

/** How one attempt at a job went. */
public enum RunOutcome {
    RUNNING,
    SUCCEEDED,
    /** Its node shut down, and put the job back in the queue. */
    HANDED_BACK,
    /** Its node's heartbeats ceased. */
    LOST,
    /** The search threw, or produced a plan that the evaluator refused. */
    FAILED
}
