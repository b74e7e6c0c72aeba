package dev.traindesign.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import tools.jackson.databind.JsonNode;

/** An answer of the service. */
public final class Reply {
    private final HttpResponse<byte[]> response;

    Reply(HttpResponse<byte[]> response) {
        this.response = response;
    }

    public int status() {
        return response.statusCode();
    }

    public byte[] bytes() {
        return response.body();
    }

    public String text() {
        return new String(bytes(), UTF_8);
    }

    /** With exact decimals. */
    public JsonNode json() {
        return Api.JSON.readTree(bytes());
    }

    public String id() {
        return json().required("id").asString();
    }

    /** Null if there is none. */
    public String header(String name) {
        return response.headers().firstValue(name).orElse(null);
    }

    /** Asserts the status, and that a refusal is a problem document. */
    public Reply expect(int status) {
        assertThat(status())
                .as(() -> response.request() + " answered " + text())
                .isEqualTo(status);
        if (status >= 400
                && !response.uri().getPath().startsWith("/actuator/health")
                && !response.request().method().equals("HEAD")) {
            assertThat(header("Content-Type")).as(this::text).startsWith("application/problem+json");
            assertThat(json().path("status").asInt()).isEqualTo(status);
            assertThat(json().path("detail").asString()).isNotBlank();
        }
        return this;
    }
}
