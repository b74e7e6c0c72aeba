package dev.traindesign.service.database;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A durable, password-protected PostgreSQL on a folder, listening on loopback only.
 *
 * <p>It is driven through pg_ctl, and not through the launcher that comes with the binaries, which is made for
 * throw-away test servers. pg_ctl detaches the server from the terminal, so Ctrl-C does not take the database away while
 * the service is still handing its jobs back.
 */
public final class EmbeddedDatabase implements Closeable {
    private static final Logger LOG = LoggerFactory.getLogger(EmbeddedDatabase.class);
    private static final String USER = "traindesign";
    private static final String WAIT = "--timeout=600";
    private static final long LONGEST_LOG_BYTES = 10L << 20;

    /** In files: systemd removes a user's POSIX shared memory when the user logs out. Windows has no such choice. */
    private static final String SHARED_MEMORY = File.separatorChar == '/' ? " -c dynamic_shared_memory_type=mmap" : "";

    private final DataFolder folder;
    private final PostgresTools tools;
    private final int port;
    private final String password;
    private boolean closed;

    private EmbeddedDatabase(DataFolder folder, PostgresTools tools) throws IOException {
        this.folder = folder;
        this.tools = tools;
        if (!Files.exists(folder.cluster())) {
            initialise();
        }
        password = folder.password();
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
    }

    /** Starts the server, making its data if there is none. Its programs are unpacked into the second folder. */
    public static EmbeddedDatabase start(Path dataDir, Path programsDir) throws IOException {
        DataFolder folder = DataFolder.open(dataDir);
        try {
            EmbeddedDatabase database = new EmbeddedDatabase(folder, PostgresTools.unpackedIn(programsDir));
            // We hold the lock, so a server that still runs here was left by a process that was killed.
            database.pause();
            database.resume();
            return database;
        } catch (IOException | RuntimeException e) {
            folder.close();
            throw e;
        }
    }

    public String url() {
        return "jdbc:postgresql://127.0.0.1:" + port + "/postgres";
    }

    public String username() {
        return USER;
    }

    public String password() {
        return password;
    }

    /** Starts the server again, on the same port, unless it runs or was closed. */
    public synchronized void resume() throws IOException {
        if (closed || isRunning()) {
            return;
        }
        // It names no server of ours. After a reboot it may name a stranger, for whom PostgreSQL would wait.
        Files.deleteIfExists(pidFile());
        if (Files.exists(folder.log()) && Files.size(folder.log()) > LONGEST_LOG_BYTES) {
            Files.move(folder.log(), Path.of(folder.log() + ".1"), StandardCopyOption.REPLACE_EXISTING);
        }
        DataFolder.restrict(folder.cluster(), "rwx------");
        pgCtl("start", "--log=" + folder.log(), "--options=-p " + port + SHARED_MEMORY);
        LOG.info("Embedded PostgreSQL is running on port {}, with its data in {}", port, folder.cluster());
    }

    /** Stops the server, and keeps the folder's lock. */
    public synchronized void pause() throws IOException {
        if (isRunning()) {
            pgCtl("stop", "--mode=fast");
        }
    }

    @Override
    public synchronized void close() throws IOException {
        if (!closed) {
            closed = true;
            try (folder) {
                pause();
            }
        }
    }

    private void initialise() throws IOException {
        Path cluster = folder.newCluster();
        folder.writeNewPassword();
        tools.run(
                folder.toolOutput(),
                "initdb",
                "--pgdata=" + cluster,
                "--username=" + USER,
                "--pwfile=" + folder.passwordFile(),
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                // Built in, so that the folder does not depend on the system's locales.
                "--locale=C",
                "--locale-provider=builtin",
                "--builtin-locale=C.UTF-8",
                "--set=listen_addresses=127.0.0.1",
                "--set=unix_socket_directories=",
                "--set=log_checkpoints=off");
        Files.move(cluster, folder.cluster(), StandardCopyOption.ATOMIC_MOVE);
    }

    private void pgCtl(String... arguments) throws IOException {
        Stream<String> common = Stream.of("--pgdata=" + folder.cluster(), "--wait", WAIT);
        tools.run(
                folder.toolOutput(),
                "pg_ctl",
                Stream.concat(common, Stream.of(arguments)).toArray(String[]::new));
    }

    /** The pid file may be stale, or copied from a folder whose server still runs: neither process is ours to stop. */
    private boolean isRunning() throws IOException {
        List<String> lines;
        try {
            lines = new String(Files.readAllBytes(pidFile()), PostgresTools.ENCODING)
                    .lines()
                    .toList();
        } catch (NoSuchFileException e) {
            return false;
        }
        if (lines.size() < 2 || !lines.get(0).matches("\\d{1,18}") || !isOurCluster(lines.get(1))) {
            return false;
        }
        return ProcessHandle.of(Long.parseLong(lines.get(0)))
                .map(ProcessHandle::info)
                .filter(process -> process.command().orElse("").matches(".*[/\\\\]postgres(\\.exe| \\(deleted\\))?"))
                // Windows does not tell a process's arguments.
                .map(process -> process.arguments()
                        .map(arguments -> Stream.of(arguments).anyMatch(this::isOurCluster))
                        .orElse(true))
                .orElse(false);
    }

    private boolean isOurCluster(String path) {
        return new File(path).equals(folder.cluster().toFile());
    }

    private Path pidFile() {
        return folder.cluster().resolve("postmaster.pid");
    }
}
