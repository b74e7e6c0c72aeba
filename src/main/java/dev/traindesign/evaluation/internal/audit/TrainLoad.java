package dev.traindesign.evaluation.internal.audit;

import dev.traindesign.evaluation.internal.limits.Consist;
import dev.traindesign.evaluation.internal.limits.LoadLimit.Hop;
import dev.traindesign.evaluation.internal.limits.Rulebook;
import dev.traindesign.evaluation.internal.limits.TrainLimit.TrainWork;
import dev.traindesign.evaluation.internal.limits.YardWork;
import dev.traindesign.model.Block;
import dev.traindesign.model.Link;
import dev.traindesign.model.Ride;
import dev.traindesign.model.Solution.Stop;
import dev.traindesign.model.Train;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What one train carries: checks the limits on it, and counts its work events and car miles. */
public final class TrainLoad {
    private final Train train;
    private final List<@Nullable Link> links;
    private final String pointer;
    private final Map<Integer, List<Block>> pickups = new HashMap<>();
    private final Map<Integer, List<Block>> setOuts = new HashMap<>();
    private final BitSet handled = new BitSet();
    private Consist carried = Consist.NONE;

    TrainLoad(Train train, List<@Nullable Link> links, String pointer) {
        this.train = train;
        this.links = links;
        this.pointer = pointer;
    }

    public Train train() {
        return train;
    }

    public void add(Block block, Ride ride) {
        handled.set(ride.pickupIndex());
        handled.set(ride.setOutIndex());
        carried = carried.plus(Consist.of(block));
        pickups.computeIfAbsent(ride.pickupIndex(), position -> new ArrayList<>())
                .add(block);
        setOuts.computeIfAbsent(ride.setOutIndex(), position -> new ArrayList<>())
                .add(block);
    }

    List<Block> pickedUpAt(int position) {
        return pickups.getOrDefault(position, List.of());
    }

    List<Block> setOutAt(int position) {
        return setOuts.getOrDefault(position, List.of());
    }

    int workEvents() {
        return (int) handled.stream().filter(this::isWorkEvent).count();
    }

    /** The positions at which a yard works the train: its start, its work events and its end. */
    IntStream workedPositions() {
        int last = train.route().size() - 1;
        return IntStream.rangeClosed(0, last).filter(i -> i == 0 || i == last || isWorkEvent(i));
    }

    void addWorkTo(Yards yards) {
        workedPositions()
                .forEach(i -> yards.add(
                        train.route().get(i),
                        i == 0 ? YardWork.START : isWorkEvent(i) ? YardWork.WORK_EVENT : YardWork.END));
    }

    boolean isWorkEvent(int position) {
        return position > 0 && position < train.route().size() - 1 && handled.get(position);
    }

    /** Walks the route, reporting each broken limit, and returns the car miles. */
    BigDecimal check(Rulebook rulebook, Violations violations) {
        String name = "Train " + train.id();
        BigDecimal carMiles = BigDecimal.ZERO;
        Consist aboard = Consist.NONE;
        for (int i = 0; i + 1 < train.route().size(); i++) {
            aboard = leaving(i, aboard);
            Link link = links.get(i);
            if (link == null) {
                continue;
            }
            carMiles = carMiles.add(link.miles().multiply(BigDecimal.valueOf(aboard.cars())));
            int position = i;
            violations.check(
                    rulebook.onLoads(),
                    name,
                    new Hop(link, train.route().get(i), aboard),
                    () -> pointer + "/route/" + position);
        }
        violations.check(rulebook.onTrains(), name, new TrainWork(carried, workEvents()), () -> pointer);
        return carMiles;
    }

    /** Each position of a route that keeps to the links. */
    public List<Stop> stops() {
        List<String> route = train.route();
        List<Stop> stops = new ArrayList<>();
        BigDecimal miles = BigDecimal.ZERO;
        Consist aboard = Consist.NONE;
        Set<String> blocks = new LinkedHashSet<>();
        for (int i = 0; i < route.size(); i++) {
            if (i > 0) {
                miles = miles.add(Objects.requireNonNull(links.get(i - 1)).miles());
            }
            List<String> setOut = ids(setOutAt(i));
            List<String> pickedUp = ids(pickedUpAt(i));
            setOut.forEach(blocks::remove);
            blocks.addAll(pickedUp);
            aboard = leaving(i, aboard);
            stops.add(new Stop(
                    route.get(i),
                    miles,
                    isWorkEvent(i),
                    setOut,
                    pickedUp,
                    List.copyOf(blocks),
                    aboard.cars(),
                    aboard.feet(),
                    aboard.tons()));
        }
        return stops;
    }

    private static List<String> ids(List<Block> blocks) {
        return blocks.isEmpty() ? List.of() : blocks.stream().map(Block::id).toList();
    }

    private Consist leaving(int position, Consist arriving) {
        if (!handled.get(position)) {
            return arriving;
        }
        Consist aboard = arriving;
        for (Block block : setOutAt(position)) {
            aboard = aboard.plus(Consist.of(block).negated());
        }
        for (Block block : pickedUpAt(position)) {
            aboard = aboard.plus(Consist.of(block));
        }
        return aboard;
    }

    String pointer() {
        return pointer;
    }
}
