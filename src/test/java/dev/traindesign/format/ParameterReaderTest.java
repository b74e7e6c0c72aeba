package dev.traindesign.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.traindesign.model.Fault;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import dev.traindesign.solver.Algorithm;
import dev.traindesign.solver.Parameters;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParameterReaderTest {
    @Test
    void byDefaultAnnealingRunsThirtySecondsOnItsShareOfTheCores() {
        Parameters parameters = query("seed=5").resolved();

        assertThat(parameters)
                .isEqualTo(new Parameters(Algorithm.ANNEALING, 30.0, null, 5, 4, null, null, null, null, null, null));
        assertThat(ParametersJson.of(parameters).toParameters()).isEqualTo(parameters);
    }

    @Test
    void anIterationLimitMakesTheSearchTheSameOnEveryMachine() {
        assertThat(query("maxIterations=100&seed=5").resolved())
                .isEqualTo(Parameters.ofIterations(Algorithm.ANNEALING, 100, 5));
    }

    @Test
    void thePapersAlgorithmHasThePapersSettings() {
        assertThat(query("algorithm=Paper&seed=5&threads=3").resolved())
                .isEqualTo(new Parameters(Algorithm.PAPER, null, null, 5, 1, 30_000.0, 1.0, null, null, 0.9, 1000));
    }

    @Test
    void anAbsentSeedIsDrawn() {
        assertThat(Stream.generate(() -> query("threads=1").resolved().seed())
                        .limit(5)
                        .distinct())
                .hasSizeGreaterThan(1);
    }

    @Test
    void theSourceReadFirstHolds() {
        byte[] body = "{\"seed\": 2, \"threads\": 2}".getBytes(UTF_8);
        ParametersJson set = query("seed=3&threads=3&timeLimitSeconds=3").checked();

        Parameters parameters = query("seed=1")
                .json(StrictJson.parse(body, InputLimits.GENEROUS), "/parameters")
                .under(set)
                .resolved();

        assertThat(parameters)
                .extracting(Parameters::seed, Parameters::threads, Parameters::timeLimitSeconds)
                .containsExactly(1L, 2, 3.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            timeLimitSeconds=0 | timeLimitSeconds | at least 0.001
            timeLimitSeconds=NaN | timeLimitSeconds | number
            timeLimitSeconds=1e999999999 | timeLimitSeconds | ''
            timeLimitSeconds= | timeLimitSeconds | ''
            timeLimitSecond=5 | timeLimitSecond | timeLimitSeconds
            maxIterations=1.5 | maxIterations | whole
            seed=99999999999999999999 | seed | ''
            seed=1&seed=2 | seed | more than once
            threads=9 | threads | at most 8
            algorithm=anealing | algorithm | annealing
            initialTemperature=5&finalTemperature=6 | finalTemperature | above the initial
            coolingFactor=0.5 | coolingFactor | only to the algorithm
            algorithm=paper&coolingFactor=1 | coolingFactor | too high
            changePenalty=10 | changePenalty | needs a start plan
            targetGapPercent=-1 | targetGapPercent | too low
            """)
    void nonsenseIsRefusedByName(String query, String parameter, String words) {
        assertThat(faults(query(query))).singleElement().satisfies(fault -> {
            assertThat(fault.place()).isEqualTo(Place.ofParameter(parameter));
            assertThat(fault.describe()).contains(words);
        });
    }

    @Test
    void allFaultsComeTogether() {
        assertThat(faults(query("algorithm=paper&seed=x&threads=0&colour=red").replanning(true, true)))
                .extracting(fault -> fault.place().parameter())
                .containsExactlyInAnyOrder("algorithm", "seed", "threads", "colour");
    }

    private static ParameterReader query(String text) {
        Map<String, List<String>> query = new LinkedHashMap<>();
        for (String pair : text.split("&", -1)) {
            String[] parts = pair.split("=", -1);
            query.computeIfAbsent(parts[0], name -> new ArrayList<>()).add(parts[1]);
        }
        return new ParameterReader(4, 8).query(query, List.of());
    }

    private static List<Fault> faults(ParameterReader reader) {
        return catchThrowableOfType(InvalidInputException.class, reader::resolved)
                .faults();
    }
}
