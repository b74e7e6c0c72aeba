package dev.traindesign.format.imports;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A mapping file: what the headings of a railroad's exports leave open. */
@Schema(name = "Mapping", description = "Settles what the headings of imported files leave open.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record MappingJson(
        @Schema(description = "By the name of a file, or of a workbook's sheet as \"file: sheet\".") @Nullable
        Map<String, FileJson> files,

        @Schema(
                description =
                        "Prices, limits and the figures that fill gaps, by names such as costs.trainStart and feetPerCar.")
        @Nullable
        Map<String, BigDecimal> values) {

    @Schema(
            name = "FileMapping",
            description = "How to read one file or sheet. An empty text leaves the choice to the headings.")
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record FileJson(
            @Schema(description = "stations, links, blocks, crewSegments, parameters, options or ignore.") @Nullable
            String table,

            @Schema(description = "By heading, the field that a column holds, or ignore.") @Nullable
            Map<String, String> columns,

            @Schema(description = "By heading, the unit of a column's figures, such as km or tonnes.") @Nullable
            Map<String, String> units,

            @Schema(description = "The fields that the table can have. This is a reminder, and is not read.") @Nullable
            List<String> fields) {}
}
