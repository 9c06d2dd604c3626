package org.geomlr.process.run;

import org.geomlr.engine.Progress;

/**
 * A request's leave to work.
 *
 * @param progress what the job reports to, which stops it when its time is over
 * @param end called once, however the request ends
 */
public record Turn(int threads, Progress progress, Runnable end) implements AutoCloseable {
    @Override
    public void close() {
        end.run();
    }
}
