package dev.traindesign.cli.internal.commands;

import dev.traindesign.cli.internal.io.InputFiles;
import dev.traindesign.cli.internal.io.Terminal;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Place;
import dev.traindesign.model.Plan;
import dev.traindesign.solver.replanning.Pin;
import dev.traindesign.solver.replanning.Replan;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that start a search from an earlier plan. */
final class StartOptions {
    private static final Place PIN = Place.ofParameter("--pin");

    @Option(
            names = "--start-plan",
            paramLabel = "PLAN",
            description = "A plan or solution, as JSON, to begin from. What is no longer valid is repaired.")
    private @Nullable String planFile;

    @Option(
            names = "--pin",
            paramLabel = "ID[,ID]",
            description = "Trains of the start plan that must keep their ids and routes.")
    private List<String> pinnedIds = new ArrayList<>();

    @Option(names = "--pin-file", paramLabel = "FILE", description = "A JSON list of train ids or whole trains to pin.")
    private @Nullable String pinFile;

    boolean hasStartPlan() {
        return planFile != null;
    }

    boolean hasPins() {
        return !pinnedIds.isEmpty() || pinFile != null;
    }

    void checkOneStream(String instanceFile) {
        InputFiles.checkOneStream(instanceFile, planFile, pinFile);
    }

    Replan prepare(Instance instance, Terminal terminal) {
        Plan plan = planFile == null ? null : InputFiles.plan(planFile, terminal);
        List<Pin> pins = new ArrayList<>();
        for (String typed : pinnedIds) {
            // An id may itself hold a comma.
            boolean whole = plan != null
                    && plan.trains().stream().anyMatch(train -> train.id().equals(typed));
            for (String id : whole ? List.of(typed) : List.of(typed.split(",", -1))) {
                pins.add(Pin.ofId(PIN, id.strip()));
            }
        }
        if (pinFile != null) {
            for (Pin pin : InputFiles.pins(pinFile, terminal)) {
                Place place = new Place(pin.place().pointer(), "--pin-file", null, null, null);
                pins.add(pin.withPlace(place));
            }
        }
        return Replan.prepare(instance, plan, pins);
    }
}
