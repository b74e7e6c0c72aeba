package dev.traindesign.service.database;

import dev.traindesign.service.startup.StartupException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;

/** The embedded server for as long as the service runs. Should the server die, it is started again. */
final class EmbeddedConnection implements JdbcConnectionDetails, Closeable {
    private static final Logger LOG = LoggerFactory.getLogger(EmbeddedConnection.class);
    private static final int CHECK_SECONDS = 3;

    private final EmbeddedDatabase database;
    private final ScheduledExecutorService watch =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "embedded-database"));
    private final Future<?> checks;

    EmbeddedConnection(Path dataDir) {
        try {
            database = EmbeddedDatabase.start(dataDir, dataDir.resolve("programs"));
        } catch (IOException e) {
            throw new StartupException(
                    "The data folder " + dataDir + " cannot be used: " + e,
                    "Set TRAINDESIGN_DATA_DIR to a folder that this user can write to.");
        }
        checks = watch.scheduleWithFixedDelay(this::keepRunning, CHECK_SECONDS, CHECK_SECONDS, TimeUnit.SECONDS);
    }

    private void keepRunning() {
        try {
            database.resume();
        } catch (IOException | RuntimeException e) {
            LOG.error("The embedded PostgreSQL has stopped, and could not be started again: {}", e.getMessage());
        }
    }

    @Override
    public String getUsername() {
        return database.username();
    }

    @Override
    public String getPassword() {
        return database.password();
    }

    @Override
    public String getJdbcUrl() {
        return database.url();
    }

    @Override
    public void close() throws IOException {
        checks.cancel(false);
        watch.shutdown();
        database.close();
    }
}
