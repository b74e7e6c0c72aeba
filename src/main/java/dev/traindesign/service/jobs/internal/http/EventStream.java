package dev.traindesign.service.jobs.internal.http;

import dev.traindesign.service.jobs.JobJson;
import dev.traindesign.service.jobs.internal.node.BackgroundTasks;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;

/** A stream of server-sent events about one job. A client that reads slowly misses states, and holds up no other. */
final class EventStream implements JobWatcher.Watch {

    /** Keeps proxies from closing a quiet stream, and finds the clients that have left. */
    private static final long KEEP_ALIVE_NANOS = Duration.ofSeconds(10).toNanos();

    private static final ExecutorService SENDERS = Executors.newCachedThreadPool(BackgroundTasks.daemons("job-events"));

    private final SseEmitter emitter = new SseEmitter(0L);
    private final AtomicBoolean sending = new AtomicBoolean();
    private final JobWatcher watcher;
    private final UUID jobId;
    private volatile @Nullable JobJson sent;
    private volatile long sentAt = System.nanoTime();

    private EventStream(JobWatcher watcher, UUID jobId) {
        this.watcher = watcher;
        this.jobId = jobId;
    }

    static SseEmitter open(JobWatcher watcher, JobJson job) {
        EventStream watch = new EventStream(watcher, job.id());
        watch.emitter.onCompletion(() -> watcher.remove(watch));
        watch.sent = job;
        if (watch.write(event("progress", job))) {
            watcher.add(watch);
        }
        return watch.emitter;
    }

    @Override
    public UUID jobId() {
        return jobId;
    }

    @Override
    public void seen(JobJson job) {
        if (job.status().ended()) {
            send(event("end", job), true);
        } else if (job.equals(sent)) {
            keepAlive();
        } else if (send(event("progress", job), false)) {
            sent = job;
        }
    }

    @Override
    public void gone() {
        send(event("deleted", Map.of("id", jobId)), true);
    }

    /** The search goes on meanwhile, so the stream stays open. */
    @Override
    public void unreadable(RuntimeException cause) {
        keepAlive();
    }

    @Override
    public void dismiss() {
        watcher.remove(this);
        SENDERS.execute(emitter::complete);
    }

    private void keepAlive() {
        if (System.nanoTime() - sentAt >= KEEP_ALIVE_NANOS) {
            send(SseEmitter.event().comment("waiting"), false);
        }
    }

    private static SseEmitter.SseEventBuilder event(String name, Object data) {
        return SseEmitter.event().name(name).data(data, MediaType.APPLICATION_JSON);
    }

    /** False if the last event is still on its way. The watcher will call again. */
    private boolean send(SseEmitter.SseEventBuilder event, boolean last) {
        if (!sending.compareAndSet(false, true)) {
            return false;
        }
        sentAt = System.nanoTime();
        SENDERS.execute(() -> {
            if (!write(event)) {
                watcher.remove(this);
            } else if (last) {
                dismiss();
            } else {
                sending.set(false);
            }
        });
        return true;
    }

    /** False if the client has left. */
    private boolean write(SseEmitter.SseEventBuilder event) {
        try {
            emitter.send(event);
            return true;
        } catch (IOException | IllegalStateException e) {
            return false;
        }
    }
}
