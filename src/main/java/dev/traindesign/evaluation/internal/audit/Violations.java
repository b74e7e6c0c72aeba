package dev.traindesign.evaluation.internal.audit;

import dev.traindesign.evaluation.Violation;
import java.util.ArrayList;
import java.util.List;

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

    int count() {
        return count;
    }

    public List<Violation> list() {
        return found;
    }
}
