package dev.traindesign.format;

import dev.traindesign.format.internal.json.JsonSyntax;
import dev.traindesign.format.internal.writers.CsvOutput;
import dev.traindesign.format.internal.writers.SolutionTables;
import dev.traindesign.format.internal.writers.WorkbookOutput;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Solution;

/** Writes solutions: as JSON, or as the competition's tables. */
public final class SolutionFiles {
    private SolutionFiles() {}

    public static byte[] write(Instance instance, Solution solution, FileFormat format) {
        return switch (format) {
            case JSON -> json(solution);
            case CSV -> CsvOutput.write(SolutionTables.of(instance, solution));
            case XLSX -> WorkbookOutput.write(SolutionTables.of(instance, solution));
        };
    }

    public static byte[] json(Solution solution) {
        return JsonOutput.write(SolutionJson.of(solution));
    }

    /** Reads back JSON that this program wrote, unchecked. A user's solution is read by {@link PlanFiles}. */
    public static Solution readStored(byte[] json) {
        return JsonSyntax.MAPPER.readValue(json, SolutionJson.class).toSolution();
    }
}
