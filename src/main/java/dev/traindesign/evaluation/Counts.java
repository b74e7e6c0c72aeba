package dev.traindesign.evaluation;

/** Counts as messages word them: "1 swap", "2 swaps". */
final class Counts {
    private Counts() {}

    static String of(int count, String thing) {
        return count + " " + thing + (count == 1 ? "" : "s");
    }
}
