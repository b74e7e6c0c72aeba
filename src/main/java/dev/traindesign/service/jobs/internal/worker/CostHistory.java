package dev.traindesign.service.jobs.internal.worker;

import dev.traindesign.service.jobs.internal.store.CostPoint;
import java.util.ArrayList;
import java.util.List;

/**
 * A run's cost over time. The spacing grows with the run's age, so the steep first second keeps its detail and a run of
 * a month holds under 400 points.
 */
final class CostHistory {
    private static final double LEAST_SPACING_SECONDS = 0.02;
    private static final double SPACING_PER_AGE = 0.05;

    private final List<CostPoint> points = new ArrayList<>();

    /** The newest point is always kept. It takes the place of the one before, if that one crowds its own predecessor. */
    void add(CostPoint point) {
        int last = points.size() - 1;
        if (last >= 1) {
            double before = points.get(last - 1).seconds();
            double age = before - points.get(0).seconds();
            if (points.get(last).seconds() - before < LEAST_SPACING_SECONDS + SPACING_PER_AGE * age) {
                points.remove(last);
            }
        }
        points.add(point);
    }

    List<CostPoint> points() {
        return List.copyOf(points);
    }
}
