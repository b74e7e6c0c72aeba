package dev.traindesign.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.awaitility.Awaitility;

/** The packaged jar, serving on a free port from a folder outside the checkout. */
public final class ServiceProcess implements AutoCloseable {
    private static final Pattern READY = Pattern.compile("Ready at http://\\S+:(\\d+)/");
    private static final Duration PATIENCE = Duration.ofMinutes(4);

    private final Process process;
    private final Path log;

    private ServiceProcess(Process process, Path log) {
        this.process = process;
        this.log = log;
    }

    /** Returns once the service is ready. The environment must name a database or a data folder. */
    public static ServiceProcess start(Map<String, String> environment, String... jvmOptions) {
        ServiceProcess service = launch(environment, jvmOptions);
        try {
            Awaitility.await()
                    .atMost(PATIENCE)
                    .until(() -> !service.process.isAlive()
                            || READY.matcher(service.log()).find());
            assertThat(service.process.isAlive()).as(service::log).isTrue();
            return service;
        } catch (RuntimeException e) {
            service.close();
            throw e;
        }
    }

    /** Returns at once. */
    public static ServiceProcess launch(Map<String, String> environment, String... jvmOptions) {
        assertThat(environment.keySet()).containsAnyOf("SPRING_DATASOURCE_URL", "TRAINDESIGN_DATA_DIR");
        try {
            Path log =
                    Files.createTempFile(Files.createDirectories(Path.of("target", "service-logs")), "service", ".log");
            List<String> command = new ArrayList<>();
            command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
            // Starts in half the time. A test that needs a fast search overrides it with level 4.
            command.add("-XX:TieredStopAtLevel=1");
            command.addAll(List.of(jvmOptions));
            command.addAll(List.of(
                    "-jar",
                    Path.of("target", "train-design.jar").toAbsolutePath().toString()));
            ProcessBuilder builder = new ProcessBuilder(command)
                    .directory(new File(System.getProperty("java.io.tmpdir")))
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile());
            builder.environment().keySet().removeIf(name -> name.matches("(SERVER|SPRING|TRAINDESIGN)_.*"));
            builder.environment().put("SERVER_PORT", "0");
            builder.environment().putAll(environment);
            return new ServiceProcess(builder.start(), log);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Api api() {
        Matcher ready = READY.matcher(log());
        assertThat(ready.find()).as(this::log).isTrue();
        return new Api(Integer.parseInt(ready.group(1)));
    }

    public String log() {
        try {
            return new String(Files.readAllBytes(log), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Waits for the process to end by itself. */
    public int exitCode() {
        return process.onExit()
                .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join()
                .exitValue();
    }

    public long pid() {
        return process.pid();
    }

    /** As kill -9 does. */
    public void kill() {
        process.destroyForcibly();
        exitCode();
    }

    /** Asks the service to shut down, and waits for it. */
    @Override
    public void close() {
        process.destroy();
        try {
            exitCode();
        } finally {
            process.destroyForcibly();
        }
    }
}
