package dev.traindesign.service.bounds;

import dev.traindesign.bound.LowerBound.State;
import dev.traindesign.bound.Pace;
import dev.traindesign.bound.Tightening;
import dev.traindesign.model.Instance;
import dev.traindesign.service.bounds.BoundQueue.Lease;
import dev.traindesign.service.database.Outages;
import dev.traindesign.service.instances.InstanceSummaryJson;
import dev.traindesign.service.instances.Instances;
import dev.traindesign.service.jobs.Capacity;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;

/** This node's one thread for bounds. It takes its heap from the searches' allowance, and yields both to them. */
@Component
class BoundWorker implements SmartLifecycle {
    private static final Logger LOG = LoggerFactory.getLogger(BoundWorker.class);
    private static final Duration POLLING = Duration.ofMillis(250);
    private static final Duration SWEEPING = Duration.ofMinutes(10);
    private static final Duration SHUTDOWN_PATIENCE = Duration.ofSeconds(3);
    /** An instance that brings down every node that tries it must not be tried for ever. */
    private static final int MOST_ATTEMPTS = 5;

    private final BoundSettings settings;
    private final BoundQueue queue;
    private final StoredBounds bounds;
    private final Instances instances;
    private final Capacity capacity;
    private volatile @Nullable Thread thread;

    BoundWorker(BoundSettings settings, BoundQueue queue, StoredBounds bounds, Instances instances, Capacity capacity) {
        this.settings = settings;
        this.queue = queue;
        this.bounds = bounds;
        this.instances = instances;
        this.capacity = capacity;
    }

    @Override
    public void start() {
        if (settings.tightensHere()) {
            Thread started = new Thread(this::work, "bounds");
            started.setDaemon(true);
            thread = started;
            started.start();
        }
    }

    private void work() {
        long nextSweep = System.nanoTime();
        while (!stopping()) {
            boolean worked = false;
            try {
                if (System.nanoTime() - nextSweep >= 0) {
                    nextSweep = System.nanoTime() + SWEEPING.toNanos();
                    bounds.sweep();
                }
                worked = !capacity.jobsAreWaiting()
                        && queue.claim().map(this::takeTurn).orElse(false);
            } catch (RuntimeException | OutOfMemoryError e) {
                // The lease runs out, and the bound is tried again.
                if (!Outages.isOutage(e) && !stopping()) {
                    LOG.warn("Tightening a bound failed", e);
                }
            }
            if (!worked) {
                LockSupport.parkNanos(POLLING.toNanos());
            }
        }
    }

    /** False if the bound had to be left for now. */
    private boolean takeTurn(Lease lease) {
        if (lease.attempts() > MOST_ATTEMPTS) {
            queue.end(lease, Duration.ZERO, State.FAILED);
            return true;
        }
        Optional<InstanceSummaryJson> found =
                Optional.ofNullable(lease.instanceId()).flatMap(instances::find);
        if (found.isPresent()) {
            InstanceSummaryJson sizes = found.get();
            long wanted = Tightening.heapBytes(sizes.linkCount(), sizes.crewSegmentCount(), sizes.blockCount());
            long heapBytes = Math.min(wanted, capacity.heapBytes() / 2);
            Optional<Capacity.Reservation> reservation = capacity.tryReserveHeap(heapBytes);
            if (reservation.isPresent()) {
                try {
                    tighten(lease, sizes, heapBytes);
                    return true;
                } finally {
                    reservation.get().close();
                }
            }
        }
        queue.handBack(lease, Duration.ZERO);
        return false;
    }

    private void tighten(Lease lease, InstanceSummaryJson sizes, long heapBytes) {
        Instance instance = instances.load(sizes.id());
        Pace pace = new Pace(capacity::searchesHoldEveryCore, capacity.cores(), sizes.blockCount());
        new TighteningTask(
                        lease,
                        queue,
                        bounds,
                        pace,
                        settings.boundTimeLimit(),
                        () -> stopping() || capacity.jobsAreWaiting())
                .take(instance, heapBytes);
    }

    private boolean stopping() {
        return !Thread.currentThread().equals(thread);
    }

    @Override
    public void stop() {
        Thread stopped = thread;
        thread = null;
        if (stopped != null) {
            LockSupport.unpark(stopped);
            try {
                stopped.join(SHUTDOWN_PATIENCE.toMillis());
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    @Override
    public boolean isRunning() {
        return thread != null;
    }
}
