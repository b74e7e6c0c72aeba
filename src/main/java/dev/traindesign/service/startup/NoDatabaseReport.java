package dev.traindesign.service.startup;

import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Registered in {@code META-INF/spring.factories}. */
final class NoDatabaseReport extends AbstractFailureAnalyzer<SQLException> {
    /** SQLSTATE classes: no connection, no authorization, no such database, not yet accepting connections. */
    private static final List<String> STATES = List.of("08", "28", "3D", "57P03");

    @Override
    protected @Nullable FailureAnalysis analyze(Throwable rootFailure, SQLException cause) {
        if (STATES.stream().noneMatch(String.valueOf(cause.getSQLState())::startsWith)) {
            return null;
        }
        return new FailureAnalysis(
                "The database cannot be used: " + cause.getMessage(),
                "Check SPRING_DATASOURCE_URL, SPRING_DATASOURCE_USERNAME and SPRING_DATASOURCE_PASSWORD, and that the server runs. With no URL, the embedded server is used.",
                cause);
    }
}
