package dev.traindesign.evaluation;

import dev.traindesign.evaluation.internal.audit.Yards;
import dev.traindesign.evaluation.internal.limits.Consist;
import dev.traindesign.evaluation.internal.limits.LinkLimit.Way;
import dev.traindesign.evaluation.internal.limits.RouteLimit;
import dev.traindesign.evaluation.internal.limits.RouteLimit.Route;
import dev.traindesign.evaluation.internal.limits.Rulebook;
import dev.traindesign.evaluation.internal.limits.YardWork;
import dev.traindesign.model.Block;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Solution.LimitReached;
import dev.traindesign.model.Solution.LinkUse;
import dev.traindesign.model.Solution.Stop;
import dev.traindesign.model.Solution.TrainDetail;
import dev.traindesign.model.Solution.YardUse;
import dev.traindesign.model.Station;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Lists the limits on stations, links and routes that leave a plan no more room. */
final class LimitsReached {
    private LimitsReached() {}

    /** The links are in the instance's order. */
    static List<LimitReached> of(
            Instance instance, List<YardUse> yards, List<LinkUse> links, Collection<TrainDetail> trains) {
        Rulebook rulebook = new Rulebook(instance);
        List<LimitReached> reached = new ArrayList<>();
        Yards work = work(instance, rulebook, trains);
        for (Station station : instance.stations()) {
            rulebook.onStations()
                    .forEach(limit -> limit.reached(work.yard(station)).ifPresent(reached::add));
        }
        for (int i = 0; i < links.size(); i++) {
            Way way = Way.busier(
                    instance.links().get(i),
                    links.get(i).forwardTrains(),
                    links.get(i).reverseTrains());
            rulebook.onLinks().forEach(limit -> limit.reached(way).ifPresent(reached::add));
        }
        // Released solutions list a train's limits in the opposite order to its violations.
        List<RouteLimit> onRoutes = new ArrayList<>(rulebook.onRoutes());
        Collections.reverse(onRoutes);
        for (TrainDetail detail : trains) {
            Route route = Route.of(detail.train(), detail.miles());
            onRoutes.forEach(limit -> limit.reached(detail.train().id(), route).ifPresent(reached::add));
        }
        return reached;
    }

    /** A yard's use holds only two of the counts that a limit may need, so the work is read from the stops. */
    private static Yards work(Instance instance, Rulebook rulebook, Collection<TrainDetail> trains) {
        Yards yards = new Yards();
        if (rulebook.onStations().stream()
                .noneMatch(limit -> instance.stations().stream().anyMatch(limit::isSetAt))) {
            return yards;
        }
        Map<String, Block> blocks = new HashMap<>();
        instance.blocks().forEach(block -> blocks.put(block.id(), block));
        Set<String> leftOrigin = new HashSet<>();
        for (TrainDetail train : trains) {
            List<Stop> stops = train.stops();
            yards.add(stops.get(0).station(), YardWork.START);
            yards.add(stops.get(stops.size() - 1).station(), YardWork.END);
            for (Stop stop : stops) {
                if (stop.workEvent()) {
                    yards.add(stop.station(), YardWork.WORK_EVENT);
                }
                for (String id : stop.pickedUp()) {
                    Block block = Objects.requireNonNull(blocks.get(id));
                    if (!block.origin().equals(stop.station()) || !leftOrigin.add(id)) {
                        yards.add(stop.station(), YardWork.ofSwap(Consist.of(block)));
                    }
                }
            }
        }
        return yards;
    }
}
