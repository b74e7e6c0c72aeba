package dev.traindesign.bound.internal.relaxation;

import dev.traindesign.model.Limits;
import dev.traindesign.network.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** The instance's limits on links, yards and trains, as rows. A limit on one train is summed over all of them. */
final class LimitRows {
    /** Miles are counted in so many parts of a train's limit, rounded down. */
    private static final int PARTS = 1 << 12;

    private final Relaxation relaxation;
    private final Network network;
    private final Moves moves;
    private final List<Row> rows = new ArrayList<>();

    private LimitRows(Relaxation relaxation) {
        this.relaxation = relaxation;
        network = relaxation.network();
        moves = relaxation.moves();
    }

    static List<Row> of(Relaxation relaxation) {
        LimitRows limits = new LimitRows(relaxation);
        limits.limitLinks();
        limits.limitTrains();
        for (int station = 0; station < limits.network.stationCount(); station++) {
            limits.limitTrainsWorked(station);
            limits.limitSwappedCars(station);
        }
        return limits.rows;
    }

    private void limitLinks() {
        boolean together = relaxation.limits().linkTrainsCounted() == Limits.LinkTrainsCounted.BOTH_DIRECTIONS;
        for (int arc = 0; arc < network.arcCount(); arc += together ? 2 : 1) {
            if (relaxation.crews().isCrewed(arc)) {
                Row.Builder trains = onArc(new Row.Builder(), arc, moves::run, 1);
                rows.add(onArc(trains, Network.opposite(arc), moves::run, together ? 1 : 0)
                        .atMost(network.maxTrains(arc)));
            }
        }
    }

    private void limitTrains() {
        Limits limits = relaxation.limits();
        Row.Builder workEvents = new Row.Builder();
        Row.Builder reversals = new Row.Builder();
        for (int turn = 0; turn < moves.turnCount(); turn++) {
            workEvents.trains(moves.stay(turn), 1);
            if (moves.arc(moves.passTo(turn)) == Network.opposite(moves.arc(moves.turnFrom(turn)))) {
                reversals.trains(moves.stay(turn), 1).trains(moves.pass(turn), 1);
            }
        }
        perTrain(workEvents, limits.workEventsPerTrain());
        if (limits.blocksCounted() == Limits.BlocksCounted.WHOLE_ROUTE) {
            perTrain(new Row.Builder().load(Loads.BLOCKS, moves.ride()), limits.blocksPerTrain());
        }
        if (network.maxReversals() != Network.NO_LIMIT) {
            perTrain(reversals, network.maxReversals());
        }
        if (network.maxTrainMiles() != Long.MAX_VALUE) {
            long part = network.maxTrainMiles() / PARTS + 1;
            Row.Builder miles = new Row.Builder();
            for (int arc = 0; arc < network.arcCount(); arc++) {
                onArc(miles, arc, moves::run, (int) Math.min(PARTS, network.miles(arc) / part));
            }
            perTrain(miles, (int) (network.maxTrainMiles() / part));
        }
    }

    private Row.Builder onArc(Row.Builder row, int arc, IntUnaryOperator countOfLane, int coefficient) {
        for (int lane : moves.lanesOn(arc)) {
            row.trains(countOfLane.applyAsInt(lane), coefficient);
        }
        return row;
    }

    private void perTrain(Row.Builder used, int limit) {
        rows.add(relaxation.allStarts(used, -limit).atMost(0));
    }

    private void limitTrainsWorked(int station) {
        if (network.maxTrainsWorked(station) != Network.NO_LIMIT) {
            Row.Builder worked = new Row.Builder();
            for (int arc : network.arcsFrom(station)) {
                onArc(worked, arc, relaxation::starts, 1);
                onArc(worked, Network.opposite(arc), moves::arrive, 1);
            }
            rows.add(worked.atMost(network.maxTrainsWorked(station)));
        }
    }

    private void limitSwappedCars(int station) {
        if (network.maxSwappedCars(station) != Network.NO_LIMIT) {
            rows.add(new Row.Builder().load(Loads.CARS, moves.swap(station)).atMost(network.maxSwappedCars(station)));
        }
    }
}
