package dev.traindesign.bound.internal.relaxation;

import dev.traindesign.bound.internal.lp.WorkMeter;
import dev.traindesign.network.CrewPaths;
import dev.traindesign.network.Network;
import dev.traindesign.network.internal.IntList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What a block can do, numbered. A <em>lane</em> is an arc, with whatever {@link Detail} is kept of the train on it. A
 * block boards or stays aboard at a stop and <em>departs</em> on a lane, <em>runs</em> the lane, and then either
 * <em>passes</em> to the next lane without a stop or <em>arrives</em> at a stop, where it may <em>stay</em> aboard. A
 * turn is a pair of lanes that a train can run one after the other.
 *
 * <p>Those five kinds need a train that does the same, and the trains that do are counted under the move's own number.
 * Three more need none: each boarding is a <em>ride</em>, each after the first is also a <em>swap</em> at its station,
 * and a block that does not travel makes the one move <em>miss</em>.
 */
public final class Moves {
    private final Hops hops;
    /** Each hop has so many lanes in a row, one for each origin and number of work events that are told apart. */
    private final int levels;

    private final int eventLevels;
    private final boolean countsWorkEvents;
    private final int lanes;
    private final int stations;
    private final int[] arcOf;
    private final int[][] lanesOn;
    private final boolean[] mayStart;
    private final boolean[] mayEnd;
    private final boolean[] mayDepart;
    private final int[] firstTurn;
    private final int[] turnFrom;
    private final int[] turnTo;

    Moves(Network network, CrewPaths crews, Detail detail, WorkMeter work) {
        hops = new Hops(network, crews, detail.legs(), work);
        int[] origins = detail.originStations(network, crews);
        eventLevels = Math.toIntExact(detail.eventLevels(network));
        levels = eventLevels * Math.max(1, origins.length);
        countsWorkEvents = detail.workEvents();
        lanes = hops.count() * levels;
        stations = network.stationCount();
        arcOf = IntStream.range(0, lanes).map(lane -> hops.arc(lane / levels)).toArray();
        lanesOn = new int[network.arcCount()][0];
        IntStream.range(0, lanes)
                .filter(lane -> crews.isCrewed(arcOf[lane]))
                .boxed()
                .collect(Collectors.groupingBy(this::arc))
                .forEach((arc, list) ->
                        lanesOn[arc] = list.stream().mapToInt(lane -> lane).toArray());
        mayStart = new boolean[lanes];
        mayEnd = new boolean[lanes];
        firstTurn = new int[lanes + 1];
        IntList from = new IntList();
        IntList to = new IntList();
        for (int lane = 0; lane < lanes; lane++) {
            int hop = lane / levels;
            int tail = network.tail(arc(lane));
            boolean isOrigin =
                    origins.length == 0 ? network.isTerminal(tail) : origins[lane % levels / eventLevels] == tail;
            mayStart[lane] = isOrigin && lane % eventLevels == 0 && hops.startsLeg(hop);
            mayEnd[lane] = hops.endsLeg(hop) && network.isTerminal(network.head(arc(lane)));
            for (int next : hops.after(hop)) {
                from.add(lane);
                to.add(next * levels + lane % levels);
            }
            firstTurn[lane + 1] = to.size();
            work.spend(500);
        }
        turnFrom = from.toArray();
        turnTo = to.toArray();
        mayDepart = mayStart.clone();
        for (int turn = 0; turn < turnTo.length; turn++) {
            if (mayStay(turnFrom[turn])) {
                mayDepart[stayTo(turn)] = true;
            }
        }
    }

    public int run(int lane) {
        return lane;
    }

    public int depart(int lane) {
        return lanes + lane;
    }

    public int arrive(int lane) {
        return 2 * lanes + lane;
    }

    public int pass(int turn) {
        return 3 * lanes + 2 * turn;
    }

    public int stay(int turn) {
        return pass(turn) + 1;
    }

    /** The moves below this number need a train. */
    public int aboardCount() {
        return 3 * lanes + 2 * turnTo.length;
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
        return move < lanes;
    }

    /** Whether a move that makes a turn is its pass, and not its stay. */
    public boolean isPass(int move) {
        return (move - pass(0)) % 2 == 0;
    }

    /** The arc that a move aboard a train comes from, or its only arc. */
    public int firstArc(int move) {
        return arc(move < 3 * lanes ? move % lanes : turnFrom[(move - 3 * lanes) / 2]);
    }

    /** The arc that a move aboard a train leads to, or its only arc. */
    int lastArc(int move) {
        return arc(move < 3 * lanes ? move % lanes : turnTo[(move - 3 * lanes) / 2]);
    }

    /** With no detail, a lane has its arc's number. */
    public int laneCount() {
        return lanes;
    }

    public int arc(int lane) {
        return arcOf[lane];
    }

    /** None if no crew runs the arc. The array is shared. */
    public int[] lanesOn(int arc) {
        return lanesOn[arc];
    }

    Hops hops() {
        return hops;
    }

    IntStream lanesOf(int hop) {
        return IntStream.range(hop * levels, (hop + 1) * levels);
    }

    public int turnCount() {
        return turnTo.length;
    }

    /** The turns out of a lane are numbered from this up to the next lane's first. */
    public int firstTurn(int lane) {
        return firstTurn[lane];
    }

    /** The turn from a lane on to the arc, where legs are not told apart. */
    public int turn(int lane, int arc) {
        int turn = firstTurn[lane];
        while (arc(turnTo[turn]) != arc) {
            turn++;
        }
        return turn;
    }

    int turnFrom(int turn) {
        return turnFrom[turn];
    }

    /** The lane of a train that has passed. */
    public int passTo(int turn) {
        return turnTo[turn];
    }

    /** The lane of a train that has worked there, if it {@link #mayStay}. */
    public int stayTo(int turn) {
        return turnTo[turn] + (countsWorkEvents ? 1 : 0);
    }

    /** Whether a train on the lane may have another work event. */
    public boolean mayStay(int lane) {
        return !countsWorkEvents || lane % eventLevels < eventLevels - 1;
    }

    boolean mayStart(int lane) {
        return mayStart[lane];
    }

    boolean mayEnd(int lane) {
        return mayEnd[lane];
    }

    public boolean mayDepart(int lane) {
        return mayDepart[lane];
    }

    public boolean mayArrive(int lane) {
        return mayEnd[lane] || mayStay(lane);
    }
}
