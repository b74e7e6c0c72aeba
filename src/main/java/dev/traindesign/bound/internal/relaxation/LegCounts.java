package dev.traindesign.bound.internal.relaxation;

import dev.traindesign.bound.internal.lp.WorkMeter;
import dev.traindesign.bound.internal.relaxation.Row.Kind;
import dev.traindesign.network.CrewPaths;
import dev.traindesign.network.Network;
import dev.traindesign.network.internal.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/**
 * Counts each crew direction's legs as a flow over its tied shortest paths, with one count for each stretch between
 * forks. A direction without ties has a single count.
 */
final class LegCounts {
    interface HopVisitor {
        void visit(int count, int hop);
    }

    private record Turn(int fromArc, int toArc) {}

    private final Network network;
    private final Moves moves;
    private final int first;
    private int next;
    private final IntList countsAndHops = new IntList();
    private final List<Row> rows = new ArrayList<>();
    private final Map<Turn, Row.Builder> turns = new LinkedHashMap<>();

    /** Numbers the counts from {@code first} up. */
    LegCounts(Network network, CrewPaths crews, Moves moves, int first, WorkMeter work) {
        this.network = network;
        this.moves = moves;
        this.first = first;
        next = first;
        Map<Integer, Row.Builder> stations = new TreeMap<>();
        for (int forward = 0; forward < crews.directionCount(); forward += 2) {
            Row.Builder segment = new Row.Builder();
            for (int direction = forward; direction < forward + 2; direction++) {
                work.spend(200L * crews.arcs(direction).length);
                for (int count : countLegs(direction, crews.arcs(direction))) {
                    if (crews.miles(direction) > network.maxTrainMiles()) {
                        rows.add(new Row.Builder().trains(count, 1).atMost(0));
                    }
                    segment.trains(count, direction == forward ? 1 : -1);
                    // A train's inner leg ends cancel, so legs out less legs in is trains started less trains ended.
                    stations.computeIfAbsent(crews.start(direction), station -> new Row.Builder())
                            .trains(count, 1);
                    stations.computeIfAbsent(crews.end(direction), station -> new Row.Builder())
                            .trains(count, -1);
                }
            }
            rows.add(segment.zero(Kind.CREW_BALANCE));
        }
        stations.values().forEach(station -> rows.add(station.zero(Kind.TRAIN_BALANCE)));
    }

    /** Adds one direction's counts, and returns those that leave its start. */
    private List<Integer> countLegs(int direction, int[] arcs) {
        Map<Integer, List<Integer>> arcsInto = new TreeMap<>();
        Map<Integer, List<Integer>> arcsOut = new HashMap<>();
        for (int arc : arcs) {
            arcsInto.computeIfAbsent(network.head(arc), station -> new ArrayList<>())
                    .add(arc);
            arcsOut.computeIfAbsent(network.tail(arc), station -> new ArrayList<>())
                    .add(arc);
        }
        Map<Integer, Integer> countOn = new HashMap<>();
        List<Integer> leavingStart = new ArrayList<>();
        for (int arc : arcs) {
            List<Integer> into = arcsInto.getOrDefault(network.tail(arc), List.of());
            boolean continues = into.size() == 1
                    && arcsOut.getOrDefault(network.tail(arc), List.of()).size() == 1;
            int count = continues ? Objects.requireNonNull(countOn.get(into.get(0))) : next++;
            countOn.put(arc, count);
            countsAndHops.add(count);
            countsAndHops.add(moves.hops().of(direction, arc));
            if (into.isEmpty()) {
                leavingStart.add(count);
            }
        }
        arcsInto.forEach((station, into) ->
                join(into, arcsOut.getOrDefault(station, List.of()), arc -> Objects.requireNonNull(countOn.get(arc))));
        return leavingStart;
    }

    /** Legs that come to a station go on. Where they have only one way in or out, their turns are known too. */
    private void join(List<Integer> into, List<Integer> out, IntUnaryOperator countOn) {
        if (out.isEmpty()) {
            return;
        }
        if (into.size() > 1 || out.size() > 1) {
            Row.Builder flow = new Row.Builder();
            into.forEach(arc -> flow.trains(countOn.applyAsInt(arc), 1));
            out.forEach(arc -> flow.trains(countOn.applyAsInt(arc), -1));
            rows.add(flow.zero(Kind.EQUAL));
        }
        if (into.size() == 1 || out.size() == 1) {
            for (int from : into) {
                for (int to : out) {
                    turns.computeIfAbsent(new Turn(from, to), turn -> new Row.Builder())
                            .trains(countOn.applyAsInt(into.size() == 1 ? to : from), 1);
                }
            }
        }
    }

    int count() {
        return next - first;
    }

    void forEachHop(HopVisitor visitor) {
        for (int i = 0; i < countsAndHops.size(); i += 2) {
            visitor.visit(countsAndHops.get(i), countsAndHops.get(i + 1));
        }
    }

    /** Of legs along their paths, of crews and of trains. */
    List<Row> balances() {
        return rows;
    }

    /** A train cannot end within a leg. Lanes that tell legs apart have no need of these. Call it once. */
    List<Row> forcedTurns() {
        List<Row> forced = new ArrayList<>();
        turns.forEach((arcs, legs) -> {
            for (int lane : moves.lanesOn(arcs.fromArc)) {
                int turn = moves.turn(lane, arcs.toArc);
                legs.trains(moves.pass(turn), -1).trains(moves.stay(turn), moves.mayStay(lane) ? -1 : 0);
            }
            forced.add(legs.atMost(0));
        });
        return forced;
    }
}
