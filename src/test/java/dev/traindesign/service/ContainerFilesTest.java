package dev.traindesign.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.sun.net.httpserver.HttpServer;
import dev.traindesign.testing.Api;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** What can be checked of the compose file and the image without a Docker engine. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It runs a shell.")
class ContainerFilesTest {
    private static final Path COMPOSE = Path.of("docker-compose.yml");

    @TempDir
    private Path folder;

    @Test
    void theRecipeKeepsWhatIsThere() throws Exception {
        Path settings = Files.writeString(folder.resolve(".env"), "TRAINDESIGN_RETENTION=30d");
        String recipe = find(COMPOSE, "(for name in .*)");
        run(recipe);
        String first = Files.readString(settings);
        run(recipe);

        assertThat(Files.readString(settings))
                .isEqualTo(first)
                .startsWith("TRAINDESIGN_RETENTION=30d\n")
                .containsPattern("POSTGRES_PASSWORD=\\w{48}")
                .containsPattern("TRAINDESIGN_API_KEYS=\\w{48}");
        assertThat(Files.readString(Path.of("docs", "operations.md"))).contains(recipe);
    }

    @Test
    void everyContainerIsLimitedAndTheNodesGetEverySetting() throws Exception {
        assumeFalse(run("command -v docker-compose || true").isBlank(), "docker-compose is not installed");
        Files.copy(COMPOSE, folder.resolve(COMPOSE));
        Files.writeString(
                folder.resolve(".env"),
                "POSTGRES_PASSWORD=a\nTRAINDESIGN_API_KEYS=b\nTRAINDESIGN_RETENTION=30d\nTRAINDESIGN_WORKERS=1\n");

        JsonNode services =
                Api.JSON.readTree(run("docker-compose config --format json")).get("services");
        assertThat(services).hasSize(3).allMatch(service -> service.has("cpus") && service.has("mem_limit"));
        assertThat(services.findValuesAsString("TRAINDESIGN_RETENTION")).containsExactly("30d", "30d");
        assertThat(services.at("/api/environment/TRAINDESIGN_WORKERS").asString())
                .isEqualTo("0");
        assertThat(services.at("/worker/environment/TRAINDESIGN_WORKERS").asString())
                .isEqualTo("1");
    }

    @Test
    void theHealthCheckUsesNoProxy() throws Exception {
        // One server plays both parts. Asked as a proxy, it is given a whole URL.
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                exchange.sendResponseHeaders(exchange.getRequestURI().isAbsolute() ? 502 : 200, -1);
            }
        });
        server.start();
        try {
            int port = server.getAddress().getPort();
            assertThat(run("export SERVER_PORT=" + port + " http_proxy=http://127.0.0.1:" + port
                            + " no_proxy= NO_PROXY=; " + find(Path.of("Dockerfile"), "CMD (curl .*)")
                            + "; echo healthy"))
                    .contains("healthy");
        } finally {
            server.stop(0);
        }
    }

    private static String find(Path file, String pattern) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(file))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    private String run(String command) throws IOException, InterruptedException {
        Process shell = new ProcessBuilder("sh", "-c", command)
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(shell.waitFor()).as(command).isZero();
        return output;
    }
}
