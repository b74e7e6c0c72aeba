package dev.traindesign.solver.annealing.internal.ruin;

/** Takes off blocks that pass a station. */
final class StationRuin implements Ruin {
    private final RemovalCandidates candidates;

    StationRuin(RemovalCandidates candidates) {
        this.candidates = candidates;
    }

    @Override
    public void apply(int station, int hop) {
        candidates.addAt(station);
    }

    @Override
    public boolean needsHop() {
        return false;
    }
}
