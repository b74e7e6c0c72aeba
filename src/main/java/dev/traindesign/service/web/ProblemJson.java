package dev.traindesign.service.web;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.traindesign.format.JsonOutput;
import dev.traindesign.format.imports.ImportException;
import dev.traindesign.format.imports.MappingJson;
import dev.traindesign.model.InvalidInputException;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;

@Schema(name = "Problem", description = "Why a request was refused, as RFC 9457 has it.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ProblemJson(
        @Schema(
                description = "The kind of problem. about:blank means that the status says it all.",
                requiredMode = REQUIRED)
        String type,

        @Schema(description = "The name of the HTTP status.", requiredMode = REQUIRED)
        String title,

        @Schema(description = "The HTTP status code.", requiredMode = REQUIRED)
        int status,

        @Schema(description = "What went wrong and what to do about it.", requiredMode = REQUIRED)
        String detail,

        @Schema(description = "The path of the request.") @Nullable
        String instance,

        @Schema(description = "For invalid input: its faults, up to 100.") @Nullable
        List<FaultJson> errors,

        @Schema(description = "For invalid input: the number of faults found. Reading stops at 1,000.") @Nullable
        Integer errorCount,

        @Schema(description = "For an import: how the files were understood, to edit and send back.") @Nullable
        MappingJson mapping) {

    private static final Pattern URI_PATH = Pattern.compile("/[\\w\\-.~!$&'()*+,;=:@/]{0,500}");

    public ProblemJson(
            String type,
            String title,
            int status,
            String detail,
            @Nullable String instance,
            @Nullable List<FaultJson> errors,
            @Nullable Integer errorCount) {
        this(type, title, status, detail, instance, errors, errorCount, null);
    }

    public static ProblemJson of(int status, String detail, HttpServletRequest request) {
        HttpStatus known = HttpStatus.resolve(status);
        String path = request.getRequestURI();
        return new ProblemJson(
                "about:blank",
                known == null ? "Error" : known.getReasonPhrase(),
                status,
                detail,
                path != null && URI_PATH.matcher(path).matches() ? path : null,
                null,
                null,
                null);
    }

    ProblemJson withFaults(InvalidInputException invalid) {
        List<FaultJson> faults = invalid.faults().stream().map(FaultJson::of).toList();
        return new ProblemJson(
                type,
                title,
                status,
                detail,
                instance,
                faults,
                invalid.faultCount(),
                invalid instanceof ImportException refusal ? refusal.mapping() : null);
    }

    /** Answers with this problem, whatever the client said it accepts. */
    public void send(HttpServletResponse response) throws IOException {
        byte[] body = JsonOutput.write(this);
        response.resetBuffer();
        response.setStatus(status);
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        response.setContentLength(body.length);
        response.getOutputStream().write(body);
        response.flushBuffer();
    }
}
