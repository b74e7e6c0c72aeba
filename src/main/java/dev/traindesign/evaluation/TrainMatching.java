package dev.traindesign.evaluation;

import dev.traindesign.model.Train;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Which trains of an earlier plan live on in a later one. A train is kept if its route and crew changes equal those of
 * a distinct earlier train, whatever their ids.
 */
public final class TrainMatching {
    private final Map<String, String> earlierIds = new HashMap<>();
    private final int altered;

    private record Shape(List<String> route, List<Integer> crewChanges) {
        static Shape of(Train train) {
            return new Shape(train.route(), train.crewChanges());
        }
    }

    /** The later trains' ids must be distinct. */
    public TrainMatching(List<Train> earlier, List<Train> later) {
        Map<Shape, List<String>> unmatched = new HashMap<>();
        for (Train train : earlier) {
            unmatched
                    .computeIfAbsent(Shape.of(train), shape -> new ArrayList<>())
                    .add(train.id());
        }
        // Among trains that run alike, those that share an id pair up first.
        for (Train train : later) {
            List<String> alike = unmatched.get(Shape.of(train));
            if (alike != null && alike.remove(train.id())) {
                earlierIds.put(train.id(), train.id());
            }
        }
        for (Train train : later) {
            List<String> alike = unmatched.get(Shape.of(train));
            if (alike != null && !alike.isEmpty() && !earlierIds.containsKey(train.id())) {
                earlierIds.put(train.id(), alike.remove(0));
            }
        }
        altered = Math.max(earlier.size(), later.size()) - earlierIds.size();
    }

    public int kept() {
        return earlierIds.size();
    }

    /** A rerouted, a dropped and an added train each count once. */
    public int altered() {
        return altered;
    }

    /** The earlier id of each kept train, by its later id. */
    Map<String, String> earlierIds() {
        return earlierIds;
    }
}
