package dev.traindesign.solver.annealing;

import dev.traindesign.solver.Rng;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The ways to begin a move, each with how often it is drawn. */
enum Ruin {
    /** Takes off blocks that pass a station. */
    STATION(2, false),
    /** Takes off blocks that cross a link. */
    LINK(1, false),
    /** Takes off blocks that share a train or links with one block. */
    COMPANIONS(1, false),
    /** Closes a leg. */
    LEG(2, true),
    /** Closes a leg and one that runs back. */
    ROUND_TRIP(2, true),
    /** Closes two or three legs in a row. */
    STRETCH(1, true),
    /** Opens a leg on speculation, perhaps closing one nearby. */
    NEW_LEG(2, true),
    /** Opens a leg and one that runs back. */
    NEW_ROUND_TRIP(2, true),
    /** Replaces two legs in a row by one. */
    SHORTCUT(1, true),
    /** Replaces one leg by two. */
    DETOUR(1, true),
    /** Takes off every block that makes a train stop somewhere. */
    STOP(2, false),
    /** Chains two legs, and takes off the blocks that would make the train stop between them. */
    THROUGH(1, false),
    /** Chains two legs whatever limit that breaks, for the tidying to mend. */
    RECHAIN(1, false);

    private static final List<Ruin> ALL = new ArrayList<>();
    private static final List<Ruin> CHANGING_LEGS = new ArrayList<>();

    static {
        for (Ruin ruin : values()) {
            ALL.addAll(Collections.nCopies(ruin.weight, ruin));
            if (ruin.changesLegs) {
                CHANGING_LEGS.add(ruin);
            }
        }
    }

    private final int weight;
    private final boolean changesLegs;

    Ruin(int weight, boolean changesLegs) {
        this.weight = weight;
        this.changesLegs = changesLegs;
    }

    static Ruin draw(Rng rng) {
        return ALL.get(rng.below(ALL.size()));
    }

    static Ruin drawChangeOfLegs(Rng rng) {
        return CHANGING_LEGS.get(rng.below(CHANGING_LEGS.size()));
    }

    boolean changesLegs() {
        return changesLegs;
    }
}
