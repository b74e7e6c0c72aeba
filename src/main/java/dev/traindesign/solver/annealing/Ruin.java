package dev.traindesign.solver.annealing;

import dev.traindesign.solver.Rng;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The ways to begin a move, each with how often it is drawn. */
enum Ruin {
    /** Takes off blocks that pass a station. */
    STATION(Family.BLOCKS, 2),
    /** Takes off blocks that cross a link. */
    LINK(Family.BLOCKS, 1),
    /** Takes off blocks that share a train or links with one block. */
    COMPANIONS(Family.BLOCKS, 1),
    /** Closes a leg. */
    LEG(Family.LEGS, 2),
    /** Closes a leg and one that runs back. */
    ROUND_TRIP(Family.LEGS, 2),
    /** Closes two or three legs in a row. */
    STRETCH(Family.LEGS, 1),
    /** Opens a leg on speculation, perhaps closing one nearby. */
    NEW_LEG(Family.LEGS, 2),
    /** Opens a leg and one that runs back. */
    NEW_ROUND_TRIP(Family.LEGS, 2),
    /** Replaces two legs in a row by one. */
    SHORTCUT(Family.LEGS, 1),
    /** Replaces one leg by two. */
    DETOUR(Family.LEGS, 1),
    /** Takes off every block that makes a train stop somewhere. */
    STOP(Family.STOPS, 2),
    /** Chains two legs, and takes off the blocks that would make the train stop between them. */
    THROUGH(Family.STOPS, 1),
    /** Chains two legs whatever limit that breaks, for the tidying to mend. */
    RECHAIN(Family.STOPS, 1),
    /** Puts an earlier train back together. Drawn apart from the others, and only under a change penalty. */
    REVIVE(Family.EARLIER_TRAINS, 0),
    /** Clears the bottlenecks on a missed block's way. Drawn apart from the others, while a block is missed. */
    MAKE_WAY(Family.MISSED_BLOCKS, 0);

    /** Each has its {@link Ruiner}. */
    enum Family {
        BLOCKS,
        LEGS,
        STOPS,
        EARLIER_TRAINS,
        MISSED_BLOCKS
    }

    private static final List<Ruin> ALL = new ArrayList<>();
    private static final List<Ruin> CHANGING_LEGS = new ArrayList<>();

    static {
        for (Ruin ruin : values()) {
            ALL.addAll(Collections.nCopies(ruin.weight, ruin));
            if (ruin.family == Family.LEGS) {
                CHANGING_LEGS.add(ruin);
            }
        }
    }

    final Family family;
    private final int weight;

    Ruin(Family family, int weight) {
        this.family = family;
        this.weight = weight;
    }

    static Ruin draw(Rng rng) {
        return ALL.get(rng.below(ALL.size()));
    }

    static Ruin drawChangeOfLegs(Rng rng) {
        return CHANGING_LEGS.get(rng.below(CHANGING_LEGS.size()));
    }

    boolean needsHop() {
        return this != STATION && this != NEW_LEG && this != NEW_ROUND_TRIP && weight > 0;
    }
}
