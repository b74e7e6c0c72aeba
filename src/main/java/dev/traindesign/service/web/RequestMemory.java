package dev.traindesign.service.web;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Shares a part of the heap among the requests under way, so that large ones take turns instead of exhausting it. */
@Component
public final class RequestMemory extends OncePerRequestFilter {
    private static final double SHARE_OF_HEAP = 0.4;
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final Semaphore freeKilobytes;
    private final int mostKilobytes;
    private final Duration patience;

    /** Set only on a thread that is serving a request. */
    @SuppressWarnings("ThreadLocalUsage") // One instance serves the whole service.
    private final ThreadLocal<Integer> heldKilobytes = new ThreadLocal<>();

    RequestMemory() {
        this((long) (Runtime.getRuntime().maxMemory() * SHARE_OF_HEAP), PATIENCE);
    }

    RequestMemory(long bytes, Duration patience) {
        int kilobytes = (int) Math.min(Integer.MAX_VALUE, bytes / 1024);
        freeKilobytes = new Semaphore(kilobytes);
        // Estimates are for the worst case, so the largest request is let in, and small ones pass beside it.
        mostKilobytes = kilobytes - kilobytes / 10;
        this.patience = patience;
    }

    /**
     * Adds to what this thread's request holds until it ends, waiting for room and then answering 429. Call it outside
     * any transaction, or the wait would keep a connection from the requests it waits for.
     */
    public void reserve(long bytes) {
        Integer held = heldKilobytes.get();
        if (held == null) {
            return;
        }
        int wanted = (int) Math.min(mostKilobytes, held + bytes / 1024);
        if (wanted == held || freeKilobytes.tryAcquire(wanted - held)) {
            heldKilobytes.set(wanted);
            return;
        }
        // Requests that kept their shares while waiting for more would wait for each other.
        freeKilobytes.release(held);
        heldKilobytes.set(0);
        if (!await(wanted)) {
            throw ProblemException.tooManyRequests(
                    "The service is busy with other large requests. Try again shortly.", Duration.ofSeconds(10));
        }
        heldKilobytes.set(wanted);
    }

    private boolean await(int kilobytes) {
        try {
            return freeKilobytes.tryAcquire(kilobytes, patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        heldKilobytes.set(0);
        try {
            chain.doFilter(request, response);
        } finally {
            freeKilobytes.release(heldKilobytes.get());
            heldKilobytes.remove();
        }
    }
}
