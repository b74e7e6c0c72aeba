package dev.traindesign.service.jobs.internal.store;

import dev.traindesign.format.PlanFiles;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Repair;
import dev.traindesign.solver.Start;
import dev.traindesign.solver.replanning.Replan;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A job's start as it is stored: already repaired, so that every run begins from the same one. */
public record StoredStart(JsonNode plan, List<String> pinnedTrains, JsonNode earlier, List<StoredRepair> repairs) {

    record StoredRepair(String code, String id, String message) {}

    /** Null for a search that begins from nothing. */
    public static @Nullable String write(Replan replan) {
        Start start = replan.start();
        Plan plan = start.plan();
        if (plan == null) {
            return null;
        }
        return StoredJson.write(new StoredStart(
                PlanFiles.tree(plan),
                start.pinnedTrains().stream().sorted().toList(),
                PlanFiles.tree(new Plan(start.earlierTrains(), List.of())),
                replan.repairs().stream()
                        .map(repair -> new StoredRepair(repair.code().name(), repair.id(), repair.message()))
                        .toList()));
    }

    public static Replan read(String json) {
        StoredStart stored = StoredJson.read(json, StoredStart.class);
        return new Replan(
                new Start(
                        PlanFiles.read(stored.plan, ""),
                        Set.copyOf(stored.pinnedTrains),
                        PlanFiles.read(stored.earlier, "").trains(),
                        0),
                stored.repairs.stream()
                        .map(repair -> new Repair(Repair.Code.valueOf(repair.code), repair.id, repair.message))
                        .toList());
    }
}
