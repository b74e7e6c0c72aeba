package dev.traindesign.bound.internal.branching;

import dev.traindesign.bound.internal.relaxation.Flows;
import dev.traindesign.bound.internal.relaxation.Relaxation;
import dev.traindesign.bound.internal.relaxation.Row;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The whole numbers that a node can be split on: all train starts together, each train count, and each block's miss.
 * It learns how much splitting on each has raised the bound, and prefers those that raise it on both sides.
 */
final class Pseudocosts {
    /**
     * One side of a split.
     *
     * @param distance how far the fractional solution lay from this side
     */
    record Branch(int number, boolean up, double distance, Row row) {}

    private static final double LEAST_FRACTION = 0.02;

    private final Relaxation relaxation;
    private final int counts;
    private final int allStarts;
    /** For each number, down and then up: the gain for each unit of distance, averaged with a first guess. */
    private final double[] gain;

    private final int[] observations;

    Pseudocosts(Relaxation relaxation) {
        this.relaxation = relaxation;
        counts = relaxation.countCount();
        allStarts = counts + relaxation.network().blockCount();
        gain = new double[2 * (allStarts + 1)];
        observations = new int[gain.length];
        double typical = relaxation.typicalPrice();
        Arrays.setAll(gain, branch -> firstGuess(branch / 2, typical));
    }

    /** Trains on a link matter more than whose legs they are, and legs more than stops. */
    private double firstGuess(int number, double typical) {
        if (number >= counts) {
            return typical;
        }
        if (relaxation.moves().isRun(number)) {
            return 0.5 * typical;
        }
        return (number >= relaxation.firstLeg() ? 0.2 : 0.03) * typical;
    }

    /** Two sides, one of which every plan obeys; none if the solution is whole. */
    List<Branch> split(Flows flows) {
        int best = -1;
        double bestScore = 0;
        for (int number = 0; number <= allStarts; number++) {
            double value = value(number, flows);
            double down = value - Math.floor(value);
            double score = down * gain[2 * number] * (1 - down) * gain[2 * number + 1];
            if (Math.min(down, 1 - down) > LEAST_FRACTION && (best < 0 || score > bestScore)) {
                best = number;
                bestScore = score;
            }
        }
        if (best < 0) {
            return List.of();
        }
        double value = value(best, flows);
        int below = (int) Math.min(value, Integer.MAX_VALUE - 1);
        return List.of(
                new Branch(best, false, value - below, terms(best, 1).atMost(below)),
                new Branch(best, true, below + 1 - value, terms(best, -1).atMost(-below - 1)));
    }

    void learn(Branch branch, double gained) {
        int at = 2 * branch.number() + (branch.up() ? 1 : 0);
        double perUnit = Math.max(0, gained) / branch.distance();
        gain[at] += (perUnit - gain[at]) / (++observations[at] + 0.1);
    }

    private double value(int number, Flows flows) {
        if (number < counts) {
            return flows.trains[number];
        }
        if (number < allStarts) {
            return flows.missed[number - counts];
        }
        return IntStream.range(0, relaxation.moves().laneCount())
                .mapToDouble(lane -> flows.trains[relaxation.starts(lane)])
                .sum();
    }

    private Row.Builder terms(int number, int sign) {
        Row.Builder row = new Row.Builder();
        if (number < counts) {
            return row.trains(number, sign);
        }
        if (number < allStarts) {
            return row.use(number - counts, relaxation.moves().miss(), sign);
        }
        return relaxation.allStarts(row, sign);
    }
}
