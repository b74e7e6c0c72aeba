package dev.traindesign.solver.annealing.internal.state;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.solver.annealing.internal.problem.Limit;
import dev.traindesign.solver.annealing.internal.problem.Problem;
import java.util.Arrays;

/** What each train's route uses of the {@link Limit.OnTrain limits on trains}. */
public final class RouteUse {
    private final Limit.OnTrain[] limits;
    private final Legs legs;
    private final Trains trains;

    /** By limit and hop, from the train's start up to and with the hop. */
    private final long[][] upTo;

    /** By limit and train. */
    private final long[][] total;

    RouteUse(Problem problem, Legs legs, Trains trains) {
        this.legs = legs;
        this.trains = trains;
        limits = problem.limits.onTrains;
        upTo = new long[limits.length][0];
        total = new long[limits.length][0];
    }

    public void grow(int capacity) {
        for (int i = 0; i < limits.length; i++) {
            upTo[i] = Arrays.copyOf(upTo[i], capacity);
            total[i] = Arrays.copyOf(total[i], capacity);
        }
    }

    /** Counts a train whose route has changed, and returns its excess. */
    public int count(int train) {
        int excess = 0;
        for (int i = 0; i < limits.length; i++) {
            long used = 0;
            for (int hop = train, before = NONE; hop != NONE; before = legs.arc(hop), hop = trains.next(hop)) {
                used += limits[i].use().of(before, legs.arc(hop));
                upTo[i][hop] = used;
            }
            total[i][train] = used;
            excess += limits[i].excess(used);
        }
        return excess;
    }

    /** The excess of a train made of one train up to the hop and another from the leg on. Either may be absent. */
    public int excessIfChained(int hop, int leg) {
        int excess = 0;
        for (int i = 0; i < limits.length; i++) {
            long used = hop == NONE ? 0 : upTo[i][hop];
            if (leg != NONE) {
                used += limits[i].use().of(hop == NONE ? NONE : legs.arc(hop), legs.arc(leg));
                used += total[i][trains.trainOf(leg)] - upTo[i][leg];
            }
            excess += limits[i].excess(used);
        }
        return excess;
    }
}
