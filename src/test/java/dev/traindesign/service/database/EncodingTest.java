package dev.traindesign.service.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.traindesign.service.startup.StartupException;
import dev.traindesign.testing.TestDatabase;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

class EncodingTest {
    @Test
    void aDatabaseThatCannotHoldEveryNameIsRefusedUntouched() {
        DataSource latin = database("LATIN1");
        assertThatThrownBy(() -> migrate(latin))
                .isInstanceOf(StartupException.class)
                .hasMessageContaining("LATIN1");
        assertThat(JdbcClient.create(latin)
                        .sql("select from pg_tables where schemaname = 'public'")
                        .query()
                        .listOfRows())
                .isEmpty();
    }

    @Test
    void oneThatConvertsNothingHoldsThemAll() {
        DataSource bytes = database("SQL_ASCII");
        migrate(bytes);
        assertThat(JdbcClient.create(bytes)
                        .sql("insert into parameter_set values (?, '{}', now()) returning name")
                        .param("Łódź")
                        .query(String.class)
                        .single())
                .isEqualTo("Łódź");
    }

    private static void migrate(DataSource database) {
        new DatabaseConfiguration()
                .migrateIfUnicode()
                .migrate(Flyway.configure().dataSource(database).load());
    }

    private static DataSource database(String encoding) {
        TestDatabase made =
                TestDatabase.create("template template0 locale_provider libc locale 'C' encoding " + encoding);
        return new DriverManagerDataSource(made.url(), made.username(), made.password());
    }
}
