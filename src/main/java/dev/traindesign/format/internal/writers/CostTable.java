package dev.traindesign.format.internal.writers;

import static dev.traindesign.format.internal.writers.OutputTable.row;

import dev.traindesign.model.Instance;
import dev.traindesign.model.Solution;
import dev.traindesign.model.internal.costs.CostComponent;
import dev.traindesign.model.internal.fields.InstanceFields;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The summary of a solution: each cost, with its quantity and its price. */
final class CostTable {

    /** As the competition's summary begins. */
    private static final List<CostComponent> FIRST =
            List.of(CostComponent.TRAIN_STARTS, CostComponent.TRAIN_TRAVEL, CostComponent.CAR_TRAVEL);

    private CostTable() {}

    static OutputTable of(Instance instance, Solution solution) {
        return new OutputTable(
                "Output-Summary",
                "Summary",
                List.of("Cost Component", "Quantity", "Unit", "Unit Cost", "Cost"),
                Stream.concat(FIRST.stream(), CostComponent.of(solution.cost()).stream())
                        .distinct()
                        .map(component -> line(component, instance, solution))
                        .toList(),
                row("Total Cost", null, null, null, solution.cost().total()));
    }

    private static List<@Nullable Object> line(CostComponent component, Instance instance, Solution solution) {
        Optional<String> pricedBy = InstanceFields.variesBy(instance, component.price());
        return row(
                component.label(),
                component.quantity(solution),
                component.unit() + pricedBy.map(entry -> ", priced by " + entry).orElse(""),
                pricedBy.isPresent() ? null : InstanceFields.setting(instance, component.price()),
                solution.cost().components().get(component.key()));
    }
}
