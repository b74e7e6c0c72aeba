package dev.traindesign.solver.annealing.internal.ruin;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.solver.Rng;
import dev.traindesign.solver.annealing.internal.problem.Sampling;
import dev.traindesign.solver.annealing.internal.recreate.Move;
import dev.traindesign.solver.annealing.internal.recreate.Recreation;
import dev.traindesign.solver.annealing.internal.ruin.legs.CloseLegRuin;
import dev.traindesign.solver.annealing.internal.ruin.legs.DetourRuin;
import dev.traindesign.solver.annealing.internal.ruin.legs.LegChange;
import dev.traindesign.solver.annealing.internal.ruin.legs.OpenLegRuin;
import dev.traindesign.solver.annealing.internal.ruin.legs.ShortcutRuin;
import dev.traindesign.solver.annealing.internal.ruin.legs.StretchRuin;
import dev.traindesign.solver.annealing.internal.ruin.legs.TrainRuin;
import dev.traindesign.solver.annealing.internal.state.Draft;
import dev.traindesign.solver.annealing.internal.state.Legs;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** One thread's ruins, each with how often it is drawn. A new ruin is added here. */
public final class Ruins {
    /** Drawn apart from the others, and only under a change penalty. */
    public final Ruin earlierTrain;

    /** Drawn apart from the others, while a block is missed. */
    public final Ruin bottleneck;

    private final Legs legs;
    private final Move move;
    private final RemovalCandidates candidates;
    private final Rng rng;
    private final Ruin atStation;
    private final List<Ruin> weighted = new ArrayList<>();
    private final List<Ruin> changingLegs = new ArrayList<>();

    public Ruins(Draft draft, Recreation recreation, Rng rng) {
        this.rng = rng;
        legs = draft.legs;
        move = recreation.move;
        candidates = new RemovalCandidates(draft, move, rng);
        LegChange change = new LegChange(draft, move, candidates, recreation.insertionPrices, rng);
        atStation = new StationRuin(candidates);
        add(6, atStation);
        add(3, new LinkRuin(legs, candidates, rng));
        add(3, new CompanionsRuin(draft, candidates, rng));
        addChangeOfLegs(6, new CloseLegRuin(legs, change, false));
        addChangeOfLegs(6, new CloseLegRuin(legs, change, true));
        addChangeOfLegs(3, new StretchRuin(draft, change, rng));
        addChangeOfLegs(6, new OpenLegRuin(draft, change, false, rng));
        addChangeOfLegs(6, new OpenLegRuin(draft, change, true, rng));
        addChangeOfLegs(3, new ShortcutRuin(draft, change, rng));
        addChangeOfLegs(3, new DetourRuin(draft, change, rng));
        add(6, new StopRuin(draft, move, candidates));
        add(3, new ThroughRuin(draft, recreation, candidates, rng));
        add(3, new RechainRuin(legs, recreation, rng));
        earlierTrain = new EarlierTrainRuin(draft, move, candidates, recreation.insertionPrices, rng);
        RepackRuin repack = new RepackRuin(draft, move, rng);
        add(1, repack);
        addChangeOfLegs(1, new TrainRuin(draft, change));
        bottleneck = new BottleneckRuin(draft, move, candidates, repack, rng);
    }

    private void add(int weight, Ruin ruin) {
        weighted.addAll(Collections.nCopies(weight, ruin));
    }

    private void addChangeOfLegs(int weight, Ruin ruin) {
        add(weight, ruin);
        changingLegs.add(ruin);
    }

    public Ruin draw() {
        return weighted.get(rng.below(weighted.size()));
    }

    public Ruin drawChangeOfLegs() {
        return changingLegs.get(rng.below(changingLegs.size()));
    }

    public boolean changesLegs(Ruin ruin) {
        return changingLegs.contains(ruin);
    }

    /** Applies the ruin at the station, then takes off some of the blocks that it has named. */
    public void apply(Ruin ruin, int station, int mostBlocks) {
        candidates.clear();
        int hop = Sampling.pick(legs.departures, station, rng);
        (hop == NONE && ruin.needsHop() ? atStation : ruin).apply(station, hop);
        int size = 1 + rng.below(1 + rng.below(mostBlocks));
        candidates.takeSome(move.blocks.size() == 0 ? size + 1 : rng.below(size));
    }
}
