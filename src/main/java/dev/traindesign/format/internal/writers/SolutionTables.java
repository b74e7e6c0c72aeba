package dev.traindesign.format.internal.writers;

import dev.traindesign.model.Instance;
import dev.traindesign.model.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A solution as the competition's six output tables, under their sheet names, and those of ours that have rows. */
public final class SolutionTables {
    private SolutionTables() {}

    public static List<OutputTable> of(Instance instance, Solution solution) {
        List<OutputTable> tables = new ArrayList<>(List.of(CostTable.of(instance, solution)));
        tables.addAll(new PlanTables(instance, solution).all());
        Stream.concat(
                        Stream.of(TimetableTables.timetable(solution), TimetableTables.tripPlans(solution)),
                        new FindingTables(solution).all().stream())
                .filter(table -> !table.rows().isEmpty())
                .forEach(tables::add);
        return tables;
    }
}
