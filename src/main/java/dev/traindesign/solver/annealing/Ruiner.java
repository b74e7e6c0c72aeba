package dev.traindesign.solver.annealing;

/** The first half of a move, for one family of ruins: it leaves blocks on the workbench, and names more nearby. */
interface Ruiner {
    /** The hop leaves the station. It is {@link Trains#NONE} only for a ruin that needs none. */
    void apply(Ruin ruin, int station, int hop);
}
