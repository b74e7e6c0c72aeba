package dev.traindesign.solver.annealing.internal.problem;

import dev.traindesign.network.Network;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The limits of an instance, by kind. One that cannot bind is left out, and costs the search nothing. */
public final class LimitSet {
    public final Limit.OnTrain[] onTrains;
    public final Limit.OnRides[] onRides;
    public final Limit.AtStation[] atStations;

    LimitSet(Network network) {
        List<Limit> all = list(network);
        onTrains = ofKind(all, Limit.OnTrain.class)
                .filter(limit -> limit.most() < Long.MAX_VALUE)
                .toArray(Limit.OnTrain[]::new);
        onRides = ofKind(all, Limit.OnRides.class).toArray(Limit.OnRides[]::new);
        atStations = ofKind(all, Limit.AtStation.class)
                .filter(limit -> IntStream.range(0, network.stationCount())
                        .map(limit.most())
                        .anyMatch(most -> most != Network.NO_LIMIT))
                .toArray(Limit.AtStation[]::new);
    }

    /** A new rule is one more entry. */
    private static List<Limit> list(Network network) {
        long reversals = network.maxReversals() == Network.NO_LIMIT ? Long.MAX_VALUE : network.maxReversals();
        int meanCars = (int) IntStream.range(0, network.blockCount())
                .map(network::cars)
                .average()
                .orElse(1);
        return List.of(
                new Limit.OnRides(network::maxSwaps, station -> 1),
                new Limit.OnTrain(network.maxTrainMiles(), (previous, arc) -> network.miles(arc)),
                new Limit.OnTrain(reversals, (previous, arc) -> previous == Network.opposite(arc) ? 1 : 0),
                new Limit.AtStation(station -> network.isTerminal(station) ? Network.NO_LIMIT : 0, 1, 0, block -> 0, 1),
                new Limit.AtStation(network::maxTrainsWorked, 1, 1, block -> 0, 1),
                new Limit.AtStation(network::maxSwappedCars, 0, 0, network::cars, Math.max(1, meanCars)));
    }

    private static <T> Stream<T> ofKind(List<Limit> limits, Class<T> kind) {
        return limits.stream().filter(kind::isInstance).map(kind::cast);
    }

    /** Whether no train may ever start or end at the station. */
    public boolean barsTrainEnds(int station) {
        return Arrays.stream(atStations).anyMatch(limit -> limit.excess(station, limit.perTrainEnd()) > 0);
    }
}
