package dev.traindesign.service.jobs.internal.worker;

import java.time.Duration;
import java.util.function.LongSupplier;

/**
 * Tells a dead node from a database that was away. After an outage every heartbeat is stale, though the searches behind
 * them live on, so nothing is declared dead until they have had time to beat again.
 */
final class OutageDetector {
    private final LongSupplier nanoClock;
    private final long longestGap;
    private final long grace;
    private boolean contacted;
    private long lastContact;
    private long graceEnds;

    /** @param longestGap the longest time between contacts that is not an outage */
    OutageDetector(LongSupplier nanoClock, Duration longestGap, Duration grace) {
        this.nanoClock = nanoClock;
        this.longestGap = longestGap.toNanos();
        this.grace = grace.toNanos();
        lastContact = nanoClock.getAsLong();
        graceEnds = lastContact;
    }

    /** Notes that the database has just answered. A slow start is no outage: the node's own lost jobs are waiting. */
    synchronized void contact() {
        long now = nanoClock.getAsLong();
        if (contacted && now - lastContact > longestGap) {
            graceEnds = now + grace;
        }
        contacted = true;
        lastContact = now;
    }

    /** Whether the database has answered of late. */
    synchronized boolean inContact() {
        return nanoClock.getAsLong() - lastContact <= longestGap;
    }

    /** Whether a heartbeat that was just read as stale means a dead node. */
    synchronized boolean staleMeansDead() {
        contact();
        return lastContact - graceEnds >= 0;
    }
}
