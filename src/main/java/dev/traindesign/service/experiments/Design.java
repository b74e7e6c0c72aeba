package dev.traindesign.service.experiments;

import dev.traindesign.format.ParametersJson;
import dev.traindesign.generator.Recipe;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A checked request for an experiment.
 *
 * @param points the grid's combinations, the first parameter changing slowest; each has its defaults, and no seed
 */
record Design(
        @Nullable String name,
        List<UUID> instanceIds,
        List<Recipe> suite,
        List<ParametersJson> points,
        List<Long> seeds) {}
