package dev.traindesign.evaluation.internal.limits;

/** Counts as messages word them: "1 swap", "2 swaps". */
public final class Counts {
    private Counts() {}

    public static String of(long count, String thing) {
        return count + " " + thing + (count == 1 ? "" : "s");
    }
}
