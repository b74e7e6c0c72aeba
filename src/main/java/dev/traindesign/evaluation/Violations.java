package dev.traindesign.evaluation;

import java.util.ArrayList;
import java.util.List;

/** The broken rules found so far. */
final class Violations {
    private final List<Violation> found = new ArrayList<>();

    void add(Violation.Code code, String pointer, String message) {
        found.add(new Violation(code, pointer, message));
    }

    List<Violation> list() {
        return found;
    }
}
