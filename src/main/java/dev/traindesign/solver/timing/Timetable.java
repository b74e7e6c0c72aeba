package dev.traindesign.solver.timing;

import dev.traindesign.model.Plan;
import dev.traindesign.model.Station;
import dev.traindesign.model.Train;
import dev.traindesign.model.timing.Timing;
import dev.traindesign.network.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The departures of a plan's trains, and what they hold. A hop is one train's run over one link; a train's hops are
 * numbered in a row. Stands are always long enough, while headways and work tracks may clash, at a penalty.
 */
final class Timetable {
    /** A hop's departure fixes the start of a hold. */
    private record Hold(Occupancy of, int minutesAfterDeparture) {}

    private final List<Train> trains;
    private final int cycle;
    private final int[] firstHop;
    private final int[] run;
    private final int[] leastStand;
    private final int[] departure;
    private final Hold[][] holds;
    private final boolean[] fixed;
    private final List<Occupancy> occupancies;

    /** The trains that are pinned and have times are fixed. Nothing is held yet. */
    Timetable(Network network, Timing timing, Plan plan, Set<String> pinned) {
        trains = plan.trains();
        cycle = timing.cycleMinutes();
        firstHop = new int[trains.size() + 1];
        fixed = new boolean[trains.size()];
        for (int train = 0; train < fixed.length; train++) {
            firstHop[train + 1] = firstHop[train] + trains.get(train).route().size() - 1;
            fixed[train] =
                    pinned.contains(trains.get(train).id()) && trains.get(train).hasTimes();
        }
        run = new int[firstHop[trains.size()]];
        leastStand = new int[run.length];
        departure = new int[run.length];
        holds = new Hold[run.length][];
        Map<Integer, Occupancy> made = new TreeMap<>();
        Map<String, BitSet> workEvents = workEvents(plan);
        for (int train = 0; train < fixed.length; train++) {
            lay(
                    train,
                    network,
                    timing,
                    workEvents.getOrDefault(trains.get(train).id(), new BitSet()),
                    made);
        }
        occupancies = List.copyOf(made.values());
    }

    /** By train id, the positions at which blocks are picked up or set out. */
    static Map<String, BitSet> workEvents(Plan plan) {
        Map<String, BitSet> handled = new HashMap<>();
        plan.itineraries().stream().flatMap(block -> block.rides().stream()).forEach(ride -> {
            BitSet positions = handled.computeIfAbsent(ride.train(), train -> new BitSet());
            positions.set(ride.pickupIndex());
            positions.set(ride.setOutIndex());
        });
        return handled;
    }

    /** Occupancies are made as they are met: an entry by its arc, and a yard by its station's complement. */
    private void lay(int number, Network network, Timing timing, BitSet worked, Map<Integer, Occupancy> made) {
        Train train = trains.get(number);
        int work = timing.workEventMinutes();
        train.crewChanges().forEach(position -> leastStand[firstHop[number] + position] = timing.crewChangeMinutes());
        for (int i = 0, hop = firstHop[number]; hop < firstHop[number + 1]; i++, hop++) {
            int from = network.station(train.route().get(i));
            int to = network.station(train.route().get(i + 1));
            int arc = network.arc(from, to);
            run[hop] = timing.runMinutes(network.instance().links().get(Network.link(arc)));
            if (i > 0) {
                leastStand[hop] = Math.max(leastStand[hop], worked.get(i) ? work : 0);
                departure[hop] = earliest(hop);
            }
            if (train.hasTimes()) {
                int given = train.departureMinutes().get(i);
                departure[hop] = fixed[number]
                        ? given
                        : departure[hop] + Math.floorMod(Math.max(0L, (long) given - departure[hop]), cycle);
            }
            List<Hold> held = new ArrayList<>();
            if (timing.headwayMinutes() > 0) {
                held.add(new Hold(
                        made.computeIfAbsent(
                                        arc,
                                        key -> new Occupancy(
                                                "The entry to the link from " + network.stationId(from) + " to "
                                                        + network.stationId(to) + " (headwayMinutes)",
                                                1,
                                                timing.headwayMinutes(),
                                                cycle))
                                .booked(),
                        0));
            }
            if (i == 0) {
                addWorkTrack(network, from, work, -work, made, held);
            }
            if (hop + 1 == firstHop[number + 1] || worked.get(i + 1)) {
                addWorkTrack(network, to, work, run[hop], made, held);
            }
            holds[hop] = held.toArray(Hold[]::new);
        }
    }

