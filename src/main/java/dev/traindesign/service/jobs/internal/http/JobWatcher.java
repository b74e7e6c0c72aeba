package dev.traindesign.service.jobs.internal.http;

import dev.traindesign.service.jobs.JobJson;
import dev.traindesign.service.jobs.internal.node.BackgroundTasks;
import dev.traindesign.service.jobs.internal.queue.Jobs;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledExecutorService;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;

/**
 * Follows jobs for the clients that wait on them. One query serves all of them and none holds a request thread. It reads
 * the database, so it sees jobs that run on any node.
 */
@Component
class JobWatcher implements SmartLifecycle {

    private static final Duration PAUSE = Duration.ofMillis(100);

    /** One client's interest in a job. No method may block. */
    interface Watch {

        UUID jobId();

        void seen(JobJson job);

        void gone();

        /** The database did not answer. */
        void unreadable(RuntimeException cause);

        /** This node is shutting down. */
        void dismiss();
    }

    private final Jobs jobs;
    private final Set<Watch> watches = ConcurrentHashMap.newKeySet();
    private volatile @Nullable ScheduledExecutorService timer;

    JobWatcher(Jobs jobs) {
        this.jobs = jobs;
    }

    void add(Watch watch) {
        watches.add(watch);
        if (!isRunning()) {
            watch.dismiss();
        }
    }

    void remove(Watch watch) {
        watches.remove(watch);
    }

    private void look() {
        List<Watch> present = List.copyOf(watches);
        if (present.isEmpty()) {
            return;
        }
        Map<UUID, JobJson> found;
        try {
            found = jobs.getAll(present.stream().map(Watch::jobId).collect(Collectors.toSet())).stream()
                    .collect(Collectors.toMap(JobJson::id, job -> job));
        } catch (RuntimeException e) {
            present.forEach(watch -> watch.unreadable(e));
            throw e;
        }
        for (Watch watch : present) {
            JobJson job = found.get(watch.jobId());
            if (job == null) {
                watch.gone();
            } else {
                watch.seen(job);
            }
        }
    }

    @Override
    public void start() {
        ScheduledExecutorService started = BackgroundTasks.timer("job-watcher", 1);
        timer = started;
        BackgroundTasks.repeat(started, PAUSE, this::look);
    }

    /** This comes before the web server's graceful shutdown, which would otherwise wait for every watcher. */
    @Override
    public void stop() {
        ScheduledExecutorService stopping = timer;
        timer = null;
        if (stopping != null) {
            stopping.shutdown();
        }
        watches.forEach(Watch::dismiss);
    }

    @Override
    public boolean isRunning() {
        return timer != null;
    }
}
