package dev.traindesign.service.jobs.internal.node;

import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/** Work that a node repeats in the background. */
public final class BackgroundTasks {

    private static final Logger LOG = LoggerFactory.getLogger(BackgroundTasks.class);

    private BackgroundTasks() {}

    public static ScheduledExecutorService timer(String name, int threads) {
        return Executors.newScheduledThreadPool(threads, daemons(name));
    }

    public static CustomizableThreadFactory daemons(String name) {
        CustomizableThreadFactory factory = new CustomizableThreadFactory(name + "-");
        factory.setDaemon(true);
        return factory;
    }

    /** A task that fails, as all do while the database is away, is logged once and goes on being tried. */
    public static void repeat(ScheduledExecutorService timer, Duration pause, Runnable task) {
        AtomicBoolean failing = new AtomicBoolean();
        Future<?> unused = timer.scheduleWithFixedDelay(
                () -> {
                    try {
                        task.run();
                        failing.set(false);
                    } catch (RuntimeException | OutOfMemoryError e) {
                        if (!failing.getAndSet(true) && !timer.isShutdown()) {
                            LOG.warn("A background task failed, and will be tried again: {}", e.toString());
                        }
                    }
                },
                0,
                pause.toMillis(),
                TimeUnit.MILLISECONDS);
    }
}