    private void addWorkTrack(
            Network network,
            int station,
            int minutes,
            int afterDeparture,
            Map<Integer, Occupancy> made,
            List<Hold> held) {
        Station yard = network.instance().stations().get(station);
        Integer tracks = yard.workTracks();
        if (tracks != null && minutes > 0) {
            held.add(new Hold(
                    made.computeIfAbsent(
                                    ~station,
                                    key -> new Occupancy(
                                            "The yard at " + yard.id() + " (workTracks " + tracks + ")",
                                            tracks,
                                            minutes,
                                            cycle))
                            .booked(),
                    afterDeparture));
        }
    }

    int cycle() {
        return cycle;
    }

    int trainCount() {
        return fixed.length;
    }

    int hopCount() {
        return run.length;
    }

    boolean isFixed(int train) {
        return fixed[train];
    }

    boolean cameWithTimes(int train) {
        return trains.get(train).hasTimes();
    }

    int firstHop(int train) {
        return firstHop[train];
    }

    int lastHop(int train) {
        return firstHop[train + 1] - 1;
    }

    int departure(int hop) {
        return departure[hop];
    }

    void setDeparture(int hop, int minute) {
        departure[hop] = minute;
    }

    int arrival(int hop) {
        return departure[hop] + run[hop];
    }

    /** The least time from the departure before this one. Not for a train's first hop. */
    int leastGap(int hop) {
        return run[hop - 1] + leastStand[hop];
    }

    int earliest(int hop) {
        return departure[hop - 1] + leastGap(hop);
    }

    int duration(int train) {
        return arrival(lastHop(train)) - departure[firstHop[train]];
    }

    List<Occupancy> occupancies() {
        return occupancies;
    }

    /** The links and yards that no times would do for. */
    List<Occupancy> overBooked() {
        return occupancies.stream().filter(Occupancy::isOverBooked).toList();
    }

    boolean clashes() {
        return occupancies.stream().anyMatch(Occupancy::clashes);
    }

    /** Takes what a hop needs when it leaves at the minute, and returns the change in the penalty. */
    double hold(int hop, int minute) {
        double change = 0;
        for (Hold hold : holds[hop]) {
            change += hold.of().hold(minute + hold.minutesAfterDeparture());
        }
        return change;
    }

    double release(int hop, int minute) {
        double change = 0;
        for (Hold hold : holds[hop]) {
            change += hold.of().release(minute + hold.minutesAfterDeparture());
        }
        return change;
    }

    /** No less than the penalty that moving the train could save. */
    double penaltyAround(int train) {
        double penalty = 0;
        for (int hop = firstHop[train]; hop < firstHop[train + 1]; hop++) {
            for (Hold hold : holds[hop]) {
                penalty += hold.of().penalty();
            }
        }
        return penalty;
    }

    /** The shift in a direction that takes a held hop clear of what it clashes with behind it. */
    int overlapBehind(int hop, int direction) {
        int most = 0;
        for (Hold hold : holds[hop]) {
            most = Math.max(
                    most,
                    hold.of().clashes()
                            ? hold.of().overlapBehind(departure[hop] + hold.minutesAfterDeparture(), direction)
                            : 0);
        }
        return most;
    }

    boolean uses(int train, Occupancy occupancy) {
        return IntStream.range(firstHop[train], firstHop[train + 1])
                .anyMatch(hop -> Arrays.stream(holds[hop]).anyMatch(hold -> hold.of() == occupancy));
    }

    /** The least shift in a direction, 1 or -1, at which released hops clash with nothing; 0 if none is near. */
    int shiftToRoom(int fromHop, int toHop, int direction, int mostMinutes) {
        int shift = 0;
        int before;
        do {
            before = shift;
            for (int hop = fromHop; hop <= toHop; hop++) {
                for (Hold hold : holds[hop]) {
                    shift += direction
                            * hold.of().minutesToRoom(departure[hop] + shift + hold.minutesAfterDeparture(), direction);
                    if (Math.abs(shift) > mostMinutes) {
                        return 0;
                    }
                }
            }
        } while (shift != before);
        return shift;
    }

    /** The trains, each leaving within the cycle. */
    List<Train> timedTrains() {
        return IntStream.range(0, trains.size())
                .mapToObj(train -> {
                    int cycles = Math.floorDiv(departure[firstHop[train]], cycle);
                    return trains.get(train)
                            .withTimes(IntStream.range(firstHop[train], firstHop[train + 1])
                                    .mapToObj(hop -> departure[hop] - cycles * cycle)
                                    .toList());
                })
                .toList();
    }
}
