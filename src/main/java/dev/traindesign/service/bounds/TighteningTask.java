package dev.traindesign.service.bounds;

import dev.traindesign.bound.LowerBound;
import dev.traindesign.bound.LowerBound.State;
import dev.traindesign.bound.Pace;
import dev.traindesign.bound.Tightening;
import dev.traindesign.model.Instance;
import dev.traindesign.service.bounds.BoundQueue.Lease;
import dev.traindesign.service.database.Outages;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One node's turn at one bound: it tightens, stores what it proves, and gives way to work that matters more. */
final class TighteningTask {
    private static final long REPORT_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

    private final Lease lease;
    private final BoundQueue queue;
    private final StoredBounds bounds;
    private final Pace pace;
    private final Duration timeLimit;
    private final BooleanSupplier mustGiveWay;
    private @Nullable LowerBound unsaved;
    private long nextReport = System.nanoTime();
    private boolean givingWay;

    TighteningTask(
            Lease lease,
            BoundQueue queue,
            StoredBounds bounds,
            Pace pace,
            Duration timeLimit,
            BooleanSupplier mustGiveWay) {
        this.lease = lease;
        this.queue = queue;
        this.bounds = bounds;
        this.pace = pace;
        this.timeLimit = timeLimit;
        this.mustGiveWay = mustGiveWay;
    }

    void take(Instance instance, long heapBytes) {
        State state = Tightening.run(instance, heapBytes, this::stopRequested, bound -> {
            unsaved = bound;
            pace.proved(bound);
        });
        save();
        if (state != State.STOP_REQUESTED) {
            queue.end(lease, pace.worked(), state);
        } else if (givingWay) {
            queue.handBack(lease, pace.worked());
        } else {
            queue.end(lease, pace.worked(), State.TIME_LIMIT);
        }
    }

    private boolean stopRequested() {
        Duration worked = pace.worked();
        if (!shouldGiveWay(worked)) {
            pace.rest(() -> shouldGiveWay(worked));
        }
        return givingWay || worked.compareTo(timeLimit) >= 0;
    }

    private boolean shouldGiveWay(Duration worked) {
        givingWay |= mustGiveWay.getAsBoolean();
        if (!givingWay && System.nanoTime() - nextReport >= 0) {
            try {
                save();
                givingWay = !queue.renew(lease, worked)
                        || (worked.compareTo(BoundQueue.FIRST_TURN) >= 0 && queue.anyWaitsForFirstTurn());
            } catch (RuntimeException e) {
                // The work goes on through an outage, and is stored after it.
                if (!Outages.isOutage(e)) {
                    throw e;
                }
            }
            nextReport = System.nanoTime() + REPORT_NANOS;
        }
        return givingWay;
    }

    private void save() {
        if (unsaved != null) {
            bounds.raise(lease.digest(), unsaved);
            unsaved = null;
        }
    }
}
