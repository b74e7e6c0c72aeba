package dev.traindesign.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.traindesign.format.CostJson;
import dev.traindesign.format.InputLimits;
import dev.traindesign.format.InstanceFiles;
import dev.traindesign.format.JsonOutput;
import dev.traindesign.format.PlanFiles;
import dev.traindesign.format.StrictJson;
import dev.traindesign.model.Cost;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The independent referee, check_plan.py. It lies beside the competition's data, so tests skip without that. */
public final class Referee {
    private static final String DRIVER = """
        import json, sys
        from fractions import Fraction
        sys.path.insert(0, sys.argv[1])
        import check_plan
        for line in open(sys.argv[2], encoding="utf-8"):
            instance, plan = json.loads(line, parse_float=Fraction, object_hook=check_plan.without_nulls)
            cost, faults = check_plan.check(instance, plan)
            print(json.dumps({"cost": {part: f"{round(cost[part] * 10**12)}e-12" for part in cost}, "faults": faults}))
        """;

    /** The cost by component, and the broken rules in the referee's words. */
    public record Verdict(Map<String, BigDecimal> cost, List<String> faults) {}

    private Referee() {}

    public static List<Verdict> judge(List<PlannedInstance> cases, Path folder)
            throws IOException, InterruptedException {
        Path tools = CompetitionData.file("../tools");
        assumeTrue(Files.exists(tools.resolve("check_plan.py")), "the referee is not beside the data");
        Path input = Files.write(
                folder.resolve("cases.jsonl"),
                cases.stream()
                        .map(one -> new String(
                                JsonOutput.compact(
                                        List.of(InstanceFiles.tree(one.instance()), PlanFiles.tree(one.plan()))),
                                StandardCharsets.UTF_8))
                        .toList());
        Process python = new ProcessBuilder("python3", "-B", "-c", DRIVER, tools.toString(), input.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(python.waitFor()).as(output).isZero();
        List<Verdict> verdicts = output.lines()
                .map(line ->
                        StrictJson.read(line.getBytes(StandardCharsets.UTF_8), InputLimits.GENEROUS, Verdict.class))
                .toList();
        assertThat(verdicts).hasSameSizeAs(cases);
        return verdicts;
    }

    /** Holds the evaluator to the referee's cost, component by component. */
    public static void assertSameCost(Cost cost, Verdict verdict) {
        StrictJson.parse(JsonOutput.compact(CostJson.of(cost)), InputLimits.GENEROUS).properties().stream()
                .filter(part -> !part.getKey().equals("total"))
                .forEach(part -> assertThat(part.getValue().decimalValue())
                        .as(part.getKey())
                        .isEqualByComparingTo(verdict.cost().getOrDefault(part.getKey(), BigDecimal.ZERO)));
        assertThat(cost.total())
                .isEqualByComparingTo(verdict.cost().values().stream().reduce(BigDecimal.ZERO, BigDecimal::add));
    }
}
