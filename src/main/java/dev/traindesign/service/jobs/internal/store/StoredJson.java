package dev.traindesign.service.jobs.internal.store;

import dev.traindesign.format.JsonOutput;
import dev.traindesign.format.SolutionFiles;
import dev.traindesign.format.SolutionJson;
import dev.traindesign.model.Solution;
import java.nio.charset.StandardCharsets;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** The JSON in this package's text columns. */
public final class StoredJson {

    /** A node must be able to read what a newer one beside it has written. */
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build();

    private StoredJson() {}

    public static String write(Object value) {
        return MAPPER.writeValueAsString(value);
    }

    public static <T> T read(String json, Class<T> type) {
        return MAPPER.readValue(json, type);
    }

    public static String writeSolution(Solution solution) {
        return new String(JsonOutput.compact(SolutionJson.of(solution)), StandardCharsets.UTF_8);
    }

    public static Solution readSolution(String json) {
        return SolutionFiles.readStored(json.getBytes(StandardCharsets.UTF_8));
    }
}
