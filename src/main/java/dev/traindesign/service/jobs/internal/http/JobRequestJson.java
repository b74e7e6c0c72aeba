package dev.traindesign.service.jobs.internal.http;

import dev.traindesign.format.ParametersJson;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Train;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** The parts that have readers of their own stay as trees here. */
@Schema(
        name = "JobRequest",
        description = "A job's instance and settings. It needs one of instance, instanceId and startFromJob.")
public record JobRequestJson(
        @Schema(
                description = "The instance itself. It is stored, and the job shows its id.",
                implementation = Instance.class)
        @Nullable
        JsonNode instance,

        @Schema(description = "The id of a stored instance.") @Nullable
        UUID instanceId,

        @Schema(
                description = "The search's settings. The query's take precedence over these.",
                implementation = ParametersJson.class)
        @Nullable
        JsonNode parameters,

        @Schema(description = "The name of a parameter set that fills in the parameters not given.") @Nullable
        String parameterSet,

        @Schema(description = "A name for the job, of up to 200 characters.") @Nullable
        String name,

        @Schema(
                description =
                        "A plan or a solution to begin from. What is infeasible in it is repaired, and the solution lists the repairs.",
                implementation = Plan.class)
        @Nullable
        JsonNode startPlan,

        @Schema(
                description =
                        "The id of a job whose best solution is the start plan. With no instance given, that job's instance is used.")
        @Nullable
        UUID startFromJob,

        @ArraySchema(
                arraySchema =
                        @Schema(
                                description =
                                        "Trains that must run as they are: ids of the start plan's trains, or whole trains."),
                schema = @Schema(implementation = PinnedTrain.class))
        @Nullable
        List<JsonNode> pinnedTrains,

        @Schema(description = CALLBACK_URL) @Nullable String callbackUrl) {

    /** Only for the contract. */
    @Schema(
            name = "PinnedTrain",
            description = "The id of one of the start plan's trains, or a whole train.",
            oneOf = {String.class, Train.class})
    interface PinnedTrain {}

    static final String CALLBACK_URL =
            "Where to announce the job's end, by a signed POST. It must lie under one of the service's TRAINDESIGN_CALLBACK_URLS.";

    static final JobRequestJson NONE = new JobRequestJson(null, null, null, null, null, null, null, null, null);

    /** Small enough to read in Swagger UI. */
    public static final String EXAMPLE = """
            {
              "name": "A first job",
              "parameters": {"timeLimitSeconds": 3},
              "instance": {
                "name": "Three stations",
                "stations": [{"id": "A", "swapCost": 60}, {"id": "B", "swapCost": 40}, {"id": "C", "swapCost": 80}],
                "links": [
                  {"from": "A", "to": "B", "miles": 120, "maxLengthFeet": 6000, "maxWeightTons": 8000, "maxTrains": 6},
                  {"from": "B", "to": "C", "miles": 90, "maxLengthFeet": 6000, "maxWeightTons": 8000, "maxTrains": 6}
                ],
                "crewSegments": [{"from": "A", "to": "B"}, {"from": "B", "to": "C"}],
                "blocks": [
                  {"id": "b1", "origin": "A", "destination": "C", "cars": 40, "lengthFeet": 2400, "weightTons": 3200},
                  {"id": "b2", "origin": "B", "destination": "C", "cars": 15, "lengthFeet": 900, "weightTons": 1200},
                  {"id": "b3", "origin": "C", "destination": "A", "cars": 30, "lengthFeet": 1800, "weightTons": 2400}
                ],
                "costs": {"trainStart": 400, "trainMile": 10, "workEvent": 350, "carMile": 0.75,
                          "crewImbalance": 600, "trainImbalance": 1000, "missedCar": 5000},
                "limits": {"blocksPerTrain": 8, "swapsPerBlock": 3, "workEventsPerTrain": 4}
              }
            }
            """;
}
