package dev.traindesign.service.database;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.time.Duration;

/** Waits long for a connection while all are busy, and only briefly while the database is down. */
final class ConnectionPool extends HikariDataSource {
    private static final Duration ONE_TRY = Duration.ofSeconds(2);
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    ConnectionPool() {
        setConnectionTimeout(ONE_TRY.toMillis());
        setValidationTimeout(ONE_TRY.toMillis());
    }

    @Override
    public Connection getConnection() throws SQLException {
        long start = System.nanoTime();
        while (true) {
            try {
                return super.getConnection();
            } catch (SQLTransientConnectionException e) {
                // The pool gives its last failure to connect as the cause. Without one, it is only busy.
                if (e.getCause() != null || System.nanoTime() - start > PATIENCE.toNanos()) {
                    throw e;
                }
            }
        }
    }
}
