package dev.traindesign.solver.annealing;

import dev.traindesign.model.Train;
import dev.traindesign.network.Network;
import dev.traindesign.solver.Rng;
import java.util.Arrays;
import java.util.List;

/** The trains that the change penalty measures against, known by a hash of their legs. Immutable. */
final class EarlierTrains {
    static final EarlierTrains NONE = new EarlierTrains(0, new long[0]);

    private final long penalty;
    private final int count;
    private final long[] signatures;
    private final int[] copies;

    EarlierTrains(long penalty, long[] allSignatures) {
        this.penalty = penalty;
        count = allSignatures.length;
        signatures = Arrays.stream(allSignatures).sorted().distinct().toArray();
        copies = new int[signatures.length];
        for (long signature : allSignatures) {
            copies[indexOf(signature)]++;
        }
    }

    static EarlierTrains of(Network network, List<Train> trains, long penalty) {
        return new EarlierTrains(
                penalty,
                trains.stream().mapToLong(train -> signature(network, train)).toArray());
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

    static long extend(long signature, int arc, boolean startsLeg) {
        return Rng.mix(signature + 2L * arc + (startsLeg ? 4 : 3));
    }

    boolean isPriced() {
        return penalty > 0;
    }

    /** Negative if no earlier train has this signature. */
    int indexOf(long signature) {
        return Arrays.binarySearch(signatures, signature);
    }

    /** How many earlier trains have each signature. */
    int[] copies() {
        return copies.clone();
    }

    /** A rerouted, dropped or added train each counts once. */
    long cost(int trains, int kept) {
        return penalty * (Math.max(count, trains) - kept);
    }

    long penalty() {
        return penalty;
    }
}
