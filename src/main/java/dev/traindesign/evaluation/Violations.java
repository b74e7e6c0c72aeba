package dev.traindesign.evaluation;

import java.util.ArrayList;
import java.util.List;

/** The broken rules found so far. */
final class Violations {
    /** Far more than a real plan has; it keeps a plan that is wrong throughout from filling the heap. */
    private static final int MOST_LISTED = 100_000;

    private final List<Violation> found = new ArrayList<>();
    private int count;

    void add(Violation.Code code, String pointer, String message) {
        if (++count <= MOST_LISTED) {
            found.add(new Violation(code, pointer, message));
        }
    }

    int count() {
        return count;
    }

    List<Violation> list() {
        return found;
    }
}
