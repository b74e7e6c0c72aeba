package dev.traindesign.service.jobs;

import dev.traindesign.service.jobs.internal.node.ResourceAllocator;
import java.util.Optional;

/** This node's cores and heap, as work other than a job sees them. */
public final class Capacity {
    private final ResourceAllocator allocator;

    Capacity(ResourceAllocator allocator) {
        this.allocator = allocator;
    }

    /** The cores that searches may use together, and so the most threads that one may ask for. */
    public int cores() {
        return allocator.cores();
    }

    /** The heap that searches and reservations may use together. */
    public long heapBytes() {
        return allocator.heapBytes();
    }

    /** Whether other work would take its time from a search that still gains. Only reads flags. */
    public boolean searchesHoldEveryCore() {
        return allocator.searchesHoldEveryCore();
    }

    /** Whether a job is held up here for want of cores or heap. Only reads a flag. */
    public boolean jobsAreWaiting() {
        return allocator.jobsAreWaiting();
    }

    /** Sets heap aside for work other than a job, if it is free and no job waits. */
    public Optional<Reservation> tryReserveHeap(long bytes) {
        return allocator.tryReserveHeap(bytes).map(Reservation::new);
    }

    /** Heap that is set aside until this is closed. */
    @SuppressWarnings("ClassCanBeStatic") // It was released as an inner class.
    public final class Reservation implements AutoCloseable {
        private final ResourceAllocator.Reservation held;

        private Reservation(ResourceAllocator.Reservation held) {
            this.held = held;
        }

        @Override
        public void close() {
            held.close();
        }
    }
}
