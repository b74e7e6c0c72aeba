package dev.traindesign.service.database;

import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.transaction.CannotCreateTransactionException;

/** Tells a database that is away from a statement that is wrong. */
public final class Outages {
    /** SQLSTATE classes: connection exception, insufficient resources, operator intervention; a frozen transaction. */
    private static final List<String> STATES = List.of("08", "53", "57P", "25P03");

    private static final int DEEPEST_CAUSE = 20;

    private Outages() {}

    /** Whether the same work may succeed once the database is back. */
    public static boolean isOutage(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(DEEPEST_CAUSE)
                .anyMatch(cause -> cause instanceof CannotCreateTransactionException
                        || cause instanceof DataAccessResourceFailureException
                        || cause instanceof SQLTransientConnectionException
                        || (cause instanceof SQLException sql && isOutage(sql)));
    }

    private static boolean isOutage(SQLException failure) {
        String state = failure.getSQLState();
        // The pool refuses to roll back on a connection that it has seen break, and gives no state.
        return state == null
                ? "Connection is closed".equals(failure.getMessage())
                : STATES.stream().anyMatch(state::startsWith);
    }
}
