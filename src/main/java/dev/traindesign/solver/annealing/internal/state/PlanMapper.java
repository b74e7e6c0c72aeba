package dev.traindesign.solver.annealing.internal.state;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.model.Itinerary;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Ride;
import dev.traindesign.model.Train;
import dev.traindesign.model.internal.fields.TrainFields;
import dev.traindesign.network.Network;
import dev.traindesign.network.internal.IntList;
import dev.traindesign.solver.Start;
import dev.traindesign.solver.annealing.internal.problem.LegPath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Translates between plans, which have names, and the search's numbers. */
public final class PlanMapper {
    private PlanMapper() {}

    /** Fills an empty draft with a feasible plan. */
    public static void load(Plan plan, Set<String> pinnedTrains, Draft draft) {
        Network network = draft.problem.network;
        Map<String, IntList> hopsByTrain = new HashMap<>();
        for (Train train : plan.trains()) {
            hopsByTrain.put(train.id(), loadTrain(train, pinnedTrains.contains(train.id()), draft));
        }
        Map<String, List<Ride>> rides =
                plan.itineraries().stream().collect(Collectors.toMap(Itinerary::block, Itinerary::rides));
        for (int block = 0; block < network.blockCount(); block++) {
            IntList hops = new IntList();
            for (Ride ride :
                    rides.getOrDefault(network.instance().blocks().get(block).id(), List.of())) {
                IntList trainHops = Objects.requireNonNull(hopsByTrain.get(ride.train()));
                IntStream.range(ride.pickupIndex(), ride.setOutIndex())
                        .forEach(position -> hops.add(trainHops.get(position)));
            }
            if (!hops.isEmpty()) {
                // A user's plan may take a block over one hop twice, which a draft cannot hold and which never pays.
                hops.removeLoops();
                draft.insert(block, hops);
            }
        }
        draft.commit();
    }

    private static IntList loadTrain(Train train, boolean pinned, Draft draft) {
        IntList hops = new IntList();
        for (LegPath path : LegPath.of(train, draft.problem)) {
            int lastHop = hops.isEmpty() ? NONE : hops.get(hops.size() - 1);
            int leg = draft.append(lastHop, path.direction(), path.arcs(), pinned);
            IntStream.rangeClosed(leg, draft.legs.lastHop(leg)).forEach(hops::add);
        }
        return hops;
    }

    public static Plan toPlan(Snapshot snapshot, Network network, Start start) {
        TrainIds ids = new TrainIds(start);
        List<Train> trains = new ArrayList<>();
        int[] trainOf = new int[snapshot.hopCount()];
        int[] position = new int[snapshot.hopCount()];
        for (int leg = 0; leg < snapshot.legCount(); ) {
            boolean pinned = snapshot.isPinned(leg);
            List<String> route =
                    new ArrayList<>(List.of(network.stationId(network.tail(snapshot.arc(snapshot.firstHop(leg))))));
            List<Integer> crewChanges = new ArrayList<>();
            do {
                if (route.size() > 1) {
                    crewChanges.add(route.size() - 1);
                }
                for (int hop = snapshot.firstHop(leg); hop < snapshot.firstHop(leg + 1); hop++) {
                    trainOf[hop] = trains.size();
                    position[hop] = route.size() - 1;
                    route.add(network.stationId(network.head(snapshot.arc(hop))));
                }
                leg++;
            } while (leg < snapshot.legCount() && !snapshot.startsTrain(leg));
            trains.add(TrainFields.train(ids.next(route, crewChanges, pinned), route, crewChanges));
        }
        List<Itinerary> itineraries = new ArrayList<>();
        for (int block = 0; block < network.blockCount(); block++) {
            List<Ride> rides = new ArrayList<>();
            for (int i = 0; i < snapshot.hopsRidden(block); ) {
                int first = snapshot.hopRidden(block, i++);
                int last = first;
                while (i < snapshot.hopsRidden(block)
                        && snapshot.hopRidden(block, i) == last + 1
                        && trainOf[last + 1] == trainOf[first]) {
                    last = snapshot.hopRidden(block, i++);
                }
                rides.add(new Ride(trains.get(trainOf[first]).id(), position[first], position[last] + 1));
            }
            itineraries.add(new Itinerary(network.instance().blocks().get(block).id(), rides));
        }
        return new Plan(trains, itineraries);
    }
}
