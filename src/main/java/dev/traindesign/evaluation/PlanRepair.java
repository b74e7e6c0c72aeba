package dev.traindesign.evaluation;

import dev.traindesign.evaluation.internal.audit.Audit;
import dev.traindesign.evaluation.internal.audit.Railroad;
import dev.traindesign.evaluation.internal.audit.Traffic;
import dev.traindesign.evaluation.internal.audit.Violations;
import dev.traindesign.evaluation.internal.audit.Yards;
import dev.traindesign.evaluation.internal.repair.BlockReloader;
import dev.traindesign.evaluation.internal.repair.RouteRoom;
import dev.traindesign.evaluation.internal.repair.TrainMender;
import dev.traindesign.model.Block;
import dev.traindesign.model.Ids;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Itinerary;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Repair;
import dev.traindesign.model.Repair.Code;
import dev.traindesign.model.Train;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Makes a feasible plan of any earlier one, keeping what it can. Pinned trains take their room first, then
 * the sound trains with the most cars; the others are mended in what is left. A feasible plan comes back unchanged.
 * Times are left to the search: a sound train keeps what it has, and a mended one has none.
 */
public final class PlanRepair {
    private final Instance instance;
    private final Railroad railroad;
    private final Yards yards = new Yards();
    private final RouteRoom room;
    private final Map<String, Train> pinned = new LinkedHashMap<>();
    private final Map<String, List<Train>> successors = new HashMap<>();
    private final Set<String> idsInUse = new HashSet<>();
    private final Map<String, Integer> lastSuffixes = new HashMap<>();
    private final List<Repair> repairs = new ArrayList<>();

    /**
     * A repaired plan.
     *
     * @param earlierTrains the earlier plan's trains, with ids that clash neither with each other nor with a pin
     */
    public record Repaired(Plan plan, List<Train> earlierTrains, List<Repair> repairs) {}

    /** Good for one repair. */
    public PlanRepair(Instance instance) {
        this(instance, Long.MAX_VALUE);
    }

    /** With a limit on its work, as {@link Evaluator#Evaluator(Instance, long)} has. */
    public PlanRepair(Instance instance, long mostSteps) {
        this.instance = instance.withTiming(null);
        railroad = new Railroad(instance, mostSteps);
        room = new RouteRoom(railroad, yards);
    }

    /** Puts a train, with an id not pinned yet, into the plan exactly as it is; or returns why it cannot run. */
    public List<String> pin(Train train) {
        List<String> obstacles = obstacles(train);
        if (obstacles.isEmpty()) {
            pinned.put(train.id(), train);
        }
        return obstacles;
    }

    public Repaired repair(Plan earlier) {
        idsInUse.addAll(pinned.keySet());
        earlier.trains().forEach(train -> idsInUse.add(train.id()));
        List<Train> trains = withDistinctIds(earlier.trains());
        pinned.forEach((id, train) -> successors.put(id, List.of(train)));
        Map<Train, String> broken = new LinkedHashMap<>();
        for (Train train : mostCarsFirst(trains, earlier.itineraries())) {
            Train pin = pinned.get(train.id());
            if (pin == null) {
                obstacles(train).stream()
                        .findFirst()
                        .ifPresentOrElse(
                                cause -> broken.put(train, cause), () -> successors.put(train.id(), List.of(train)));
            } else if (!pin.withoutTimes().equals(train.withoutTimes())) {
                report(Code.TRAIN_REROUTED, train, "gave way to the pinned train with its id.");
            }
        }
        broken.forEach(this::mend);

        Plan plan = new Plan(
                Stream.concat(trains.stream().map(Train::id), pinned.keySet().stream())
                        .distinct()
                        .flatMap(id -> successors.getOrDefault(id, List.of()).stream())
                        .toList(),
                new BlockReloader(instance, railroad, yards, trains, successors, repairs)
                        .reload(earlier.itineraries()));
        List<Violation> violations =
                new Audit(instance, railroad, plan).evaluation().violations();
        if (!violations.isEmpty()) {
            throw new IllegalStateException(
                    "The repaired plan is not feasible: " + violations.get(0).message());
        }
        List<Train> earlierTrains = trains.stream()
                .map(train ->
                        pinned.getOrDefault(train.id(), train).withoutTimes().equals(train.withoutTimes())
                                ? withCrews(train)
                                : renamed(train))
                .toList();
        return new Repaired(plan, earlierTrains, List.copyOf(repairs));
    }

