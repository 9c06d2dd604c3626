package org.geomlr.formats.http;

import java.io.InterruptedIOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How long a server is waited for.
 *
 * @param silence the longest wait for a connection or for the next bytes
 * @param firstPause the wait before the second attempt, which doubles for each further one
 */
record Timeouts(Duration silence, int attempts, Duration firstPause) {
    static final Timeouts USUAL = new Timeouts(Duration.ofSeconds(30), 7, Duration.ofMillis(250));

    private static final long LONGEST_PAUSE_SECONDS = 60;

    /** Waits after a failed attempt, counted from 1, and no less than a header {@code Retry-After} asks. */
    void pause(int attempt, @Nullable String retryAfter) throws InterruptedIOException {
        long asked = retryAfter != null && retryAfter.matches("\\d{1,9}") ? Long.parseLong(retryAfter) : 0;
        try {
            Thread.sleep(
                    Math.max(firstPause.toMillis() << (attempt - 1), 1000 * Math.min(asked, LONGEST_PAUSE_SECONDS)));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the run was stopped");
        }
    }
}
