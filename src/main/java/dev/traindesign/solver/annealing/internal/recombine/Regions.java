package dev.traindesign.solver.annealing.internal.recombine;

import dev.traindesign.network.Network;
import dev.traindesign.solver.Rng;
import dev.traindesign.solver.annealing.internal.problem.CarDistances;
import dev.traindesign.solver.annealing.internal.state.Draft;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Deals a plan's stations, and with them its trains, into compact regions with about the same traffic. */
final class Regions {
    private final Draft draft;
    private final Rng rng;
    private final int[] traffic;
    private final int[] ofStation;

    Regions(Draft draft, int count, Rng rng) {
        this.draft = draft;
        this.rng = rng;
        int stations = draft.problem.network.stationCount();
        traffic = new int[stations];
        ofStation = new int[stations];
        for (int station = 0; station < stations; station++) {
            traffic[station] = draft.problem.blocksAt.size(station);
        }
        for (int hop = 0; hop < draft.legs.hopCount(); hop++) {
            traffic[draft.legs.tail(hop)] += draft.itineraries.aboard.size(hop);
        }
        divide(IntStream.range(0, stations).toArray(), 0, count);
    }

    /** Cuts the stations in two, by their distances from two of them drawn at random. */
    private void divide(int[] stations, int first, int count) {
        if (count == 1 || stations.length < 2) {
            Arrays.stream(stations).forEach(station -> ofStation[station] = first);
            return;
        }
        CarDistances.Table near = draft.problem.distances.to(stations[rng.below(stations.length)]);
        CarDistances.Table far = draft.problem.distances.to(stations[rng.below(stations.length)]);
        int[] ordered = Arrays.stream(stations)
                .mapToLong(station -> (2L * near.rank(station) - far.rank(station)) << 32 | station)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
        long wanted =
                Arrays.stream(stations).mapToLong(station -> traffic[station]).sum() * (count / 2) / count;
        int cut = 0;
        while (wanted > 0) {
            wanted -= traffic[ordered[cut++]];
        }
        divide(Arrays.copyOfRange(ordered, 0, cut), first, count / 2);
        divide(Arrays.copyOfRange(ordered, cut, ordered.length), first + count / 2, count - count / 2);
    }

    int ofStation(int station) {
        return ofStation[station];
    }

    /** A train belongs where it starts. */
    int ofHop(int hop) {
        return ofStation[draft.legs.tail(draft.trains.trainOf(hop))];
    }

    /** The region that may use what room an arc's link has left. */
    int ofArc(int arc) {
        return ofStation[draft.problem.network.tail(Math.min(arc, Network.opposite(arc)))];
    }
}
