package dev.traindesign.testing;

import dev.traindesign.service.database.EmbeddedDatabase;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.io.file.PathUtils;
import org.springframework.boot.SpringApplication;
import org.testcontainers.postgresql.PostgreSQLContainer;

/** An empty database on the one server that a run of tests shares: embedded, or with -Pdocker in a container. */
public record TestDatabase(String url, String username, String password) {
    private static final AtomicInteger COUNT = new AtomicInteger();
    private static volatile boolean usedBySpring;

    static TestDatabase createForSpring() {
        usedBySpring = true;
        return create();
    }

    public static TestDatabase create() {
        return create("");
    }

    /** With options of "create database". */
    public static TestDatabase create(String options) {
        TestDatabase server = Server.SHARED;
        String name = "test_" + COUNT.incrementAndGet();
        try (Connection connection = server.connect();
                Statement statement = connection.createStatement()) {
            statement.execute("create database " + name + " " + options);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        return new TestDatabase(
                server.url.substring(0, server.url.lastIndexOf('/') + 1) + name, server.username, server.password);
    }

    /** An embedded server for a test that stops and starts it. The test closes it. */
    public static EmbeddedDatabase ownServer(Path folder) {
        try {
            // Two JVMs must not unpack into one folder at once.
            String fork = System.getProperty("traindesign.test.fork", "alone");
            return EmbeddedDatabase.start(folder, Path.of("target", "postgres-programs", fork));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static TestDatabase of(EmbeddedDatabase server) {
        return new TestDatabase(server.url(), server.username(), server.password());
    }

    public Connection connect() throws SQLException {
        return DriverManager.getConnection(url, username, password);
    }

    /** The settings that point a process at this database. */
    public Map<String, String> environment() {
        return Map.of(
                "SPRING_DATASOURCE_URL",
                url,
                "SPRING_DATASOURCE_USERNAME",
                username,
                "SPRING_DATASOURCE_PASSWORD",
                password);
    }

    private static final class Server {
        static final TestDatabase SHARED =
                "docker".equals(System.getProperty("traindesign.test.database")) ? container() : embedded();

        /** Testcontainers removes it when the tests end. */
        private static TestDatabase container() {
            PostgreSQLContainer container = new PostgreSQLContainer("postgres:18");
            container.start();
            return new TestDatabase(container.getJdbcUrl(), container.getUsername(), container.getPassword());
        }

        private static TestDatabase embedded() {
            try {
                Path folder = Files.createTempDirectory("train-design-test");
                EmbeddedDatabase server = ownServer(folder);
                // Spring's handlers run once its contexts have closed, but only in a run that had any.
                SpringApplication.getShutdownHandlers().add(() -> removeIf(usedBySpring, server, folder));
                Runtime.getRuntime().addShutdownHook(new Thread(() -> removeIf(!usedBySpring, server, folder)));
                return of(server);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        private static void removeIf(boolean due, EmbeddedDatabase server, Path folder) {
            if (!due) {
                return;
            }
            try {
                server.close();
                PathUtils.deleteDirectory(folder);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
