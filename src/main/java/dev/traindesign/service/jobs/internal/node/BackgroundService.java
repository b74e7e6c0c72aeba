package dev.traindesign.service.jobs.internal.node;

import java.util.concurrent.ScheduledExecutorService;
import org.jspecify.annotations.Nullable;
import org.springframework.context.SmartLifecycle;

/** A component whose tasks repeat for as long as the node runs. */
public abstract class BackgroundService implements SmartLifecycle {

    private final String name;
    private final int threads;
    private volatile @Nullable ScheduledExecutorService timer;

    protected BackgroundService(String name, int threads) {
        this.name = name;
        this.threads = threads;
    }

    /** Puts the tasks on the timer, with {@link BackgroundTasks#repeat}. */
    protected abstract void schedule(ScheduledExecutorService timer);

    @Override
    public void start() {
        ScheduledExecutorService started = BackgroundTasks.timer(name, threads);
        timer = started;
        schedule(started);
    }

    @Override
    public void stop() {
        ScheduledExecutorService stopping = timer;
        timer = null;
        if (stopping != null) {
            stopping.shutdown();
        }
    }

    @Override
    public boolean isRunning() {
        return timer != null;
    }
}
