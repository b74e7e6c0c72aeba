package dev.traindesign.evaluation.internal.limits;

import dev.traindesign.model.Instance;
import dev.traindesign.model.Limits;
import java.util.List;

/** An instance's limits, by kind. The check, the repair, the reasons for misses and the limits reached go by it. */
public final class Rulebook {
    private final List<Limit<?>> all;
    private final List<Terminal> onEnds;
    private final List<RouteLimit> onRoutes;
    private final List<LinkLimit> onLinks;
    private final List<BlockLimit> onBlocks;
    private final List<LoadLimit> onLoads;
    private final List<TrainLimit> onTrains;
    private final List<StationLimit> onStations;

    public Rulebook(Instance instance) {
        Limits limits = instance.limits();
        // Within a kind, this is the order of violations, and of which limit is named where several are in the way.
        all = List.of(
                new Terminal(),
                new MilesPerTrain(instance),
                new ReversalsPerTrain(limits),
                new TrainsOnLink(limits),
                new SwapsPerBlock(instance),
                new TrainLength(),
                new TrainWeight(),
                new BlocksAtOnce(limits),
                new BlocksOverRoute(limits),
                new WorkEventsPerTrain(limits),
                new TrainsWorked(),
                new SwappedCars(instance));
        onEnds = ofKind(Terminal.class);
        onRoutes = ofKind(RouteLimit.class);
        onLinks = ofKind(LinkLimit.class);
        onBlocks = ofKind(BlockLimit.class);
        onLoads = ofKind(LoadLimit.class);
        onTrains = ofKind(TrainLimit.class);
        onStations = ofKind(StationLimit.class);
    }

    public <K> List<K> ofKind(Class<K> kind) {
        return all.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    public List<Terminal> onEnds() {
        return onEnds;
    }

    public List<RouteLimit> onRoutes() {
        return onRoutes;
    }

    public List<LinkLimit> onLinks() {
        return onLinks;
    }

    public List<BlockLimit> onBlocks() {
        return onBlocks;
    }

    public List<LoadLimit> onLoads() {
        return onLoads;
    }

    public List<TrainLimit> onTrains() {
        return onTrains;
    }

    public List<StationLimit> onStations() {
        return onStations;
    }
}
