package dev.traindesign.format;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.traindesign.evaluation.Comparison;
import dev.traindesign.evaluation.Comparison.BlockChange;
import dev.traindesign.evaluation.Comparison.TrainChange;
import dev.traindesign.evaluation.DifferenceRange;
import dev.traindesign.evaluation.TrafficShift;
import dev.traindesign.format.internal.json.InstanceDiff;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Solution;
import dev.traindesign.model.Solution.BlockDetail;
import dev.traindesign.model.Solution.TrainDetail;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(name = "Comparison", description = "What changed from one solution (before) to another (after).")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ComparisonJson(
        @Schema(requiredMode = REQUIRED, description = "Both costs, and their difference.")
        CostChangeJson cost,

        @Schema(
                requiredMode = REQUIRED,
                description = "The number of trains whose route and crew changes are in both solutions, under any id.")
        int keptTrains,

        @Schema(
                requiredMode = REQUIRED,
                description = "The number of trains in the larger solution, less the kept ones.")
        int alteredTrains,

        @Schema(
                requiredMode = REQUIRED,
                description = "The number of blocks that are carried alike, or missed, in both.")
        int unchangedBlocks,

        @Schema(requiredMode = REQUIRED, description = "The trains that differ.")
        List<TrainChangeJson> trains,

        @Schema(requiredMode = REQUIRED, description = "The blocks that differ.")
        List<BlockChangeJson> blocks,

        @Schema(description = "What differs between the two instances.") @Nullable
        List<InputChangeJson> inputChanges,

        @Schema(
                description =
                        "The links whose traffic differs, both ways together, with the greatest shift of cars first.")
        @Nullable
        List<TrafficShiftJson> links,

        @Schema(description = "The same for yards: the trains that start, end or work there, and the cars that swap.")
        @Nullable
        List<TrafficShiftJson> yards,

        @Schema(description = "What the bounds prove of the difference.") @Nullable
        DifferenceRangeJson differenceRange,

        @Schema(description = "Present if the difference in cost lies within the solutions' gaps.") @Nullable
        String warning) {

    public ComparisonJson(
            CostChangeJson cost,
            int keptTrains,
            int alteredTrains,
            int unchangedBlocks,
            List<TrainChangeJson> trains,
            List<BlockChangeJson> blocks) {
        this(cost, keptTrains, alteredTrains, unchangedBlocks, trains, blocks, null, null, null, null, null);
    }

    /** With all that the instances and the bounds add. */
    public static ComparisonJson of(Instance earlier, Solution before, Instance later, Solution after) {
        Comparison plans = Comparison.of(before, after);
        DifferenceRange range = DifferenceRange.of(
                before.cost().total(), before.lowerBound(), after.cost().total(), after.lowerBound());
        return of(
                plans,
                InstanceDiff.between(InstanceFiles.tree(earlier), InstanceFiles.tree(later)).stream()
                        .map(InputChangeJson::of)
                        .toList(),
                TrafficShift.onLinks(before, after).stream()
                        .map(TrafficShiftJson::of)
                        .toList(),
                TrafficShift.atYards(before, after).stream()
                        .map(TrafficShiftJson::of)
                        .toList(),
                DifferenceRangeJson.of(range),
                range.couldUndo(plans.difference().total())
                        ? "The difference lies within the two plans' gaps, so it may come from the search alone."
                        : null);
    }

    public static ComparisonJson of(Comparison comparison) {
        return of(comparison, null, null, null, null, null);
    }

    private static ComparisonJson of(
            Comparison comparison,
            @Nullable List<InputChangeJson> inputChanges,
            @Nullable List<TrafficShiftJson> links,
            @Nullable List<TrafficShiftJson> yards,
            @Nullable DifferenceRangeJson range,
            @Nullable String warning) {
        return new ComparisonJson(
                new CostChangeJson(
                        CostJson.of(comparison.before()),
                        CostJson.of(comparison.after()),
                        CostJson.of(comparison.difference())),
                comparison.keptTrains(),
                comparison.alteredTrains(),
                comparison.unchangedBlocks(),
                comparison.trains().stream().map(TrainChangeJson::of).toList(),
                comparison.blocks().stream().map(BlockChangeJson::of).toList(),
                inputChanges,
                links,
                yards,
                range,
                warning);
    }

    @Schema(name = "InputChange", description = "Something that differs between two instances.")
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record InputChangeJson(
            @Schema(requiredMode = REQUIRED, description = "The instance's part, such as links or costs.")
            String part,

            @Schema(
                    requiredMode = REQUIRED,
                    description = "The entry's id, or its two ends. Empty if the part is no list.")
            List<String> key,

            @Schema(description = "The field. Absent if the whole entry is added or removed.") @Nullable
            String field,

            @Schema(description = "The value in the first instance, as text.") @Nullable
            String before,

            @Schema(description = "The value in the second instance, as text.") @Nullable
            String after) {
        private static InputChangeJson of(InstanceDiff.Difference found) {
            return new InputChangeJson(found.part(), found.key(), found.field(), found.before(), found.after());
        }
    }

    @Schema(name = "TrafficShift", description = "The traffic on a link or at a yard, in two solutions.")
    public record TrafficShiftJson(
            @Schema(requiredMode = REQUIRED, description = "The id of the yard, or those of the link's two ends.")
            List<String> stations,

            @Schema(requiredMode = REQUIRED, description = "The number of trains in the first solution.")
            int trainsBefore,

            @Schema(requiredMode = REQUIRED, description = "The number of trains in the second solution.")
            int trainsAfter,

            @Schema(requiredMode = REQUIRED, description = "The number of cars in the first solution.")
            long carsBefore,

            @Schema(requiredMode = REQUIRED, description = "The number of cars in the second solution.")
            long carsAfter) {
        private static TrafficShiftJson of(TrafficShift shift) {
            return new TrafficShiftJson(
                    shift.stations(),
                    shift.before().trains(),
                    shift.after().trains(),
                    shift.before().cars(),
                    shift.after().cars());
        }
    }

    @Schema(
            name = "DifferenceRange",
            description =
                    "Where the difference between the two instances' least costs is proven to lie. It narrows as their bounds tighten.")
    public record DifferenceRangeJson(
            @Schema(requiredMode = REQUIRED, description = "The second bound less the first cost (money).")
            BigDecimal least,

            @Schema(requiredMode = REQUIRED, description = "The second cost less the first bound (money).")
            BigDecimal most) {
        public static DifferenceRangeJson of(DifferenceRange range) {
            return new DifferenceRangeJson(range.least(), range.most());
        }
    }

    @Schema(name = "CostChange", description = "Two costs, and their difference.")
    public record CostChangeJson(
            @Schema(requiredMode = REQUIRED, description = "The first solution's cost.")
            CostJson before,

            @Schema(requiredMode = REQUIRED, description = "The second solution's cost.")
            CostJson after,

            @Schema(requiredMode = REQUIRED, description = "After less before: negative where the second is cheaper.")
            CostJson difference) {}

    @Schema(name = "TrainChange", description = "A train that differs between two solutions.")
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record TrainChangeJson(
            @Schema(
                    requiredMode = REQUIRED,
                    description =
                            "REROUTED: the same id runs another way. RENAMED: a kept train has another id. RETIMED: it has other times.")
            Comparison.TrainKind change,

            @Schema(requiredMode = REQUIRED, description = "The train's id, in the second solution if it is there.")
            String id,

            @Schema(description = "The train in the first solution. Absent if it is added.") @Nullable
            SolutionTrainJson before,

            @Schema(description = "The train in the second solution. Absent if it is dropped.") @Nullable
            SolutionTrainJson after) {
        static TrainChangeJson of(TrainChange change) {
            TrainDetail before = change.before();
            TrainDetail after = change.after();
            return new TrainChangeJson(
                    change.kind(),
                    change.id(),
                    before == null ? null : SolutionTrainJson.of(before),
                    after == null ? null : SolutionTrainJson.of(after));
        }
    }

    @Schema(name = "BlockChange", description = "A block that differs between two solutions.")
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record BlockChangeJson(
            @Schema(
                    requiredMode = REQUIRED,
                    description =
                            "ADDED and DROPPED: only one instance has the block. RESIZED: the same rides, with another number of cars.")
            Comparison.BlockKind change,

            @Schema(requiredMode = REQUIRED, description = "The block's id.")
            String id,

            @Schema(description = "The block in the first solution. Absent if it is added.") @Nullable
            SolutionBlockJson before,

            @Schema(description = "The block in the second solution. Absent if it is dropped.") @Nullable
            SolutionBlockJson after) {
        static BlockChangeJson of(BlockChange change) {
            BlockDetail before = change.before();
            BlockDetail after = change.after();
            return new BlockChangeJson(
                    change.kind(),
                    change.id(),
                    before == null ? null : SolutionBlockJson.of(before),
                    after == null ? null : SolutionBlockJson.of(after));
        }
    }
}
