package dev.traindesign.service.instances;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.traindesign.generator.Recipe;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

@Schema(name = "Recipe", description = "What fixes a generated instance.")
record RecipeJson(
        @Schema(
                description = "The number of stations, from 2 to " + Recipe.MOST_STATIONS + ".",
                requiredMode = REQUIRED,
                example = "40")
        int stations,

        @Schema(
                description = "The number of blocks, from 1 to " + Recipe.MOST_BLOCKS + ".",
                requiredMode = REQUIRED,
                example = "80")
        int blocks,

        @Schema(
                description =
                        "The random seed, a whole number. One is drawn if it is absent; the instance's name records it.",
                example = "1")
        @Nullable
        Long seed,

        @Schema(
                description =
                        "The side of the square that holds the stations (miles, default " + Recipe.DEFAULT_SIDE + ").")
        @Nullable
        Integer side) {
    Recipe toRecipe() {
        return new Recipe(
                stations,
                blocks,
                Objects.requireNonNullElse(side, Recipe.DEFAULT_SIDE),
                seed == null ? Recipe.drawSeed() : seed);
    }
}
