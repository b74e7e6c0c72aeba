package dev.traindesign.bound.internal.relaxation;

import dev.traindesign.bound.internal.lp.WorkMeter;
import dev.traindesign.bound.internal.relaxation.Row.Kind;
import dev.traindesign.model.Limits;
import dev.traindesign.network.CrewPaths;
import dev.traindesign.network.Network;
import dev.traindesign.network.Prices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The trains' side of the relaxation: the counts that stand for a plan's trains, their prices, and the rows that tie
 * them together. The counts are, in order: the trains on each move, the starts on each arc, the ends on each arc, and
 * the legs on each stretch of each crew direction.
 */
public final class Relaxation {
    private final Network network;
    private final CrewPaths crews;
    private final Prices prices;
    private final Moves moves;
    private final Loads loads;

    private final List<Row> rows = new ArrayList<>();
    private final long[] price;
    private final int[] most;

    public Relaxation(Network network, CrewPaths crews, WorkMeter work) {
        this.network = network;
        this.crews = crews;
        prices = new Prices(network.instance());
        moves = new Moves(network, crews, work);
        loads = new Loads(network);
        int arcs = network.arcCount();
        LegCounts legs = new LegCounts(network, crews, moves, firstLeg(), work);

        price = new long[firstLeg() + legs.count()];
        most = new int[price.length];
        for (int move = 0; move < moves.aboardCount(); move++) {
            most[move] = network.maxTrains(moves.firstArc(move));
        }
        for (int turn = 0; turn < moves.turnCount(); turn++) {
            price[moves.stay(turn)] = prices.workEvent();
        }
        for (int arc = 0; arc < arcs; arc++) {
            price[starts(arc)] = prices.trainStart();
            most[starts(arc)] = network.maxTrains(arc);
            most[ends(arc)] = network.maxTrains(arc);
        }
        Arrays.fill(most, firstLeg(), most.length, Integer.MAX_VALUE);
        List<Row.Builder> runs = IntStream.range(0, arcs)
                .mapToObj(arc -> new Row.Builder().trains(moves.run(arc), 1))
                .toList();
        legs.forEachArc((count, arc) -> {
            price[count] += prices.trainTravel(arc);
            most[count] = Math.min(most[count], network.maxTrains(arc));
            runs.get(arc).trains(count, -1);
        });

        // The certificate settles splits in this order, which hands every shortfall on to the legs.
        splitStops();
        splitRuns();
        addSplits(runs);
        rows.addAll(legs.rows());
        rows.addAll(LimitRows.of(this));
    }

    /** A train that arrives at a stop ends or goes on; one that departs has started or came before. */
    private void splitStops() {
        List<Row.Builder> arriving = splits(moves::arrive);
        List<Row.Builder> departing = splits(moves::depart);
        for (int turn = 0; turn < moves.turnCount(); turn++) {
            arriving.get(moves.turnFrom(turn)).trains(moves.stay(turn), 1);
            departing.get(moves.turnTo(turn)).trains(moves.stay(turn), 1);
        }
        for (int arc = 0; arc < network.arcCount(); arc++) {
            arriving.get(arc).trains(ends(arc), mayEnd(arc) ? 1 : 0);
            departing.get(arc).trains(starts(arc), mayStart(arc) ? 1 : 0);
        }
        addSplits(arriving);
        addSplits(departing);
    }

    /** At each end of an arc, a train either stops or passes. */
    private void splitRuns() {
        List<Row.Builder> atHead = splits(moves::run);
        List<Row.Builder> atTail = splits(moves::run);
        for (int arc = 0; arc < network.arcCount(); arc++) {
            atHead.get(arc).trains(moves.arrive(arc), 1);
            atTail.get(arc).trains(moves.depart(arc), 1);
        }
        for (int turn = 0; turn < moves.turnCount(); turn++) {
            atHead.get(moves.turnFrom(turn)).trains(moves.pass(turn), 1);
            atTail.get(moves.turnTo(turn)).trains(moves.pass(turn), 1);
        }
        addSplits(atHead);
        addSplits(atTail);
    }

    private List<Row.Builder> splits(IntUnaryOperator whole) {
        return IntStream.range(0, network.arcCount())
                .mapToObj(arc -> new Row.Builder().trains(whole.applyAsInt(arc), -1))
                .toList();
    }

    private void addSplits(List<Row.Builder> byArc) {
        for (int arc = 0; arc < byArc.size(); arc++) {
            if (crews.isCrewed(arc)) {
                rows.add(byArc.get(arc).zero(Kind.SPLIT));
            }
        }
    }

    public Network network() {
        return network;
    }

    public CrewPaths crews() {
        return crews;
    }

    public Prices prices() {
        return prices;
    }

    public Moves moves() {
        return moves;
    }

    public Loads loads() {
        return loads;
    }

    public Limits limits() {
        return network.instance().limits();
    }

    /** The rows that are always in use. */
    public List<Row> rows() {
        return rows;
    }

    public int countCount() {
        return price.length;
    }

    public int starts(int arc) {
        return moves.aboardCount() + arc;
    }

    public int ends(int arc) {
        return moves.aboardCount() + network.arcCount() + arc;
    }

    public boolean mayStart(int arc) {
        return moves.startsLeg(arc) && network.isTerminal(network.tail(arc));
    }

    public boolean mayEnd(int arc) {
        return moves.endsLeg(arc) && network.isTerminal(network.head(arc));
    }

    /** Adds every start to the row, so many times. */
    public Row.Builder allStarts(Row.Builder row, int coefficient) {
        for (int arc = 0; arc < network.arcCount(); arc++) {
            row.trains(starts(arc), mayStart(arc) ? coefficient : 0);
        }
        return row;
    }

    public int firstLeg() {
        return moves.aboardCount() + 2 * network.arcCount();
    }

    public long price(int count) {
        return price[count];
    }

    /** About what one more train on a leg costs. It sets the scale of multipliers and steps, and is above zero. */
    public double typicalPrice() {
        double leg = Arrays.stream(price, firstLeg(), price.length).average().orElse(0);
        long others = prices.trainStart() + prices.workEvent() + prices.crewImbalance() + prices.trainImbalance();
        return 1 + leg + (double) others / 4;
    }

    /** No plan has more, since each of them crosses a link. */
    public int most(int count) {
        return most[count];
    }

    /** What one train may carry through a move. */
    public int room(int measure, int move) {
        return Math.min(loads.room(measure, moves.firstArc(move)), loads.room(measure, moves.lastArc(move)));
    }

    /** The load on a move is no more than its trains have room for. */
    public Row capacityRow(int measure, int move) {
        return new Row.Builder()
                .load(measure, move)
                .trains(move, -room(measure, move))
                .atMost(0);
    }

    /** How far from zero a row's multiplier may go, in the scale of the prices. */
    public long largestMultiplier(Row row) {
        return switch (row.kind()) {
            case CREW_BALANCE -> prices.crewImbalance();
            case TRAIN_BALANCE -> prices.trainImbalance();
            case AT_MOST, EQUAL, SPLIT -> Long.MAX_VALUE;
        };
    }
}
