package dev.traindesign.service.web;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Place;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "Fault",
        description = "Something wrong with the input, or worth a warning. With no place, it concerns the whole input.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record FaultJson(
        @Schema(description = "The place in a JSON body, as a JSON pointer.", example = "/blocks/3/origin") @Nullable
        String pointer,

        @Schema(description = "The name of the parameter, header or part.") @Nullable
        String parameter,

        @Schema(description = "The sheet of a workbook.") @Nullable
        String sheet,

        @Schema(description = "The number of the row in a table, from 1.") @Nullable
        Integer row,

        @Schema(description = "The letter of the column in a table.", example = "C") @Nullable
        String column,

        @Schema(description = "What was found there, cut to 100 characters. Absent if the value is missing.") @Nullable
        String value,

        @Schema(description = "What is wrong, as a sentence.", requiredMode = REQUIRED)
        String message,

        @Schema(description = "What to do about it, as a sentence.", requiredMode = REQUIRED)
        String remedy) {

    public static FaultJson of(Fault fault) {
        Place place = fault.place();
        return new FaultJson(
                place.pointer(),
                place.parameter(),
                place.sheet(),
                place.row(),
                place.column(),
                fault.value(),
                fault.message(),
                fault.remedy());
    }
}
