package dev.traindesign.evaluation.internal.repair;

import dev.traindesign.evaluation.internal.audit.Passages;
import dev.traindesign.evaluation.internal.audit.Railroad;
import dev.traindesign.evaluation.internal.audit.Yards;
import dev.traindesign.evaluation.internal.limits.Limit;
import dev.traindesign.evaluation.internal.limits.LinkLimit;
import dev.traindesign.evaluation.internal.limits.LinkLimit.Way;
import dev.traindesign.evaluation.internal.limits.StationLimit.Yard;
import dev.traindesign.evaluation.internal.limits.YardWork;
import dev.traindesign.model.Link;
import dev.traindesign.model.Station;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The room left for trains: passages on each link, and starts and ends at each yard. */
public final class RouteRoom {
    private final Railroad railroad;
    private final Yards yards;
    private final Passages passages = new Passages();

    public RouteRoom(Railroad railroad, Yards yards) {
        this.yards = yards;
        this.railroad = railroad;
    }

    boolean hasRoom(String from, String to) {
        Link link = railroad.link(from, to);
        return link != null
                && Limit.allow(
                        railroad.rulebook().onLinks(), passages.way(link, from).withOneMore());
    }

    /** Books the links and both ends of a train's route; or else books nothing, and says what is in the way. */
    public Optional<String> bookTrain(List<String> route) {
        String start = route.get(0);
        String end = route.get(route.size() - 1);
        Optional<String> obstacle = fullYard(start, end).or(() -> book(route));
        if (obstacle.isEmpty()) {
            bookEnds(start, end);
        }
        return obstacle;
    }

    /** Says which of two yards has no room for a train from the one to the other. */
    private Optional<String> fullYard(String start, String end) {
        return start.equals(end)
                ? fullYard(start, YardWork.START.plus(YardWork.END))
                : fullYard(start, YardWork.START).or(() -> fullYard(end, YardWork.END));
    }

    private Optional<String> fullYard(String id, YardWork more) {
        Yard yard = new Yard(station(id), yards.workAt(id).plus(more));
        return Limit.refusal(railroad.rulebook().onStations(), id, yard).map(refusal -> refusal + ".");
    }

    boolean mayStart(String start) {
        return Limit.allow(railroad.rulebook().onEnds(), station(start))
                && fullYard(start, YardWork.START).isEmpty();
    }

    boolean mayEnd(String start, String end) {
        return Limit.allow(railroad.rulebook().onEnds(), station(end))
                && fullYard(start, end).isEmpty();
    }

    private Station station(String id) {
        return Objects.requireNonNull(railroad.station(id));
    }

    void bookEnds(String start, String end) {
        yards.add(start, YardWork.START);
        yards.add(end, YardWork.END);
    }

    void release(List<String> path) {
        for (int i = 1; i < path.size(); i++) {
            passages.add(Objects.requireNonNull(railroad.link(path.get(i - 1), path.get(i))), path.get(i - 1), -1);
        }
    }

    /** Books the whole path; or else books nothing, and says what is in the way. */
    Optional<String> book(List<String> path) {
        List<LinkLimit> limits = railroad.rulebook().onLinks();
        for (int i = 1; i < path.size(); i++) {
            String from = path.get(i - 1);
            String to = path.get(i);
            Link link = railroad.link(from, to);
            if (link == null) {
                release(path.subList(0, i));
                return Optional.of("No link joins " + from + " and " + to + ".");
            }
            Way way = passages.way(link, from).withOneMore();
            if (!Limit.allow(limits, way)) {
                release(path.subList(0, i));
                return Limit.refusal(limits, "The link from " + from + " to " + to, way)
                        .map(refusal -> refusal + ".");
            }
            passages.add(link, from, 1);
        }
        return Optional.empty();
    }
}
