package dev.traindesign.testing;

import dev.traindesign.evaluation.Solutions;
import dev.traindesign.format.InputLimits;
import dev.traindesign.format.InstanceFiles;
import dev.traindesign.format.PlanFiles;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Solution;
import dev.traindesign.model.Train;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The paper's Example 1 with its Table 2 plan, and a short way to write other plans. */
public final class PaperPlan {
    public static final Path EXAMPLE_FILE = Path.of("examples/example1.json");
    public static final Path PLAN_FILE = Path.of("examples/example1-table2-plan.json");
    public static final Instance EXAMPLE = instanceIn(EXAMPLE_FILE);
    public static final Plan PLAN = planIn(PLAN_FILE);

    private PaperPlan() {}

    public static Instance instanceIn(Path file) {
        return InstanceFiles.read(bytes(file), InputLimits.GENEROUS).instance();
    }

    public static Plan planIn(Path file) {
        return PlanFiles.read(bytes(file), InputLimits.GENEROUS);
    }

    /** The route is written as "A B C". */
    public static Train train(String id, String route, Integer... crewChanges) {
        return new Train(id, List.of(route.split(" ")), List.of(crewChanges));
    }

    /** With the paper's σ for both bounds. */
    public static Solution solution(Instance instance, Plan plan) {
        BigDecimal sigma = new BigDecimal("32957.25");
        return new Solutions(instance).of(plan, sigma, sigma);
    }

    private static byte[] bytes(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
