package dev.traindesign.service.database;

import com.zaxxer.hikari.HikariDataSource;
import dev.traindesign.service.startup.StartupException;
import java.nio.file.Path;
import java.util.Optional;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.jdbc.autoconfigure.DataSourceProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.util.StringUtils;

@Configuration(proxyBeanMethods = false)
class DatabaseConfiguration {
    @Bean
    @Conditional(NoServerNamed.class)
    EmbeddedConnection embeddedConnection(Environment environment) {
        String named = environment.getProperty("traindesign.data-dir", "");
        return new EmbeddedConnection(
                named.isBlank() ? Path.of(System.getProperty("user.home"), ".train-design") : Path.of(named));
    }

    /** The pool depends on the embedded server, and so closes before it. */
    @Bean
    @ConfigurationProperties("spring.datasource.hikari")
    HikariDataSource dataSource(Optional<EmbeddedConnection> embedded, DataSourceProperties named) {
        HikariDataSource pool = new ConnectionPool();
        pool.setJdbcUrl(embedded.map(EmbeddedConnection::getJdbcUrl).orElseGet(() -> postgresUrl(named)));
        pool.setUsername(embedded.map(EmbeddedConnection::getUsername).orElseGet(named::getUsername));
        pool.setPassword(embedded.map(EmbeddedConnection::getPassword).orElseGet(named::getPassword));
        return pool;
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
