package dev.traindesign.solver.annealing.internal.problem;

import dev.traindesign.model.Plan;
import dev.traindesign.model.Train;
import dev.traindesign.network.Network;
import dev.traindesign.network.internal.IntLists;
import dev.traindesign.solver.Rng;
import dev.traindesign.solver.Start;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The trains that the change penalty measures against, known by a hash of their legs. Immutable. */
public final class EarlierTrains {
    public static final EarlierTrains NONE = new EarlierTrains(0, new long[0], new long[0], 0);

    /** By station, the earlier trains that change crews, start or end there and can still run. */
    public final IntLists runnableAt;

    private final long penalty;
    private final int count;
    private final long[] signatures;
    private final int[] copies;
    private final Map<Integer, List<LegPath>> runnable = new HashMap<>();

    private EarlierTrains(long penalty, long[] allSignatures, long[] signatures, int stations) {
        this.penalty = penalty;
        count = allSignatures.length;
        this.signatures = signatures;
        copies = new int[signatures.length];
        for (long signature : allSignatures) {
            copies[indexOf(signature)]++;
        }
        runnableAt = new IntLists(stations);
    }

    public static EarlierTrains of(Problem problem, Start start, BigDecimal changePenalty) {
        Plan plan = start.plan();
        if (plan == null || start.earlierTrains().isEmpty() || changePenalty.signum() == 0) {
            return NONE;
        }
        Network network = problem.network;
        // Capped, so that the penalty on every train together stays within a long.
        long mostTrains = start.earlierTrains().size() + 8L * network.blockCount();
        long[] signatures = start.earlierTrains().stream()
                .mapToLong(train -> signature(network, train))
                .toArray();
        EarlierTrains earlier = new EarlierTrains(
                Math.min(problem.prices.scaled(changePenalty), (1L << 56) / mostTrains),
                signatures,
                Arrays.stream(signatures).sorted().distinct().toArray(),
                network.stationCount());
        plan.trains().forEach(train -> earlier.noteRunnable(train, problem));
        return earlier;
    }

    private void noteRunnable(Train train, Problem problem) {
        int index = indexOf(signature(problem.network, train));
        if (index >= 0 && runnable.putIfAbsent(index, LegPath.of(train, problem)) == null) {
            train.legBoundaries()
                    .forEach(position ->
                            runnableAt.add(problem.network.station(train.route().get(position)), index));
        }
    }

    private static long signature(Network network, Train train) {
        long signature = 0;
        for (int i = 0; i + 1 < train.route().size(); i++) {
            int from = network.station(train.route().get(i));
            int to = network.station(train.route().get(i + 1));
            // A train that can no longer run gets a signature that no other has.
            int arc = from < 0 || to < 0 ? -1 : network.arc(from, to);
            signature = extend(signature, arc, i == 0 || train.crewChanges().contains(i));
        }
        return signature;
    }

    public static long extend(long signature, int arc, boolean startsLeg) {
        return Rng.mix(signature + 2L * arc + (startsLeg ? 4 : 3));
    }

    public boolean isPriced() {
        return penalty > 0;
    }

    public long penalty() {
        return penalty;
    }

    public int count() {
        return count;
    }

    /** Negative if no earlier train has this signature. */
    public int indexOf(long signature) {
        return Arrays.binarySearch(signatures, signature);
    }

    public List<LegPath> legsOf(int index) {
        return runnable.getOrDefault(index, List.of());
    }

    /** How many earlier trains have each signature. */
    public int[] copies() {
        return copies.clone();
    }
}
