package dev.traindesign.solver.paper;

import dev.traindesign.model.Block;
import dev.traindesign.model.Itinerary;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Ride;
import dev.traindesign.model.Train;
import dev.traindesign.model.internal.fields.TrainFields;
import dev.traindesign.network.Network;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** Turns the model's plans into the search's, and back. */
final class PlanConverter {
    private final Territory territory;
    private final Network network;
    private final List<Train> namedTrains;

    /** @param namedTrains trains whose ids are kept for the same routes, and given to no other */
    PlanConverter(Territory territory, List<Train> namedTrains) {
        this.territory = territory;
        this.namedTrains = namedTrains;
        network = territory.network;
    }

    /** The snapshot's cost is unknown until it is restored. */
    Snapshot fromPlan(Plan plan) {
        Map<String, LiveTrain> trains = new LinkedHashMap<>();
        plan.trains().forEach(train -> trains.put(train.id(), live(train)));
        Map<String, List<LiveRide>> rides = new HashMap<>();
        for (Itinerary itinerary : plan.itineraries()) {
            rides.put(
                    itinerary.block(),
                    itinerary.rides().stream()
                            .map(ride -> new LiveRide(
                                    Objects.requireNonNull(trains.get(ride.train())),
                                    ride.pickupIndex(),
                                    ride.setOutIndex()))
                            .toList());
        }
        return new Snapshot(
                List.copyOf(trains.values()),
                network.instance().blocks().stream()
                        .map(block -> rides.getOrDefault(block.id(), List.of()))
                        .toList(),
                Long.MAX_VALUE);
    }

    private LiveTrain live(Train train) {
        int[] stations = train.route().stream().mapToInt(network::station).toArray();
        int[] arcs = new int[stations.length - 1];
        Arrays.setAll(arcs, position -> network.arc(stations[position], stations[position + 1]));
        List<Integer> boundaries = train.legBoundaries();
        int[] legs = new int[boundaries.size() - 1];
        Arrays.setAll(legs, leg -> direction(arcs[boundaries.get(leg)], stations[boundaries.get(leg + 1)]));
        return new LiveTrain(territory, arcs, legs);
    }

    private int direction(int firstArc, int end) {
        return Arrays.stream(territory.slotsOn(firstArc))
                .filter(territory::startsLeg)
                .map(territory::direction)
                .filter(direction -> territory.crews.end(direction) == end)
                .findFirst()
                .orElseThrow();
    }

    Plan toPlan(Snapshot snapshot) {
        Map<List<String>, Deque<String>> idsByRoute = new HashMap<>();
        Set<String> taken = new HashSet<>();
        for (Train train : namedTrains) {
            if (taken.add(train.id())) {
                idsByRoute
                        .computeIfAbsent(train.route(), route -> new ArrayDeque<>())
                        .add(train.id());
            }
        }
        Map<LiveTrain, Train> trains = new LinkedHashMap<>();
        int number = 0;
        for (LiveTrain train : snapshot.trains()) {
            List<String> route = IntStream.rangeClosed(0, train.arcs.length)
                    .mapToObj(position -> network.stationId(train.station(position)))
                    .toList();
            String id = idsByRoute.getOrDefault(route, new ArrayDeque<>()).poll();
            while (id == null) {
                String fresh = "t" + ++number;
                id = taken.add(fresh) ? fresh : null;
            }
            trains.put(train, TrainFields.train(id, route, crewChanges(train)));
        }
        List<Itinerary> itineraries = new ArrayList<>();
        for (Block block : network.instance().blocks()) {
            List<Ride> rides = snapshot.rides().get(itineraries.size()).stream()
                    .map(ride -> new Ride(
                            Objects.requireNonNull(trains.get(ride.train())).id(), ride.pickup(), ride.setOut()))
                    .toList();
            itineraries.add(new Itinerary(block.id(), rides));
        }
        return new Plan(List.copyOf(trains.values()), itineraries);
    }

    /** A leg is a shortest path, so it passes its end point only once. */
    private List<Integer> crewChanges(LiveTrain train) {
        List<Integer> changes = new ArrayList<>();
        for (int position = 1; position < train.arcs.length; position++) {
            if (train.station(position) == territory.crews.end(train.legs[changes.size()])) {
                changes.add(position);
            }
        }
        return changes;
    }
}
