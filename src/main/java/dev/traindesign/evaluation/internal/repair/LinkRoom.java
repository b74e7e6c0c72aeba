package dev.traindesign.evaluation.internal.repair;

import dev.traindesign.evaluation.internal.audit.Counts;
import dev.traindesign.evaluation.internal.audit.Railroad;
import dev.traindesign.model.Limits;
import dev.traindesign.model.Link;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The train passages that each link has left. */
public final class LinkRoom {
    private final Railroad railroad;
    private final boolean perDirection;
    private final Map<List<String>, Integer> passages = new HashMap<>();

    public LinkRoom(Railroad railroad, Limits limits) {
        this.railroad = railroad;
        perDirection = limits.linkTrainsCounted() == Limits.LinkTrainsCounted.PER_DIRECTION;
    }

    boolean hasRoom(String from, String to) {
        Link link = railroad.link(from, to);
        return link != null && passages.getOrDefault(key(from, to), 0) < link.maxTrains();
    }

    /** Books the whole path; or else books nothing, and says what is in the way. */
    public Optional<String> book(List<String> path) {
        for (int i = 1; i < path.size(); i++) {
            String from = path.get(i - 1);
            String to = path.get(i);
            if (!hasRoom(from, to)) {
                for (int j = 1; j < i; j++) {
                    passages.merge(key(path.get(j - 1), path.get(j)), -1, Integer::sum);
                }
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

    private List<String> key(String from, String to) {
        return perDirection || from.compareTo(to) < 0 ? List.of(from, to) : List.of(to, from);
    }
}
