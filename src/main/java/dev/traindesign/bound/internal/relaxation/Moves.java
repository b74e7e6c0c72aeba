package dev.traindesign.bound.internal.relaxation;

import dev.traindesign.bound.internal.lp.WorkMeter;
import dev.traindesign.network.CrewPaths;
import dev.traindesign.network.Network;
import dev.traindesign.network.internal.IntList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/**
 * What a block can do, numbered. It boards or stays aboard at a stop and <em>departs</em> on an arc, <em>runs</em> the
 * arc, and then either <em>passes</em> to the next arc without a stop or <em>arrives</em> at a stop, where it may
 * <em>stay</em> aboard. A turn is a pair of arcs that a train can run one after the other.
 *
 * <p>Those five kinds need a train that does the same, and the trains that do are counted under the move's own number.
 * Three more need none: each boarding is a <em>ride</em>, each after the first is also a <em>swap</em> at its station,
 * and a block that does not travel makes the one move <em>miss</em>.
 */
public final class Moves {
    private final int arcs;
    private final int stations;
    private final boolean[] startsLeg;
    private final boolean[] endsLeg;
    private final int[] firstTurn;
    private final int[] turnFrom;
    private final int[] turnTo;

    public Moves(Network network, CrewPaths crews, WorkMeter work) {
        arcs = network.arcCount();
        stations = network.stationCount();
        startsLeg = new boolean[arcs];
        endsLeg = new boolean[arcs];
        Set<Long> withinLegs = new HashSet<>();
        int[] lastUsedBy = new int[arcs];
        Arrays.fill(lastUsedBy, -1);
        for (int direction = 0; direction < crews.directionCount(); direction++) {
            for (int arc : crews.arcs(direction)) {
                lastUsedBy[arc] = direction;
                startsLeg[arc] |= network.tail(arc) == crews.start(direction);
                endsLeg[arc] |= network.head(arc) == crews.end(direction);
            }
            for (int arc : crews.arcs(direction)) {
                for (int next : network.arcsFrom(network.head(arc))) {
                    if (lastUsedBy[next] == direction) {
                        withinLegs.add((long) arc * arcs + next);
                    }
                }
                work.spend(20L * network.arcsFrom(network.head(arc)).length);
            }
        }
        firstTurn = new int[arcs + 1];
        IntList from = new IntList();
        IntList to = new IntList();
        for (int arc = 0; arc < arcs; arc++) {
            for (int next : network.arcsFrom(network.head(arc))) {
                if ((endsLeg[arc] && startsLeg[next]) || withinLegs.contains((long) arc * arcs + next)) {
                    from.add(arc);
                    to.add(next);
                }
            }
            firstTurn[arc + 1] = to.size();
        }
        turnFrom = from.toArray();
        turnTo = to.toArray();
    }

    public int run(int arc) {
        return arc;
    }

    public int depart(int arc) {
        return arcs + arc;
    }

    public int arrive(int arc) {
        return 2 * arcs + arc;
    }

    public int pass(int turn) {
        return 3 * arcs + 2 * turn;
    }

    public int stay(int turn) {
        return pass(turn) + 1;
    }

    /** The moves below this number need a train. */
    public int aboardCount() {
        return 3 * arcs + 2 * turnTo.length;
    }

    public int ride() {
        return aboardCount();
    }

    public int miss() {
        return aboardCount() + 1;
    }

    public int swap(int station) {
        return aboardCount() + 2 + station;
    }

    public int count() {
        return swap(stations);
    }

    public boolean isRun(int move) {
        return move < arcs;
    }

    /** The arc that a move aboard a train comes from, or its only arc. */
    public int firstArc(int move) {
        return move < 3 * arcs ? move % arcs : turnFrom[(move - 3 * arcs) / 2];
    }

    /** The arc that a move aboard a train leads to, or its only arc. */
    public int lastArc(int move) {
        return move < 3 * arcs ? move % arcs : turnTo[(move - 3 * arcs) / 2];
    }

    public int turnCount() {
        return turnTo.length;
    }

    /** The turns out of an arc are numbered from this up to the next arc's first. */
    public int firstTurn(int arc) {
        return firstTurn[arc];
    }

    public int turn(int from, int to) {
        int turn = firstTurn[from];
        while (turnTo[turn] != to) {
            turn++;
        }
        return turn;
    }

    public int turnFrom(int turn) {
        return turnFrom[turn];
    }

    public int turnTo(int turn) {
        return turnTo[turn];
    }

    public boolean startsLeg(int arc) {
        return startsLeg[arc];
    }

    public boolean endsLeg(int arc) {
        return endsLeg[arc];
    }
}
