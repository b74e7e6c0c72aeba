package dev.traindesign.service.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.traindesign.service.TrainDesignService;
import dev.traindesign.testing.Api;
import dev.traindesign.testing.Reply;
import dev.traindesign.testing.TestDatabase;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

class OutageTest {
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    @Test
    void requestsGet503UntilTheDatabaseIsBack(@TempDir Path folder) throws Exception {
        try (EmbeddedDatabase server = TestDatabase.ownServer(folder);
                ConfigurableApplicationContext service = serve(server)) {
            Api api = new Api(service.getEnvironment().getRequiredProperty("local.server.port", Integer.class));
            String path = api.post("/instances", Api.example("example1.json"))
                    .expect(201)
                    .header("Location");
            api.get("/actuator/health/readiness").expect(200);

            // One request is caught in the middle of its transaction.
            try (Connection blocker = TestDatabase.of(server).connect();
                    Statement sql = blocker.createStatement()) {
                blocker.setAutoCommit(false);
                sql.execute("lock table instance_content");
                CompletableFuture<Reply> caught =
                        CompletableFuture.supplyAsync(() -> api.post("/instances", Api.example("example1.json")));
                await().atMost(PATIENCE)
                        .until(() -> sql.executeQuery("select from pg_locks where not granted")
                                .next());
                server.pause();
                // The blocker may end first, which lets the insert through but not its commit.
                assertThat(caught.join().status()).as(caught.join()::text).isIn(503, 201);
            }
            assertThat(api.get(path).expect(503).header("Retry-After")).isNotNull();
            api.put("/parameter-sets/during", "{}").expect(503);
            api.get("/actuator/health/readiness").expect(503);
            api.get("/actuator/health/liveness").expect(200);

            server.resume();
            await().atMost(PATIENCE).until(() -> api.get(path).status() == 200);
            api.get("/actuator/health/readiness").expect(200);
        }
    }

    private static ConfigurableApplicationContext serve(EmbeddedDatabase server) {
        return SpringApplication.run(
                TrainDesignService.class,
                "--server.port=0",
                "--logging.level.root=warn",
                "--spring.datasource.url=" + server.url(),
                "--spring.datasource.username=" + server.username(),
                "--spring.datasource.password=" + server.password());
    }
}
