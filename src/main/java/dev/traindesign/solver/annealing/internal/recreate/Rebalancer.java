package dev.traindesign.solver.annealing.internal.recreate;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.network.Network;
import dev.traindesign.network.internal.IntSet;
import dev.traindesign.solver.Rng;
import dev.traindesign.solver.annealing.internal.problem.Problem;
import dev.traindesign.solver.annealing.internal.state.Balances;
import dev.traindesign.solver.annealing.internal.state.Draft;
import dev.traindesign.solver.annealing.internal.state.Legs;

/** After a move: drops the empty legs that no longer pay, and adds those that cost less than the imbalance they undo. */
final class Rebalancer {
    private static final int MOST_WALKS = 3;

    private final Problem problem;
    private final Legs legs;
    private final Balances balances;
    private final Move move;
    private final EmptyLegs emptyLegs;
    private final BalancingWalk walk;
    private final Rng rng;
    private final IntSet stations = new IntSet();

    Rebalancer(Draft draft, Move move, LegPaths legPaths, Rng rng) {
        this.rng = rng;
        this.move = move;
        problem = draft.problem;
        legs = draft.legs;
        balances = draft.balances;
        emptyLegs = new EmptyLegs(draft);
        walk = new BalancingWalk(draft, emptyLegs, move, legPaths);
    }

    void drop() {
        // Not the legs that the walks touch meanwhile, or two walks could undo each other for ever.
        for (int i = 0, touched = move.touchedLegs.size(); i < touched; i++) {
            int leg = move.touchedLegs.get(i);
            if (emptyLegs.isDroppable(leg) && !dropIfItPays(leg) && !walk.tryDropping(leg, -1)) {
                walk.tryDropping(leg, 1);
            }
        }
    }

    /** Looks at the ends of the legs that the move touched. */
    void rebalance() {
        stations.clear();
        for (int i = 0; i < move.touchedLegs.size(); i++) {
            int direction = legs.direction(move.touchedLegs.get(i));
            stations.add(problem.paths.start(direction));
            stations.add(problem.paths.end(direction));
        }
        for (int i = 0; i < stations.size(); i++) {
            rebalanceAt(stations.get(i), 1);
            rebalanceAt(stations.get(i), -1);
        }
    }

    /** Where train imbalance is free, any station may have crews to balance. */
    private void rebalanceAt(int station, int sign) {
        for (int i = 0; i < MOST_WALKS && balances.stationChange(station, sign) <= 0; i++) {
            // Dropping a leg may only strand the train that it took on.
            if (!walk.tryFrom(station, sign, !balances.hasStrandedTrains() || rng.chance(0.7))) {
                return;
            }
        }
    }

    private boolean dropIfItPays(int leg) {
        int direction = legs.direction(leg);
        long alone = balances.change(direction, -1) + emptyLegs.priceOfDropping(leg);
        int opposite = emptyLegs.find(Network.opposite(direction));
        if (opposite != NONE && alone >= -2 * problem.legTravel(direction)) {
            move.close(opposite);
        } else if (alone >= 0) {
            return false;
        }
        return move.close(leg);
    }

    /** The most that dropping the touched legs now empty could save in miles. */
    long possibleSaving() {
        long saving = 0;
        for (int i = 0; i < move.touchedLegs.size(); i++) {
            int leg = move.touchedLegs.get(i);
            if (emptyLegs.isDroppable(leg)) {
                saving += problem.legTravel(legs.direction(leg));
            }
        }
        return saving;
    }
}
