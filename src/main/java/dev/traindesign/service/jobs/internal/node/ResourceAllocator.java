package dev.traindesign.service.jobs.internal.node;

import dev.traindesign.bound.SearchActivity;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;

/**
 * Shares out one node's cores and heap. Jobs are admitted in order of arrival, once the least they need is there. The
 * cores left over go evenly to those that can use more, and are taken back when another job arrives.
 */
public final class ResourceAllocator {
    private final int cores;
    private final long heapBytes;
    private final List<Share> admitted = new ArrayList<>();
    private final Deque<Share> waiting = new ArrayDeque<>();
    private Consumer<Boolean> roomListener = room -> {};
    private long reservedBytes;
    /** Those of the searches, while they hold every core. */
    private volatile List<SearchActivity> holdingEveryCore = List.of();

    private volatile boolean jobsWaiting;

    /** What a job needs: between so many threads, and so much heap when it has the most. */
    public record Demand(int leastThreads, int mostThreads, long heapBytes) {}

    public ResourceAllocator(int cores, long heapBytes) {
        this.cores = cores;
        this.heapBytes = heapBytes;
    }

    /** The cores that searches may use together, and so the most threads that one may ask for. */
    public int cores() {
        return cores;
    }

    /** The heap that searches and reservations may use together. */
    public long heapBytes() {
        return heapBytes;
    }

    /** Whether other work would take its time from a search that still gains. Only reads flags. */
    public boolean searchesHoldEveryCore() {
        return holdingEveryCore.stream().anyMatch(search -> !search.hasStalled());
    }

    /** Whether a job is held up here for want of cores or heap. Only reads a flag. */
    public boolean jobsAreWaiting() {
        return jobsWaiting;
    }

    /** Sets heap aside for work other than a job, if it is free and no job waits. */
    public synchronized Optional<Reservation> tryReserveHeap(long bytes) {
        if (!waiting.isEmpty() || bytes > freeBytes()) {
            return Optional.empty();
        }
        reservedBytes += bytes;
        return Optional.of(new Reservation(bytes));
    }

    private long freeBytes() {
        return heapBytes - reservedBytes - sum(share -> share.heapBytes);
    }

    synchronized int jobsAdmitted() {
        return admitted.size();
    }

    /** Tells the listener, after every change, whether one more job could start now. */
    public synchronized void onRoom(Consumer<Boolean> listener) {
        roomListener = listener;
    }

    /** Joins the line. The caller must close the share, admitted or not. */
    public synchronized Share request(Demand demand) {
        Share share = new Share(demand);
        waiting.add(share);
        rebalance();
        return share;
    }

    /** Whether every core is promised to a job that cannot give it up. */
    synchronized boolean full() {
        return sum(share -> share.least) >= cores;
    }

    synchronized int threadsInUse() {
        return (int) sum(share -> share.held);
    }

    private long sum(ToLongFunction<Share> figure) {
        return admitted.stream().mapToLong(figure).sum();
    }

    private boolean fits(Share next) {
        return sum(share -> share.least) + next.least <= cores && next.heapBytes <= freeBytes();
    }

    private void rebalance() {
        while (!waiting.isEmpty() && fits(waiting.element())) {
            admitted.add(waiting.remove());
        }
        int[] threads = admitted.stream().mapToInt(share -> share.least).toArray();
        int spare = cores - Arrays.stream(threads).sum();
        for (int round = 1; round < cores && spare > 0; round++) {
            for (int i = 0; i < threads.length && spare > 0; i++) {
                if (threads[i] < admitted.get(i).most) {
                    threads[i]++;
                    spare--;
                }
            }
        }
        for (int i = 0; i < threads.length; i++) {
            admitted.get(i).due = threads[i];
        }
        holdingEveryCore = spare == 0 ? admitted.stream().map(Share::activity).toList() : List.of();
        jobsWaiting = !waiting.isEmpty();
        notifyAll();
        roomListener.accept(waiting.isEmpty() && !full());
    }

    /** Heap that is set aside until this is closed. */
    public final class Reservation implements AutoCloseable {

        private long bytes;

        private Reservation(long bytes) {
            this.bytes = bytes;
        }

        @Override
        public void close() {
            synchronized (ResourceAllocator.this) {
                reservedBytes -= bytes;
                bytes = 0;
                rebalance();
            }
        }
    }

    /** One job's part of the node. */
    public final class Share implements AutoCloseable {
        private final int least;
        private final int most;
        private final long heapBytes;
        private final SearchActivity activity = new SearchActivity();
        private volatile int due;
        private int held;

        private Share(Demand demand) {
            // A job accepted by a larger node may ask for more cores than there are here: it then runs alone.
            least = Math.min(demand.leastThreads(), cores);
            most = Math.min(demand.mostThreads(), cores);
            heapBytes = demand.heapBytes();
        }

        /** Waits for admission, for at most about this long. */
        public boolean awaitAdmission(Duration patience) throws InterruptedException {
            long deadline = System.nanoTime() + patience.toNanos();
            synchronized (ResourceAllocator.this) {
                while (due == 0 && deadline - System.nanoTime() > 0) {
                    TimeUnit.NANOSECONDS.timedWait(ResourceAllocator.this, deadline - System.nanoTime());
                }
                return due > 0;
            }
        }

        public SearchActivity activity() {
            return activity;
        }

        /** The threads that the job should be using now. */
        public int due() {
            return due;
        }

        /** Gives up the threads held, then waits until those that are due have been given up by others. */
        public int take() throws InterruptedException {
            synchronized (ResourceAllocator.this) {
                held = 0;
                ResourceAllocator.this.notifyAll();
                while (threadsInUse() + due > cores) {
                    ResourceAllocator.this.wait();
                }
                held = due;
                return held;
            }
        }

        @Override
        public void close() {
            synchronized (ResourceAllocator.this) {
                waiting.remove(this);
                admitted.remove(this);
                rebalance();
            }
        }
    }
}
