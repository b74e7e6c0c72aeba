package dev.traindesign.service.jobs.internal.node;

import dev.traindesign.service.startup.StartupException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DataSizeUnit;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.util.unit.DataSize;
import org.springframework.util.unit.DataUnit;

/** How this node queues and runs jobs. Each setting is described in docs/reliability.md. */
@ConfigurationProperties("traindesign")
public record JobSettings(
        @Nullable Integer workers,
        @Nullable Integer cores,
        @DefaultValue("1000") int queueCapacity,
        @DefaultValue("20000") int experimentQueueCapacity,
        @DefaultValue("5") int maxFailedRuns,

        @DefaultValue("2s") @DurationUnit(ChronoUnit.SECONDS)
        Duration heartbeat,

        @DurationUnit(ChronoUnit.DAYS) @Nullable Duration retention,
        @DataSizeUnit(DataUnit.MEGABYTES) @Nullable DataSize searchHeap,
        @Nullable String nodeName) {

    /** The rest is for the service itself, for uploads and for answers. */
    private static final double SEARCH_SHARE_OF_HEAP = 0.45;

    public JobSettings {
        require(workers == null || workers >= 0, "WORKERS", workers, "0 or more");
        require(cores == null || cores >= 1, "CORES", cores, "1 or more");
        require(queueCapacity >= 1, "QUEUE_CAPACITY", queueCapacity, "1 or more");
        require(experimentQueueCapacity >= 1, "EXPERIMENT_QUEUE_CAPACITY", experimentQueueCapacity, "1 or more");
        require(maxFailedRuns >= 1, "MAX_FAILED_RUNS", maxFailedRuns, "1 or more");
        require(heartbeat.toMillis() >= 100, "HEARTBEAT", heartbeat, "100ms or more");
        require(
                retention == null || (retention.toSeconds() >= 1 && retention.toDays() <= 365_000),
                "RETENTION",
                retention,
                "1s to 365000d, or unset it to keep jobs for ever");
        require(searchHeap == null || searchHeap.toMegabytes() >= 1, "SEARCH_HEAP", searchHeap, "1MB or more");
    }

    public int coresAllowed() {
        return cores != null ? cores : Runtime.getRuntime().availableProcessors();
    }

    /** Each job takes a core at least, so more workers than cores would only hold jobs that another node could run. */
    public int workerCount() {
        return workers != null ? Math.min(workers, coresAllowed()) : coresAllowed();
    }

    public long searchHeapBytes() {
        return searchHeap != null
                ? searchHeap.toBytes()
                : (long) (SEARCH_SHARE_OF_HEAP * (double) Runtime.getRuntime().maxMemory());
    }

    public String workerName() {
        return nodeName != null && !nodeName.isBlank()
                ? nodeName
                : hostName() + ":" + ProcessHandle.current().pid();
    }

    private static String hostName() {
        try {
            return InetAddress.getLocalHost().getHostName();
        } catch (UnknownHostException e) {
            return "node";
        }
    }

    private static void require(boolean holds, String name, @Nullable Object value, String remedy) {
        if (!holds) {
            throw new StartupException("TRAINDESIGN_" + name + " is " + value + ".", "Give " + remedy + ".");
        }
    }
}
