package dev.traindesign.service.database;

import com.zaxxer.hikari.HikariDataSource;
import dev.traindesign.service.startup.StartupException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.TimeZone;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.flyway.autoconfigure.FlywayMigrationStrategy;
import org.springframework.boot.jdbc.autoconfigure.DataSourceProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.util.StringUtils;

@Configuration(proxyBeanMethods = false)
class DatabaseConfiguration {
    @Bean
    @Conditional(NoServerNamed.class)
    EmbeddedConnection embeddedConnection(Environment environment) {
        String named = environment.getProperty("traindesign.data-dir", "");
        if (named.startsWith("~") && !Files.exists(Path.of(named))) {
            throw new StartupException(
                    "TRAINDESIGN_DATA_DIR is \"" + named + "\", but only a shell reads ~ as the home folder.",
                    "Give the folder's whole path.");
        }
        return new EmbeddedConnection(
                named.isBlank() ? Path.of(System.getProperty("user.home"), ".train-design") : Path.of(named));
    }

    /** The pool depends on the embedded server, and so closes before it. */
    @Bean
    @ConfigurationProperties("spring.datasource.hikari")
    HikariDataSource dataSource(Optional<EmbeddedConnection> embedded, DataSourceProperties named) {
        // The driver names the JVM's zone when it connects, and a server that lacks the name refuses. No setting stops
        // that.
        TimeZone.setDefault(TimeZone.getTimeZone(ZoneOffset.UTC));
        HikariDataSource pool = new ConnectionPool();
        pool.setJdbcUrl(embedded.map(EmbeddedConnection::getJdbcUrl).orElseGet(() -> postgresUrl(named)));
        pool.setUsername(embedded.map(EmbeddedConnection::getUsername).orElseGet(named::getUsername));
        pool.setPassword(embedded.map(EmbeddedConnection::getPassword).orElseGet(named::getPassword));
        return pool;
    }

    /** SQL_ASCII converts nothing, and so gives back the UTF-8 that it was sent. */
    @Bean
    FlywayMigrationStrategy migrateIfUnicode() {
        return flyway -> {
            String encoding = JdbcClient.create(flyway.getConfiguration().getDataSource())
                    .sql("show server_encoding")
                    .query(String.class)
                    .single();
            if (!List.of("UTF8", "SQL_ASCII").contains(encoding)) {
                throw new StartupException(
                        "The database's encoding is " + encoding + ", which cannot hold every name. It must be UTF8.",
                        "Make one with: createdb --encoding=UTF8 --locale=C --template=template0 NAME. Move any data there with pg_dump and pg_restore, and name it in SPRING_DATASOURCE_URL.");
            }
            flyway.migrate();
        };
    }

    private static String postgresUrl(DataSourceProperties named) {
        String url = named.getUrl();
        if (url == null || !url.startsWith("jdbc:postgresql:")) {
            // The value is not shown: it may hold a password.
            throw new StartupException(
                    "SPRING_DATASOURCE_URL is not a JDBC address of PostgreSQL.",
                    "Write it as jdbc:postgresql://HOST:5432/DATABASE, or unset it to use the embedded server.");
        }
        return url;
    }

    static final class NoServerNamed implements Condition {
        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            return !StringUtils.hasText(context.getEnvironment().getProperty("spring.datasource.url"));
        }
    }
}
