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
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The trains' side of the relaxation: the counts that stand for a plan's trains, their prices, and the rows that tie
 * them together. The counts are, in order: the trains on each move, the starts on each lane, the ends on each lane, and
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

    public Relaxation(Network network, CrewPaths crews, Detail detail, WorkMeter work) {
        this.network = network;
        this.crews = crews;
        prices = new Prices(network.instance());
        moves = new Moves(network, crews, detail, work);
        loads = new Loads(network);
        LegCounts legs = new LegCounts(network, crews, moves, firstLeg(), work);

        price = new long[firstLeg() + legs.count()];
        most = new int[price.length];
        for (int move = 0; move < moves.aboardCount(); move++) {
            most[move] = network.maxTrains(moves.firstArc(move));
        }
        for (int turn = 0; turn < moves.turnCount(); turn++) {
            price[moves.stay(turn)] = prices.workEvent();
        }
        for (int lane = 0; lane < moves.laneCount(); lane++) {
            price[starts(lane)] = prices.trainStart();
            most[starts(lane)] = most[moves.run(lane)];
            most[ends(lane)] = most[moves.run(lane)];
        }
        Arrays.fill(most, firstLeg(), most.length, Integer.MAX_VALUE);
        Map<Integer, Row.Builder> runs = new TreeMap<>();
        legs.forEachHop((count, hop) -> {
            price[count] += prices.trainTravel(moves.hops().arc(hop));
            most[count] = Math.min(most[count], network.maxTrains(moves.hops().arc(hop)));
            runs.computeIfAbsent(hop, this::runsOn).trains(count, -1);
        });

        // The certificate settles splits in this order, which hands every shortfall on to the legs.
        splitStops();
        splitRuns();
        runs.values().forEach(row -> rows.add(row.zero(Kind.SPLIT)));
        rows.addAll(legs.balances());
        if (!detail.legs()) {
            rows.addAll(legs.forcedTurns());
        }
        rows.addAll(LimitRows.of(this));
    }

    private Row.Builder runsOn(int hop) {
        Row.Builder row = new Row.Builder();
        moves.lanesOf(hop).forEach(lane -> row.trains(moves.run(lane), 1));
        return row;
    }

    /** A train that arrives at a stop ends or goes on; one that departs has started or came before. */
    private void splitStops() {
        List<Row.Builder> arriving = splits(moves::arrive);
        List<Row.Builder> departing = splits(moves::depart);
        for (int turn = 0; turn < moves.turnCount(); turn++) {
            if (moves.mayStay(moves.turnFrom(turn))) {
                arriving.get(moves.turnFrom(turn)).trains(moves.stay(turn), 1);
                departing.get(moves.stayTo(turn)).trains(moves.stay(turn), 1);
            }
        }
        for (int lane = 0; lane < moves.laneCount(); lane++) {
            arriving.get(lane).trains(ends(lane), moves.mayEnd(lane) ? 1 : 0);
            departing.get(lane).trains(starts(lane), moves.mayStart(lane) ? 1 : 0);
        }
        addSplits(arriving);
        addSplits(departing);
    }

    /** At each end of a lane, a train either stops or passes. */
    private void splitRuns() {
        List<Row.Builder> atHead = splits(moves::run);
        List<Row.Builder> atTail = splits(moves::run);
        for (int lane = 0; lane < moves.laneCount(); lane++) {
            atHead.get(lane).trains(moves.arrive(lane), 1);
            atTail.get(lane).trains(moves.depart(lane), 1);
        }
        for (int turn = 0; turn < moves.turnCount(); turn++) {
            atHead.get(moves.turnFrom(turn)).trains(moves.pass(turn), 1);
            atTail.get(moves.passTo(turn)).trains(moves.pass(turn), 1);
        }
        addSplits(atHead);
        addSplits(atTail);
    }

    private List<Row.Builder> splits(IntUnaryOperator whole) {
        return IntStream.range(0, moves.laneCount())
                .mapToObj(lane -> new Row.Builder().trains(whole.applyAsInt(lane), -1))
                .toList();
    }

    private void addSplits(List<Row.Builder> byLane) {
        for (int lane = 0; lane < byLane.size(); lane++) {
            if (crews.isCrewed(moves.arc(lane))) {
                rows.add(byLane.get(lane).zero(Kind.SPLIT));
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

    public int starts(int lane) {
        return moves.aboardCount() + lane;
    }

    public int ends(int lane) {
        return moves.aboardCount() + moves.laneCount() + lane;
    }

    /** Adds every start to the row, so many times. */
    public Row.Builder allStarts(Row.Builder row, int coefficient) {
        for (int lane = 0; lane < moves.laneCount(); lane++) {
            row.trains(starts(lane), moves.mayStart(lane) ? coefficient : 0);
        }
        return row;
    }

    public int firstLeg() {
        return moves.aboardCount() + 2 * moves.laneCount();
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
