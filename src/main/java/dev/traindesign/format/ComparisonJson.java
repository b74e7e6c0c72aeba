package dev.traindesign.format;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.traindesign.evaluation.Comparison;
import dev.traindesign.evaluation.Comparison.BlockChange;
import dev.traindesign.evaluation.Comparison.TrainChange;
import dev.traindesign.model.Solution.BlockDetail;
import dev.traindesign.model.Solution.TrainDetail;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(name = "Comparison", description = "What changed from one solution (before) to another (after).")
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
        List<BlockChangeJson> blocks) {

    public static ComparisonJson of(Comparison comparison) {
        return new ComparisonJson(
                new CostChangeJson(
                        CostJson.of(comparison.before()),
                        CostJson.of(comparison.after()),
                        CostJson.of(comparison.difference())),
                comparison.keptTrains(),
                comparison.alteredTrains(),
                comparison.unchangedBlocks(),
                comparison.trains().stream().map(TrainChangeJson::of).toList(),
                comparison.blocks().stream().map(BlockChangeJson::of).toList());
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
