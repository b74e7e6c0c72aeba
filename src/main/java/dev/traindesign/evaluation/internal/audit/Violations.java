package dev.traindesign.evaluation.internal.audit;

import dev.traindesign.evaluation.Violation;
import dev.traindesign.evaluation.internal.limits.Limit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The broken rules found so far. */
public final class Violations {
    /** Far more than a real plan has; it keeps a plan that is wrong throughout from filling the heap. */
    private static final int MOST_LISTED = 100_000;

    private final List<Violation> found = new ArrayList<>();
    private int count;

    public void add(Violation.Code code, String pointer, String message) {
        if (++count <= MOST_LISTED) {
            found.add(new Violation(code, pointer, message));
        }
    }

    /** Adds a violation for each of the limits that the subject passes. */
    <S> void check(List<? extends Limit<S>> limits, String name, S subject, Supplier<String> pointer) {
        for (Limit<S> limit : limits) {
            check(limit, name, subject, pointer);
        }
    }

    <S> void check(Limit<S> limit, String name, S subject, Supplier<String> pointer) {
        limit.violation(name, subject).ifPresent(message -> add(limit.code(), pointer.get(), message));
    }

    int count() {
        return count;
    }

    public List<Violation> list() {
        return found;
    }
}
