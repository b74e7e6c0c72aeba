package dev.traindesign.service.experiments;

import static dev.traindesign.solver.internal.parameters.ParameterCatalogue.ALL;
import static dev.traindesign.solver.internal.parameters.ParameterCatalogue.SEED;
import static dev.traindesign.solver.internal.parameters.ParameterCatalogue.TARGET_GAP;
import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.cli.internal.commands.SearchOptions;
import dev.traindesign.format.JsonOutput;
import dev.traindesign.format.ParameterReader;
import dev.traindesign.format.ParametersJson;
import dev.traindesign.format.whatif.WhatIfParameters;
import dev.traindesign.model.Cost;
import dev.traindesign.model.Place;
import dev.traindesign.service.jobs.internal.store.BudgetUsed;
import dev.traindesign.service.jobs.internal.store.StoredJson;
import dev.traindesign.solver.Algorithm;
import dev.traindesign.solver.Parameters;
import dev.traindesign.solver.internal.parameters.Parameter;
import dev.traindesign.testing.Api;
import dev.traindesign.testing.PaperPlan;
import dev.traindesign.testing.ServiceTest;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** No parameter is lost on its way in, or in a copy. No algorithm takes them all, so there is a sample for each. */
class EveryParameterTest extends ServiceTest {
    record Sample(Parameters parameters, String json) {
        ObjectNode tree() {
            return (ObjectNode) Api.JSON.readTree(json);
        }
    }

    static Stream<Sample> samples() {
        return Stream.of(
                new Sample(
                        common().threads(2)
                                .changePenalty(new BigDecimal("12.5"))
                                .timesOnly(true)
                                .build(),
                        """
                        {"algorithm": "annealing", "timeLimitSeconds": 7.5, "maxIterations": 3, "seed": -41, "threads": 2,
                         "initialTemperature": 900.5, "finalTemperature": 2.25, "changePenalty": 12.5,
                         "targetGapPercent": 1.75, "timesOnly": true}"""),
                new Sample(
                        common().algorithm(Algorithm.PAPER)
                                .coolingFactor(0.625)
                                .cycleLength(17)
                                .build(),
                        """
                        {"algorithm": "paper", "timeLimitSeconds": 7.5, "maxIterations": 3, "seed": -41, "threads": 1,
                         "initialTemperature": 900.5, "finalTemperature": 2.25, "targetGapPercent": 1.75,
                         "coolingFactor": 0.625, "cycleLength": 17}"""));
    }

    private static Parameters.Builder common() {
        return Parameters.builder()
                .timeLimitSeconds(7.5)
                .maxIterations(3)
                .seed(-41)
                .initialTemperature(900.5)
                .finalTemperature(2.25)
                .targetGapPercent(1.75);
    }

    private static ParameterReader reader() {
        return new ParameterReader(1, 8).replanning(true, false);
    }

    @Test
    void theRecordsAndTheBuilderHaveWhatTheCatalogueHas() {
        List<String> names = ALL.stream().map(Parameter::name).toList();
        assertThat(Parameters.class.getRecordComponents())
                .extracting(RecordComponent::getName)
                .isEqualTo(names);
        assertThat(ParametersJson.class.getRecordComponents())
                .extracting(RecordComponent::getName)
                .isEqualTo(names);
        assertThat(Parameters.Builder.class.getMethods())
                .extracting(Method::getName)
                .containsAll(names);
    }

    @Test
    void theSamplesTakeEveryParameterOffItsDefault() {
        assertThat(ALL).allSatisfy(parameter -> assertThat(samples()).anyMatch(sample -> isUnusual(sample, parameter)));
    }

    private static boolean isUnusual(Sample sample, Parameter<?> parameter) {
        JsonNode without = sample.tree().retain("algorithm").without(parameter.name());
        Object usual = ParametersJson.of(reader().json(without, "").resolved()).get(parameter);
        Object value = ParametersJson.of(sample.parameters()).get(parameter);
        return value != null && !value.equals(usual);
    }

