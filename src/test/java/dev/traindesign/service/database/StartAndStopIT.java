package dev.traindesign.service.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.traindesign.testing.Api;
import dev.traindesign.testing.Reply;
import dev.traindesign.testing.ServiceProcess;
import dev.traindesign.testing.TestDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.StringUtils;

/** The packaged jar and its database. Restarts of the service itself are in {@code jobs.RestartIT}. */
class StartAndStopIT {
    @Test
    void theEmbeddedDatabaseIsRevivedIfItDiesAndStopsWithTheService(@TempDir Path folder) throws IOException {
        Path pidFile = folder.resolve("postgres/postmaster.pid");
        try (ServiceProcess service = ServiceProcess.start(
                Map.of("TRAINDESIGN_DATA_DIR", folder.toString(), "SPRING_DATASOURCE_URL", ""),
                // A zone that Java knows and PostgreSQL does not.
                "-Duser.timezone=IST")) {
            Api api = service.api();
            Reply stored = api.put("/parameter-sets/quick", "{\"timeLimitSeconds\": 1}")
                    .expect(201);

            ProcessHandle.of(Long.parseLong(Files.readAllLines(pidFile).get(0)))
                    .orElseThrow()
                    .destroyForcibly();
            await().atMost(Duration.ofMinutes(2))
                    .until(() -> StringUtils.countOccurrencesOf(service.log(), "Embedded PostgreSQL is running") == 2
                            && api.get("/parameter-sets").status() == 200);

            assertThat(api.get("/parameter-sets/quick").expect(200).json()).isEqualTo(stored.json());
            assertThat(service.log()).doesNotContain(Files.readString(folder.resolve("password")));
        }
        assertThat(pidFile).doesNotExist();
    }

    @Test
    void anUnguardedNetworkAddressIsRefusedBeforeAnythingIsMade(@TempDir Path temp) {
        Path folder = temp.resolve("data");
        assertThat(refusal(Map.of("TRAINDESIGN_DATA_DIR", folder.toString(), "SERVER_ADDRESS", "0.0.0.0")))
                .contains("TRAINDESIGN_API_KEYS");
        assertThat(folder).doesNotExist();
    }

    @Test
    void aWrongPasswordIsToldAndNotShown() {
        Map<String, String> settings = new HashMap<>(TestDatabase.create().environment());
        settings.put("SPRING_DATASOURCE_PASSWORD", "not-the-password");
        assertThat(refusal(settings))
                .contains("password authentication failed", "SPRING_DATASOURCE_PASSWORD")
                .doesNotContain("not-the-password");
    }

    @Test
    void aRetentionThatCouldBeMonthsIsRefused() {
        Map<String, String> settings = new HashMap<>(TestDatabase.create().environment());
        settings.put("TRAINDESIGN_RETENTION", "6M");
        assertThat(refusal(settings)).contains("TRAINDESIGN_RETENTION", "minutes or months", "180d");
    }

    /** The log of a service that would not start. */
    private static String refusal(Map<String, String> settings) {
        try (ServiceProcess refused = ServiceProcess.launch(settings)) {
            assertThat(refused.exitCode()).isNotZero();
            assertThat(refused.log()).as("a stack trace").doesNotContain("\tat ");
            return refused.log();
        }
    }
}
