package dev.traindesign.evaluation.internal.repair;

import dev.traindesign.evaluation.internal.audit.Counts;
import dev.traindesign.evaluation.internal.audit.Railroad;
import dev.traindesign.evaluation.internal.audit.StationPair;
import dev.traindesign.evaluation.internal.audit.Yards;
import dev.traindesign.model.Limits;
import dev.traindesign.model.Link;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The room left for trains: passages on each link, and starts and ends at each yard. */
public final class RouteRoom {
    private final Railroad railroad;
    private final Yards yards;
    private final boolean perDirection;
    private final Map<StationPair, Integer> passages = new HashMap<>();

    public RouteRoom(Railroad railroad, Yards yards) {
        this.yards = yards;
        this.railroad = railroad;
        perDirection = railroad.limits().linkTrainsCounted() == Limits.LinkTrainsCounted.PER_DIRECTION;
    }

    boolean hasRoom(String from, String to) {
        Link link = railroad.link(from, to);
        return link != null && passages.getOrDefault(key(from, to), 0) < link.maxTrains();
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
    Optional<String> fullYard(String start, String end) {
        int trains = start.equals(end) ? 2 : 1;
        return Stream.of(start, end)
                .flatMap(station -> yards
                        .trainsWorkedLimitPassed(station, trains)
                        .map(most -> station + " would pass its maxTrainsWorked of " + most + ".")
                        .stream())
                .findFirst();
    }

    boolean mayStartOrEnd(String station) {
        return Objects.requireNonNull(railroad.station(station)).terminal()
                && yards.trainsWorkedLimitPassed(station, 1).isEmpty();
    }

    void bookEnds(String start, String end) {
        yards.work(start, 1);
        yards.work(end, 1);
    }

    void release(List<String> path) {
        for (int i = 1; i < path.size(); i++) {
            passages.merge(key(path.get(i - 1), path.get(i)), -1, Integer::sum);
        }
    }

    /** Books the whole path; or else books nothing, and says what is in the way. */
    Optional<String> book(List<String> path) {
        for (int i = 1; i < path.size(); i++) {
            String from = path.get(i - 1);
            String to = path.get(i);
            if (!hasRoom(from, to)) {
                release(path.subList(0, i));
                Link link = railroad.link(from, to);
                return Optional.of(
                        link == null
                                ? "No link joins " + from + " and " + to + "."
                                : "The link from " + from + " to " + to + " would pass its limit of "
                                        + Counts.of(link.maxTrains(), "train") + ".");
            }
            passages.merge(key(from, to), 1, Integer::sum);
        }
        return Optional.empty();
    }

    private StationPair key(String from, String to) {
        return perDirection || from.compareTo(to) < 0 ? new StationPair(from, to) : new StationPair(to, from);
    }
}
