package dev.traindesign.evaluation.internal.repair;

import dev.traindesign.evaluation.internal.audit.Railroad;
import dev.traindesign.evaluation.internal.audit.Yards;
import dev.traindesign.evaluation.internal.limits.BlockLimit.Journey;
import dev.traindesign.evaluation.internal.limits.Limit;
import dev.traindesign.model.Block;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Itinerary;
import dev.traindesign.model.Repair;
import dev.traindesign.model.Repair.Code;
import dev.traindesign.model.Ride;
import dev.traindesign.model.Train;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Puts an earlier plan's blocks back aboard its mended trains. Where room is short, the most cars go first. */
public final class BlockReloader {
    private final Instance instance;
    private final Railroad railroad;

    private final List<Repair> repairs;
    private final Map<String, Train> earlierTrains = new HashMap<>();
    private final Map<String, List<Train>> successors;
    private final Map<String, TrainRoom> rooms = new HashMap<>();
    private final Map<String, List<Ride>> loaded = new HashMap<>();

    /** The successors are what became of each earlier train, by its id. */
    public BlockReloader(
            Instance instance,
            Railroad railroad,
            Yards yards,
            List<Train> earlierTrains,
            Map<String, List<Train>> successors,
            List<Repair> repairs) {
        this.instance = instance;
        this.railroad = railroad;

        this.successors = successors;
        this.repairs = repairs;
        earlierTrains.forEach(train -> this.earlierTrains.put(train.id(), train));
        successors.values().stream()
                .flatMap(List::stream)
                .forEach(train -> rooms.put(train.id(), new TrainRoom(train, railroad, yards)));
    }

    public List<Itinerary> reload(List<Itinerary> earlier) {
        Map<String, List<Ride>> listed = listed(earlier);
        List<Block> carried = instance.blocks().stream()
                .filter(block -> !listed.getOrDefault(block.id(), List.of()).isEmpty())
                .sorted(Comparator.comparingInt(Block::cars).reversed())
                .toList();
        for (Block block : carried) {
            reload(block, Objects.requireNonNull(listed.get(block.id())))
                    .ifPresent(cause -> report(Code.BLOCK_UNLOADED, block.id(), "lost its rides: " + cause));
        }
        return instance.blocks().stream()
                .map(block -> new Itinerary(block.id(), loaded.getOrDefault(block.id(), List.of())))
                .toList();
    }

    private Map<String, List<Ride>> listed(List<Itinerary> earlier) {
        Map<String, List<Ride>> listed = new HashMap<>();
        for (Itinerary itinerary : earlier) {
            if (railroad.block(itinerary.block()) == null) {
                report(Code.BLOCK_DROPPED, itinerary.block(), "was dropped: the instance does not have it");
            } else if (listed.putIfAbsent(itinerary.block(), itinerary.rides()) != null) {
                report(Code.BLOCK_DROPPED, itinerary.block(), "was listed again, and only its first entry is kept");
            }
        }
        for (Block block : instance.blocks()) {
            if (!listed.containsKey(block.id())) {
                report(Code.BLOCK_ADDED, block.id(), "is not in the start plan, and begins with no rides");
            }
        }
        return listed;
    }

    /** Loads the block, or says why it cannot. */
    private Optional<String> reload(Block block, List<Ride> earlier) {
        if (block.startsAtDestination()) {
            return Optional.of("it starts at its destination");
        }
        Optional<String> pastLimit = Limit.refusal(railroad.rulebook().onBlocks(), "it", new Journey(block, earlier));
        if (pastLimit.isPresent()) {
            return pastLimit;
        }
        List<Ride> rides = new ArrayList<>();
        String at = block.origin();
        for (Ride ride : earlier) {
            Train train = earlierTrains.get(ride.train());
            if (train == null) {
                return Optional.of("the plan has no train " + ride.train());
            }
            String to = rides.size() == earlier.size() - 1 ? block.destination() : station(train, ride.setOutIndex());
            if (to == null) {
                return Optional.of("train " + train.id() + " has no position " + ride.setOutIndex());
            }
            Optional<Ride> found = find(train, ride, at, to);
            if (found.isEmpty()) {
                return Optional.of("train " + train.id() + " does not run from " + at + " to " + to);
            }
            railroad.steps().take(found.get().setOutIndex() - found.get().pickupIndex());
            rides.add(found.get());
            at = to;
        }
        Optional<String> refusal = board(block, rides);
        if (refusal.isEmpty() && !rides.equals(earlier)) {
            report(
                    Code.BLOCK_REROUTED,
                    block.id(),
                    "now rides " + rides.stream().map(this::describe).collect(Collectors.joining(", then ")));
        }
        return refusal;
    }

    /** The same ride if it still holds, or else the shortest between the stations on what is left of the train. */
    private Optional<Ride> find(Train earlier, Ride ride, String from, String to) {
        Ride shortest = null;
        for (Train train : successors.getOrDefault(earlier.id(), List.of())) {
            if (ride.pickupIndex() < ride.setOutIndex()
                    && from.equals(station(train, ride.pickupIndex()))
                    && to.equals(station(train, ride.setOutIndex()))) {
                return Optional.of(new Ride(train.id(), ride.pickupIndex(), ride.setOutIndex()));
            }
            railroad.steps().take(train.route().size());
            int pickup = -1;
            for (int i = 0; i < train.route().size(); i++) {
                if (pickup >= 0
                        && train.route().get(i).equals(to)
                        && (shortest == null || i - pickup < shortest.setOutIndex() - shortest.pickupIndex())) {
                    shortest = new Ride(train.id(), pickup, i);
                }
                if (train.route().get(i).equals(from)) {
                    pickup = i;
                }
            }
        }
        return Optional.ofNullable(shortest);
    }

    private Optional<String> board(Block block, List<Ride> rides) {
        for (int i = 0; i < rides.size(); i++) {
            Optional<String> refusal = room(rides.get(i)).add(block, rides.get(i), i > 0);
            if (refusal.isPresent()) {
                for (int j = 0; j <= i; j++) {
                    room(rides.get(j)).remove(block, rides.get(j), j > 0);
                }
                return refusal;
            }
        }
        loaded.put(block.id(), rides);
        return Optional.empty();
    }

    private TrainRoom room(Ride ride) {
        return Objects.requireNonNull(rooms.get(ride.train()));
    }

    private String describe(Ride ride) {
        List<String> route = room(ride).train().route();
        return "train " + ride.train() + " from " + route.get(ride.pickupIndex()) + " to "
                + route.get(ride.setOutIndex());
    }

    private static @Nullable String station(Train train, int position) {
        return position >= 0 && position < train.route().size() ? train.route().get(position) : null;
    }

    private void report(Code code, String block, String what) {
        repairs.add(new Repair(code, block, "Block " + block + " " + what + "."));
    }
}
