package dev.traindesign.service.jobs.internal.node;

import dev.traindesign.service.jobs.internal.store.RunOutcome;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import org.springframework.stereotype.Component;

/** What Prometheus is told about jobs. A scrape reads only memory, so it answers during an outage too. */
@Component
public class JobMetrics {

    private final AtomicLong queued = new AtomicLong();
    private final AtomicLong queuedInExperiments = new AtomicLong();
    private final AtomicLong movesPerSecond = new AtomicLong();
    private final Map<RunOutcome, Timer> runTimes = new EnumMap<>(RunOutcome.class);
    private final Timer waits;
    private final Counter moves;
    private final Counter refusals;

    private double movesAtSample;
    private long sampledAt = System.nanoTime();

    JobMetrics(MeterRegistry registry, ResourceAllocator allocator) {
        String depth = "Jobs that wait, on all nodes together";
        Gauge.builder("traindesign.jobs.queued", queued::get)
                .tag("line", "single")
                .description(depth)
                .register(registry);
        Gauge.builder("traindesign.jobs.queued", queuedInExperiments::get)
                .tag("line", "experiment")
                .description(depth)
                .register(registry);
        Gauge.builder("traindesign.jobs.running", allocator::jobsAdmitted)
                .description("Jobs that run on this node")
                .register(registry);
        Gauge.builder("traindesign.search.threads", allocator::threadsInUse)
                .description("Threads that search on this node")
                .register(registry);
        Gauge.builder("traindesign.search.moves.per.second", movesPerSecond::get)
                .description("Moves a second on this node, of late")
                .register(registry);
        moves = Counter.builder("traindesign.search.moves")
                .description("Moves tried on this node")
                .register(registry);
        refusals = Counter.builder("traindesign.jobs.refused")
                .description("Submissions refused because the queue was full")
                .register(registry);
        waits = timer("traindesign.jobs.wait")
                .description("Time from a job's submission to its first run")
                .register(registry);
        for (RunOutcome outcome : RunOutcome.values()) {
            if (outcome != RunOutcome.RUNNING) {
                runTimes.put(
                        outcome,
                        timer("traindesign.jobs.run")
                                .tag("outcome", outcome.name())
                                .description("Length of a run")
                                .register(registry));
            }
        }
    }

    private static Timer.Builder timer(String name) {
        return Timer.builder(name)
                .serviceLevelObjectives(LongStream.of(1, 5, 15, 60, 300, 1800, 7200)
                        .mapToObj(Duration::ofSeconds)
                        .toArray(Duration[]::new));
    }

    public void queueDepth(long single, long inExperiments) {
        queued.set(single);
        queuedInExperiments.set(inExperiments);
    }

    public void waited(Duration time) {
        waits.record(time);
    }

    public void ran(RunOutcome outcome, Duration time) {
        Objects.requireNonNull(runTimes.get(outcome)).record(time);
    }

    public void moved(long count) {
        moves.increment((double) count);
    }

    public void refused() {
        refusals.increment();
    }

    public synchronized void sampleMoveRate() {
        long now = System.nanoTime();
        double total = moves.count();
        movesPerSecond.set(Math.round((total - movesAtSample) * 1e9 / (double) Math.max(1, now - sampledAt)));
        movesAtSample = total;
        sampledAt = now;
    }
}
