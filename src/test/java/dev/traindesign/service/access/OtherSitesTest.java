package dev.traindesign.service.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.testing.Api;
import dev.traindesign.testing.Reply;
import dev.traindesign.testing.ServiceTest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OtherSitesTest extends ServiceTest {
    @ParameterizedTest
    @CsvSource({
        "localhost:8080, 200",
        "LOCALHOST, 200",
        "127.0.0.1:1, 200",
        "[::1]:8080, 200",
        "other.example, 403",
        "localhost.other.example, 403",
        "127.0.0.1.other.example:8080, 403"
    })
    void onlyLoopbackHostsAreAnswered(String host, int status) {
        assertThat(exchange(api, "Host: " + host)).startsWith("HTTP/1.1 " + status);
    }

    @ParameterizedTest
    @ValueSource(strings = {"https://other.example", "null", "http://127.0.0.1:1", "http://127.0.0.1"})
    void anotherSitesPageIsRefused(String origin) {
        Reply reply = api.with("Origin", origin)
                .put("/parameter-sets/from-elsewhere", "{}")
                .expect(403);
        assertThat(reply.header("Access-Control-Allow-Origin")).isNull();
        api.get("/parameter-sets/from-elsewhere").expect(404);
    }

    @Test
    void itsOwnPageIsAnswered() {
        api.with("Origin", api.uri("").toString())
                .post("/instances", Api.example("example1.json"))
                .expect(201);
    }

    @Test
    void onlySwaggerUiMayStyleInline() {
        for (String path : List.of("/", "/instances", "/examples/example1.json")) {
            assertThat(api.get(path).header("Content-Security-Policy"))
                    .contains("default-src 'none'", "frame-ancestors 'none'")
                    .doesNotContain("unsafe");
        }
        assertThat(api.get("/swagger-ui/index.html").header("Content-Security-Policy"))
                .contains("script-src 'self';", "style-src 'self' 'unsafe-inline'");
    }

    /** Sends GET /instances to the service under test, with headers that an HTTP client would not let us set. */
    static String exchange(Api api, String... headers) {
        try (Socket socket =
                new Socket(InetAddress.getLoopbackAddress(), api.uri("/").getPort())) {
            String request =
                    "GET /instances HTTP/1.1\r\nConnection: close\r\n" + String.join("\r\n", headers) + "\r\n\r\n";
            socket.getOutputStream().write(request.getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
