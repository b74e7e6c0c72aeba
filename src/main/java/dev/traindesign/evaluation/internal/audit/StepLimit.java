package dev.traindesign.evaluation.internal.audit;

import dev.traindesign.model.Fault;
import dev.traindesign.model.InputTooLargeException;
import dev.traindesign.model.Place;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Counts the work that can grow faster than a plan does, and refuses the plan once it is too much. A step is about one
 * look at one link.
 */
public final class StepLimit {
    private final long most;
    private final AtomicLong taken = new AtomicLong();

    StepLimit(long most) {
        this.most = most;
    }

    public void take(long steps) {
        if (taken.addAndGet(steps) > most) {
            throw new InputTooLargeException(new Fault(
                    Place.WHOLE_INPUT,
                    null,
                    String.format(
                            Locale.ROOT,
                            "Checking this plan's legs and rides takes more than %,d steps, which is the limit.",
                            most),
                    "Send a plan with fewer or shorter trains, or use the command line, which has no such limit."));
        }
    }
}
