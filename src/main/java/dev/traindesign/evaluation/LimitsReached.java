package dev.traindesign.evaluation;

import dev.traindesign.evaluation.internal.audit.Yards;
import dev.traindesign.evaluation.internal.limits.LinkLimit.Way;
import dev.traindesign.evaluation.internal.limits.RouteLimit;
import dev.traindesign.evaluation.internal.limits.RouteLimit.Route;
import dev.traindesign.evaluation.internal.limits.Rulebook;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Solution.LimitReached;
import dev.traindesign.model.Solution.LinkUse;
import dev.traindesign.model.Solution.TrainDetail;
import dev.traindesign.model.Station;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

/** Lists the limits on stations, links and routes that leave a plan no more room. */
final class LimitsReached {
    private LimitsReached() {}

    /** The links are in the instance's order. */
    static List<LimitReached> of(
            Instance instance, Rulebook rulebook, Yards yards, List<LinkUse> links, Collection<TrainDetail> trains) {

        List<LimitReached> reached = new ArrayList<>();
        for (Station station : instance.stations()) {
            rulebook.onStations()
                    .forEach(limit -> limit.reached(yards.yard(station)).ifPresent(reached::add));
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
}
