package org.geomlr.cli.label;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Counts changes, so that a page can wait for the next one. */
final class Changes {
    private long count;

    synchronized void add() {
        count++;
        notifyAll();
    }

    synchronized long count() {
        return count;
    }

    /** Returns once the count is other than {@code seen}, or the time is up. */
    synchronized void await(long seen, Duration limit) {
        long end = System.nanoTime() + limit.toNanos();
        try {
            for (long left = limit.toNanos(); count == seen && left > 0; left = end - System.nanoTime()) {
                TimeUnit.NANOSECONDS.timedWait(this, left);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
