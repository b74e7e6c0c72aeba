package dev.traindesign.service.experiments;

import dev.traindesign.format.ParametersJson;
import dev.traindesign.generator.Suite;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

@Schema(
        name = "ExperimentRequest",
        description = "Every instance is solved at every point of the grid, with every seed.")
record ExperimentRequestJson(
        @Schema(description = "A name for the experiment.") @Nullable
        String name,

        @Schema(description = "The ids of up to " + DesignReader.MOST_INSTANCES + " stored instances.") @Nullable
        List<UUID> instanceIds,

        @Schema(
                description = "Adds the twenty sizes of the paper's Table 8 to the instances.",
                allowableValues = Suite.NAME)
        @Nullable
        String suite,

        @Schema(
                description = "What all jobs have in common. threads defaults to 1.",
                implementation = ParametersJson.class)
        @Nullable
        JsonNode parameters,

        @Schema(description = "The name of a stored parameter set, which fills in what parameters and grid leave open.")
        @Nullable
        String parameterSet,

        @Schema(
                description = "A list of values to try for each of some parameters, by name. Every combination is run.",
                implementation = Map.class)
        @Nullable
        Map<String, List<JsonNode>> grid,

        @Schema(description = "A random seed for each run of a cell, as whole numbers.") @Nullable
        List<Long> seeds,

        @Schema(description = "In place of seeds: the number of seeds, counted from 1. The default is 1.") @Nullable
        Integer seedCount) {}
