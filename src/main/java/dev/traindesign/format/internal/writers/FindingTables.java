package dev.traindesign.format.internal.writers;

import static dev.traindesign.format.internal.writers.OutputTable.row;

import dev.traindesign.model.MissedReason;
import dev.traindesign.model.Repair;
import dev.traindesign.model.Replanning;
import dev.traindesign.model.Solution;
import dev.traindesign.model.Solution.BlockDetail;
import dev.traindesign.model.internal.costs.CostComponent;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a reader should know besides the plan: its misses, the limits it reaches, its bounds and its repairs. */
final class FindingTables {
    private final Solution solution;

    FindingTables(Solution solution) {
        this.solution = solution;
    }

    List<OutputTable> all() {
        return List.of(missedBlocks(), yards(), limitsReached(), figures(), repairs());
    }

    private OutputTable missedBlocks() {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (BlockDetail block : solution.blocks()) {
            MissedReason reason = block.missedReason();
            if (reason != null) {
                rows.add(row(block.id(), block.origin(), block.destination(), block.cars(), reason.message()));
            }
        }
        return new OutputTable(
                "Output-Missed Blocks",
                "Missed Blocks",
                List.of("Block", "Origin", "Destination", "# of Cars", "Reason"),
                rows,
                row("Total", null, null, CostComponent.MISSED_CARS.quantity(solution), null));
    }

    private OutputTable yards() {
        return new OutputTable(
                "Output-Yards",
                "Yards",
                List.of("Yard", "Trains Worked", "Max Trains Worked", "Swapped Cars", "Max Swapped Cars"),
                solution.yards().stream()
                        .map(yard -> row(
                                yard.station(),
                                yard.trainsWorked(),
                                yard.maxTrainsWorked(),
                                yard.swappedCars(),
                                yard.maxSwappedCars()))
                        .toList());
    }

    private OutputTable limitsReached() {
        return new OutputTable(
                "Output-Limits Reached",
                "Limits Reached",
                List.of("Rule", "At", "Used", "Limit"),
                solution.limitsReached().stream()
                        .map(limit -> row(limit.rule(), String.join(" - ", limit.at()), limit.used(), limit.limit()))
                        .toList());
    }

    private OutputTable figures() {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        rows.add(row("Lower bound: no plan costs less", solution.lowerBound()));
        if (solution.gapPercent() != null) {
            rows.add(row("Gap to the lower bound (percent)", solution.gapPercent()));
        }
        if (solution.undeliverableCost().signum() > 0 && solution.avoidableGapPercent() != null) {
            rows.add(row("Gap without undeliverable blocks (percent)", solution.avoidableGapPercent()));
        }
        rows.add(row(
                "The paper's bound"
                        + (solution.paperBoundIgnores().isEmpty()
                                ? ""
                                : ", which ignores " + String.join(", ", solution.paperBoundIgnores())),
                solution.paperBound()));
        Replanning replanning = solution.replanning();
        if (replanning != null) {
            rows.add(row("Trains kept from the start plan", replanning.keptTrains()));
            rows.add(row("Trains altered", replanning.alteredTrains()));
            rows.add(row("Trains pinned", replanning.pinnedTrains().size()));
            rows.add(row("Change penalty in all (no part of the cost)", replanning.changeCost()));
        }
        return new OutputTable("Output-Other Figures", "Other Figures", List.of("Figure", "Value"), rows);
    }

    private OutputTable repairs() {
        Replanning replanning = solution.replanning();
        List<Repair> repairs = replanning == null ? List.of() : replanning.repairs();
        return new OutputTable(
                "Output-Repairs",
                "Repairs to the Start Plan",
                List.of("Train or Block", "Repair"),
                repairs.stream()
                        .map(repair -> row(repair.id(), repair.message()))
                        .toList());
    }
}
