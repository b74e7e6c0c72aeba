package dev.traindesign.service.instances;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.traindesign.service.web.FaultJson;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Schema(name = "InstanceSummary", description = "A stored instance, without its content.")
public record InstanceSummaryJson(
        @Schema(description = "The instance's id.", requiredMode = REQUIRED)
        UUID id,

        @Schema(description = "The name it was given, if any.") @Nullable
        String name,

        @Schema(description = "The number of stations.", requiredMode = REQUIRED)
        int stationCount,

        @Schema(description = "The number of links.", requiredMode = REQUIRED)
        int linkCount,

        @Schema(description = "The number of crew segments.", requiredMode = REQUIRED)
        int crewSegmentCount,

        @Schema(description = "The number of blocks.", requiredMode = REQUIRED)
        int blockCount,

        @Schema(description = "When it was stored.", requiredMode = REQUIRED)
        Instant createdAt,

        @Schema(
                description =
                        "What its author should know, placed in the file as it was sent: the first 100, then a count of the rest.",
                requiredMode = REQUIRED)
        List<FaultJson> warnings) {

    /** Enough for an item's stored text, its records and its row in a workbook, all at once. */
    private static final long HEAP_PER_ITEM = 3000;

    /** An estimate of the heap that a request needs to load this instance and write it out. */
    public long heapBytes() {
        return HEAP_PER_ITEM * ((long) stationCount + linkCount + crewSegmentCount + blockCount);
    }
}
