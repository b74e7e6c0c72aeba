package dev.traindesign.format;

import dev.traindesign.format.internal.text.SizeGuard;
import dev.traindesign.model.InputTooLargeException;

/**
 * The largest input that is read. Past a limit, reading stops with an {@link InputTooLargeException}.
 *
 * @param maxInflatedBytes what a workbook's parts may add up to once unpacked
 */
public record InputLimits(
        long maxBytes, int maxStations, int maxLinks, int maxCrewSegments, int maxBlocks, long maxInflatedBytes) {
    public static final InputLimits DEFAULT = new InputLimits(40L << 20, 20_000, 50_000, 50_000, 50_000, 128L << 20);

    /** For the user's own files on the user's own machine. */
    public static final InputLimits GENEROUS =
            new InputLimits(1L << 30, 1_000_000, 5_000_000, 5_000_000, 5_000_000, 4L << 30);

    /** A stop takes some 200 bytes in a solution, and some 10 in its plan. */
    private static final int SOLUTION_PER_PLAN = 20;

    /** Refuses an input of this many bytes if it is too large. */
    public void checkBytes(long bytes) {
        guard().checkBytes(bytes);
    }

    /** The most bytes of JSON that holds a solution. What is read of it must still be within {@link #maxBytes}. */
    public long maxSolutionBytes() {
        return Math.min(maxBytes, Long.MAX_VALUE / SOLUTION_PER_PLAN) * SOLUTION_PER_PLAN;
    }

    SizeGuard guard() {
        return new SizeGuard(maxBytes, maxStations, maxLinks, maxCrewSegments, maxBlocks, maxInflatedBytes);
    }
}