    @ParameterizedTest
    @MethodSource("samples")
    void throughJson(Sample sample) {
        assertThat(Api.JSON.readTree(JsonOutput.compact(ParametersJson.of(sample.parameters()))))
                .isEqualTo(sample.tree());
        assertThat(reader().json(sample.tree(), "").resolved()).isEqualTo(sample.parameters());
    }

    @ParameterizedTest
    @MethodSource("samples")
    void throughAQuery(Sample sample) {
        Map<String, List<String>> query = new LinkedHashMap<>();
        sample.tree().forEachEntry((name, value) -> query.put(name, List.of(value.asString())));
        assertThat(reader().query(query, List.of()).resolved()).isEqualTo(sample.parameters());
    }

    @ParameterizedTest
    @MethodSource("samples")
    void throughFlags(Sample sample) {
        List<String> arguments = new ArrayList<>();
        for (Parameter<?> parameter : ALL) {
            JsonNode value = sample.tree().get(parameter.name());
            if (value != null) {
                arguments.add(parameter.flag().name() + (parameter.isSwitch() ? "" : "=" + value.asString()));
            }
        }
        SearchOptions options = new SearchOptions(ALL);
        new CommandLine(CommandSpec.create()).addMixin("search", options).parseArgs(arguments.toArray(String[]::new));

        assertThat(SearchOptions.reader(options.typed(), 1)
                        .replanning(true, false)
                        .resolved())
                .isEqualTo(sample.parameters());
    }

    @ParameterizedTest
    @MethodSource("samples")
    void throughEachCopy(Sample sample) {
        Parameters parameters = sample.parameters();
        ParametersJson json = ParametersJson.of(parameters);
        Cost cost = PaperPlan.solution(PaperPlan.EXAMPLE, PaperPlan.PLAN).cost();
        ParametersJson withoutGap = json.with(TARGET_GAP, null);
        Parameters whatIf = WhatIfParameters.resolve(reader().given(withoutGap, ""), cost, 4, Place.WHOLE_INPUT);

        assertThat(List.of(
                        json.toParameters(),
                        json.over(ParametersJson.NONE).toParameters(),
                        ParametersJson.NONE.over(json).toParameters(),
                        json.with(SEED, null).with(SEED, parameters.seed()).toParameters(),
                        StoredJson.read(StoredJson.write(json), ParametersJson.class)
                                .toParameters(),
                        reader().under(reader().given(json, "").checked()).resolved(),
                        BudgetUsed.NOTHING.remainderOf(parameters, parameters.threads())))
                .containsOnly(parameters);
        assertThat(whatIf).isEqualTo(withoutGap.toParameters());
    }

    /** An experiment has no start plan, and its own seeds. */
    @ParameterizedTest
    @MethodSource("samples")
    void throughAnExperimentsGridJobsAndCsv(Sample sample) {
        int cores = Runtime.getRuntime().availableProcessors();
        ObjectNode ofJob =
                sample.tree().put("threads", Math.min(cores, sample.parameters().threads()));
        ALL.stream().filter(Parameter::needsStartPlan).map(Parameter::name).forEach(ofJob::remove);
        ObjectNode ofCell = ofJob.deepCopy().without(SEED.name());
        ObjectNode request = Api.JSON.createObjectNode();
        request.putArray("instanceIds")
                .add(api.post("/instances?name=sample", Api.example("example1.json"))
                        .expect(201)
                        .id());
        request.putArray("seeds").add(sample.parameters().seed());
        ObjectNode grid = request.putObject("grid");
        ofCell.forEachEntry((name, value) -> grid.putArray(name).add(value));

        String path = api.post("/experiments", request.toString()).expect(202).header("Location");
        JsonNode cell = api.get(path).json().at("/cells/0");
        JsonNode job = api.get("/jobs/" + cell.at("/jobIds/0").asString()).json();
        List<List<String>> csv = api.get(path + "?format=csv")
                .text()
                .lines()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        api.delete(path).expect(204);

        assertThat(cell.get("parameters")).isEqualTo(ofCell);
        assertThat(job.get("parameters")).isEqualTo(ofJob);
        ofCell.forEachEntry((name, value) ->
                assertThat(csv.get(1).get(csv.get(0).indexOf(name))).as(name).isEqualTo(value.asString()));
    }
}
