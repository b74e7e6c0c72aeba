package dev.traindesign.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.traindesign.evaluation.UndeliverableBlocks;
import dev.traindesign.format.InstanceFiles;
import dev.traindesign.model.Instance;
import dev.traindesign.model.InstanceValidator;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import dev.traindesign.network.CrewPaths;
import dev.traindesign.network.Network;
import dev.traindesign.solver.paper.BlockAdmission;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GeneratorTest {
    private static final List<Recipe> SUITE = Suite.named("table8", Place.WHOLE_INPUT, Recipe.DEFAULT_SIDE, 1);

    @Test
    void theSuiteHasTheSizesOfTable8() {
        assertThat(SUITE.stream().map(Recipe::sizeName).collect(Collectors.joining(" ")))
                .isEqualTo("p5_7D p5_10D p10_15D p10_20D p20_30D p20_40D p40_60D p40_80D p80_120D p80_160D p160_240D"
                        + " p160_320D p200_300D p200_400D p250_375D p250_500D p300_450D p300_600D p320_480D p320_640D");
    }

    /** Published figures rest on this: a recipe must give the same instance in every release. */
    @Test
    void theExampleIsWhatItsRecipeGives() throws IOException {
        assertThat(Generator.generate(new Recipe(40, 80, 1)))
                .isEqualTo(InstanceFiles.readStored(Files.readAllBytes(Path.of("examples/p40_80D.json"))));
        assertThat(Generator.generate(new Recipe(40, 80, 2)).stations())
                .isNotEqualTo(Generator.generate(new Recipe(40, 80, 1)).stations());
    }

    @Test
    void theSuiteKeepsToThePapersRanges() {
        for (Recipe recipe : SUITE) {
            Instance instance = generateSound(recipe);
            assertThat(instance.stations()).allMatch(station -> within(station.swapCost(), 10, 100));
            assertThat(instance.links())
                    .allMatch(link ->
                            within(link.maxLengthFeet(), 7000, 14_000) && within(link.maxWeightTons(), 9000, 18_000))
                    .allMatch(link -> link.maxTrains() >= 6 && link.maxTrains() <= 12);
            assertThat(instance.blocks())
                    .allMatch(block -> block.cars() >= 1 && block.cars() <= 100 && !block.startsAtDestination())
                    .allMatch(block -> within(block.lengthFeet(), 56 * block.cars(), 65 * block.cars()))
                    .allMatch(block -> within(block.weightTons(), 74 * block.cars(), 86 * block.cars()));
        }
    }

    @Test
    void crampedAndExtremeRecipesGiveSoundInstances() {
        for (long seed = 0; seed < 20; seed++) {
            generateSound(new Recipe(2, 1, 2, seed));
            generateSound(new Recipe(18, 20, 6, seed));
            generateSound(new Recipe(3, 5, Recipe.LONGEST_SIDE, -seed));
        }
    }

    @Test
    void linksTakeMoreTrainsWhereTheBlocksCouldNotOtherwiseBeCarried() {
        assertThat(generateSound(new Recipe(2, 200, 1)).links().get(0).maxTrains())
                .isGreaterThanOrEqualTo(200 / 8);
    }

    @Test
    void theNetworkIsTheSpanningTreeAndTheHull() {
        // A square, with a point inside near corner 0, and another near that.
        Layout layout = new Layout(List.of(
                new Layout.Point(0, 0),
                new Layout.Point(10, 0),
                new Layout.Point(10, 10),
                new Layout.Point(0, 10),
                new Layout.Point(1, 2),
                new Layout.Point(3, 4)));
        assertThat(layout.edges())
                .extracting(edge -> edge.from() + "-" + edge.to())
                .containsExactlyInAnyOrder("0-1", "1-2", "2-3", "0-3", "0-4", "4-5", "3-5", "1-5", "2-5");
        assertThat(layout.miles(new Layout.Edge(0, 4))).isEqualTo(3);
    }

    @Test
    void everyFaultOfARecipeIsReported() {
        assertThatThrownBy(() -> Generator.generate(new Recipe(1, 5_001, 40_000, 1)))
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        e -> assertThat(e.faults())
                                .extracting(fault -> fault.place().parameter())
                                .containsExactly("stations", "blocks", "side"));
        assertThatThrownBy(() -> Generator.generate(new Recipe(50, 5, 9, 1))).hasMessageContaining("from 10 to");
    }

    private static Instance generateSound(Recipe recipe) {
        Instance instance = Generator.generate(recipe);
        assertThat(InstanceValidator.validate(instance)).isEqualTo(instance);
        assertThat(instance.stations())
                .hasSize(recipe.stations())
                .allMatch(station ->
                        within(station.x(), 0, recipe.side() - 1) && within(station.y(), 0, recipe.side() - 1));
        assertThat(instance.blocks()).hasSize(recipe.blocks());
        Network network = new Network(instance);
        CrewPaths crews = new CrewPaths(network);
        assertThat(IntStream.range(0, network.arcCount())).as(recipe.name()).allMatch(crews::isCrewed);
        assertThat(UndeliverableBlocks.of(instance)).isEmpty();
        assertThat(instance.blocks()).allMatch(new BlockAdmission(instance)::admit);
        return instance;
    }

    private static boolean within(BigDecimal value, int least, int most) {
        return value.intValueExact() >= least && value.intValueExact() <= most;
    }
}