    /** Crew changes that were only left out are filled in, or else no plan could keep the train. */
    private Train withCrews(Train train) {
        return successors.getOrDefault(train.id(), List.of()).stream()
                .filter(mended ->
                        train.crewChanges().isEmpty() && mended.route().equals(train.route()))
                .findFirst()
                .orElse(train);
    }

    /** Books the train on its links and at its yards if nothing is in the way. */
    private List<String> obstacles(Train train) {
        Violations violations = new Violations();
        new Traffic(railroad, violations).add(train, railroad.links(train.route()), "");
        return violations.list().isEmpty()
                ? room.bookTrain(train.route()).stream().toList()
                : violations.list().stream().map(Violation::message).toList();
    }

    private List<Train> withDistinctIds(List<Train> trains) {
        Set<String> seen = new HashSet<>();
        List<Train> distinct = new ArrayList<>();
        for (Train train : trains) {
            if (seen.add(train.id())) {
                distinct.add(train);
            } else {
                Train renamed = renamed(train);
                report(
                        Code.TRAIN_RENAMED,
                        train,
                        "shares its id with an earlier train, and is now " + renamed.id() + ".");
                distinct.add(renamed);
            }
        }
        return distinct;
    }

    private List<Train> mostCarsFirst(List<Train> trains, List<Itinerary> itineraries) {
        Map<String, Long> cars = new HashMap<>();
        for (Itinerary itinerary : itineraries) {
            Block block = railroad.block(itinerary.block());
            if (block != null) {
                itinerary.rides().forEach(ride -> cars.merge(ride.train(), (long) block.cars(), Long::sum));
            }
        }
        return trains.stream()
                .sorted(Comparator.comparingLong(train -> -cars.getOrDefault(train.id(), 0L)))
                .toList();
    }

    private void mend(Train train, String cause) {
        List<Train> pieces = new ArrayList<>(new TrainMender(railroad, room).mend(train));
        for (int i = 1; i < pieces.size(); i++) {
            pieces.set(i, renamed(pieces.get(i)));
        }
        successors.put(train.id(), pieces);
        if (pieces.isEmpty()) {
            report(Code.TRAIN_DROPPED, train, "was dropped. " + cause);
        } else if (pieces.get(0).route().equals(train.route())) {
            report(
                    Code.TRAIN_RECREWED,
                    train,
                    "now has its crew changes at " + pieces.get(0).crewChanges() + ". " + cause);
        } else if (pieces.size() == 1
                && ends(pieces.get(0)).equals(ends(train))
                && pieces.get(0).crewChanges().size() >= train.crewChanges().size()) {
            report(
                    Code.TRAIN_REROUTED,
                    train,
                    "now runs " + String.join(", ", pieces.get(0).route()) + ". " + cause);
        } else {
            String left = pieces.stream()
                    .map(piece -> piece.id() + " from " + String.join(" to ", ends(piece)))
                    .collect(Collectors.joining(" and "));
            report(Code.TRAIN_CUT, train, "was cut, leaving " + left + ". " + cause);
        }
    }

    private static List<String> ends(Train train) {
        return List.of(train.route().get(0), train.route().get(train.route().size() - 1));
    }

    private Train renamed(Train train) {
        // A very long id has no room for a suffix.
        String stem = train.id().length() > Ids.LONGEST - 10 ? "train" : train.id();
        String id;
        do {
            id = stem + "-" + (lastSuffixes.merge(stem, 1, Integer::sum) + 1);
        } while (!idsInUse.add(id));
        return train.withId(id).withoutTimes();
    }

    private void report(Code code, Train train, String what) {
        repairs.add(new Repair(code, train.id(), "Train " + train.id() + " " + what));
    }
}
