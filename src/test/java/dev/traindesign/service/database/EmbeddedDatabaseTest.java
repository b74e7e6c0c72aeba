package dev.traindesign.service.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.traindesign.service.startup.StartupException;
import dev.traindesign.testing.TestDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It reads POSIX permissions and copies open files.")
class EmbeddedDatabaseTest {
    @TempDir
    private static Path temp;

    private static Path folder;
    private static EmbeddedDatabase server;

    @BeforeAll
    static void start() throws IOException {
        folder = temp.resolve("Jo's data folder");
        server = TestDatabase.ownServer(folder);
        sql(server).execute("create table kept as select 'Zürich' as name");
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
    }

    @ParameterizedTest
    @CsvSource({
        "fsync, on",
        "synchronous_commit, on",
        "full_page_writes, on",
        "data_checksums, on",
        "listen_addresses, 127.0.0.1",
        "unix_socket_directories, ''",
        "dynamic_shared_memory_type, mmap",
        "server_encoding, UTF8"
    })
    void isDurableAndOnLoopbackOnly(String setting, String value) {
        assertThat(sql(server).queryForObject("show " + setting, String.class)).isEqualTo(value);
    }

    /** A data folder opens only in the major version that made it. */
    @Test
    void staysOnItsMajorVersion() {
        assertThat(sql(server).queryForObject("show server_version", String.class))
                .startsWith("18.");
    }

    @Test
    void letsNobodyInWithoutThePassword() {
        assertThat(sql(server).queryForList("select distinct auth_method from pg_hba_file_rules", String.class))
                .containsExactly("scram-sha-256");
        assertThatThrownBy(() -> new TestDatabase(server.url(), server.username(), "wrong").connect())
                .hasMessageContaining("password authentication failed");
    }

    @Test
    void keepsItsFilesPrivate() throws IOException {
        assertThat(permissions(folder)).isEqualTo("rwx------");
        assertThat(permissions(folder.resolve("password"))).isEqualTo("rw-------");
        Path program = Path.of(postmaster(folder).info().command().orElseThrow());
        assertThat(permissions(program)).isEqualTo("rwx------");
        assertThat(permissions(program.getParent().getParent().getParent())).isEqualTo("rwx------");
    }

    @Test
    void aFolderServesOneProcess() {
        assertThatThrownBy(() -> TestDatabase.ownServer(folder))
                .isInstanceOf(StartupException.class)
                .hasMessageContaining("in use");
        assertThat(kept(server)).isEqualTo("Zürich");
    }

    /** The copy is given the running original's pid file, as a careless back-up would have it. */
    @Test
    void aCopyOpensElsewhereAndLeavesTheOriginalRunning() throws IOException {
        Path copy = temp.resolve("restored");
        server.pause();
        PathUtils.copyDirectory(folder, copy);
        server.resume();
        Files.copy(folder.resolve("postgres/postmaster.pid"), copy.resolve("postgres/postmaster.pid"));
        ProcessHandle original = postmaster(folder);

        try (EmbeddedDatabase restored = TestDatabase.ownServer(copy)) {
            assertThat(kept(restored)).isEqualTo("Zürich");
        }
        assertThat(original.isAlive()).isTrue();
        assertThat(kept(server)).isEqualTo("Zürich");
    }

    @Test
    void aStrangerNamedInThePidFileIsLeftAlone() throws IOException {
        server.pause();
        Process stranger = new ProcessBuilder("sleep", "600").start();
        try {
            Files.writeString(
                    folder.resolve("postgres/postmaster.pid"),
                    stranger.pid() + "\n" + folder.toRealPath().resolve("postgres") + "\n");
            server.pause();
            server.resume();
            assertThat(stranger.isAlive()).isTrue();
            assertThat(kept(server)).isEqualTo("Zürich");
        } finally {
            stranger.destroy();
        }
    }

    @Test
    void aFirstStartThatWasCutShortIsMadeAgain() throws IOException {
        Path cutShort = temp.resolve("cut-short");
        Files.writeString(
                Files.createDirectories(cutShort.resolve("postgres.new")).resolve("PG_VERSION"), "18");
        Files.writeString(cutShort.resolve("password"), "");
        try (EmbeddedDatabase fresh = TestDatabase.ownServer(cutShort)) {
            assertThat(fresh.password()).hasSize(48).isNotEqualTo(server.password());
            assertThat(sql(fresh).queryForObject("select 1", Integer.class)).isOne();
        }
    }

    private static ProcessHandle postmaster(Path folder) throws IOException {
        return ProcessHandle.of(Long.parseLong(Files.readAllLines(folder.resolve("postgres/postmaster.pid"))
                        .get(0)))
                .orElseThrow();
    }

    private static String permissions(Path path) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
    }

    private static String kept(EmbeddedDatabase database) {
        return sql(database).queryForObject("select name from kept", String.class);
    }

    private static JdbcTemplate sql(EmbeddedDatabase database) {
        return new JdbcTemplate(new DriverManagerDataSource(database.url(), database.username(), database.password()));
    }
}
