package dev.traindesign.cli.internal.io;

import dev.traindesign.solver.Monitor;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** While it is open, Ctrl-C and SIGTERM only raise a flag; the process ends once it is closed. */
public final class StopSignal implements Monitor, AutoCloseable {
    /** A command that hangs, say on a pipe that nobody reads, must still be stoppable. */
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread hook = new Thread(this::holdExit, "interrupt");
    private volatile boolean requested;

    public StopSignal() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    @Override
    public boolean stopRequested() {
        return requested;
    }

    private void holdExit() {
        requested = true;
        try {
            if (!closed.await(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
                System.err.println("error: The command did not stop in time, and is ended without its result.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        closed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException exitHasBegun) {
            // The hook is running, and has just been let go.
        }
    }
}
