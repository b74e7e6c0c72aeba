package dev.traindesign.solver;

import java.util.Locale;

/** The algorithms, by the names users give them. */
public enum Algorithm {
    ANNEALING,
    PAPER;

    /** The name in JSON and on the command line. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
