package dev.traindesign.service.jobs.internal.http;

import dev.traindesign.service.jobs.JobJson;
import dev.traindesign.service.jobs.internal.node.BackgroundService;
import dev.traindesign.service.jobs.internal.node.BackgroundTasks;
import dev.traindesign.service.jobs.internal.queue.Jobs;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ScheduledExecutorService;
import java.util.stream.Collectors;
import org.springframework.boot.tomcat.autoconfigure.TomcatServerProperties;
import org.springframework.stereotype.Component;

/**
 * Follows jobs for the clients that wait on them. One query serves all of them and none holds a request thread. It reads
 * the database, so it sees jobs that run on any node.
 */
@Component
class JobWatcher extends BackgroundService {

    private static final Duration PAUSE = Duration.ofMillis(100);
    private static final int MOST_WATCHES = 2000;

    /** One client's interest in a job. No method may block. */
    interface Watch {

        UUID jobId();

        void seen(JobJson job);

        void gone();

        /** The database did not answer. */
        void unreadable(RuntimeException cause);

        /** This node is shutting down, or needs the connection for a later client. */
        void dismiss();
    }

    private final Jobs jobs;
    private final int mostWatches;

    /** Oldest first. */
    private final Set<Watch> watches = new LinkedHashSet<>();

    JobWatcher(Jobs jobs, TomcatServerProperties tomcat) {
        super("job-watcher", 1);
        this.jobs = jobs;
        int connections = tomcat.getMaxConnections();
        mostWatches = connections < 0 ? MOST_WATCHES : Math.max(1, Math.min(MOST_WATCHES, connections / 2));
    }

    /**
     * A client that has left cannot be told from one that waits, and keeps its connection. So watches get half the
     * connections at most, and the oldest gives way: refusing the newest would let the absent lock out the present.
     */
    void add(Watch watch) {
        admit(watch).ifPresent(Watch::dismiss);
        if (!isRunning()) {
            watch.dismiss();
        }
    }

    /** Returns the watch that had to give way. */
    private synchronized Optional<Watch> admit(Watch watch) {
        watches.add(watch);
        Optional<Watch> oldest = watches.size() > mostWatches ? watches.stream().findFirst() : Optional.empty();
        oldest.ifPresent(watches::remove);
        return oldest;
    }

    synchronized void remove(Watch watch) {
        watches.remove(watch);
    }

    private synchronized List<Watch> present() {
        return List.copyOf(watches);
    }

    private void look() {
        List<Watch> present = present();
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
    protected void schedule(ScheduledExecutorService timer) {
        BackgroundTasks.repeat(timer, PAUSE, this::look);
    }

    /** This comes before the web server's graceful shutdown, which would otherwise wait for every watcher. */
    @Override
    public void stop() {
        super.stop();
        present().forEach(Watch::dismiss);
    }
}
