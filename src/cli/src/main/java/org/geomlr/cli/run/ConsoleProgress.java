package org.geomlr.cli.run;

import java.util.concurrent.CancellationException;
import org.geomlr.engine.Progress;

/** Passes a job's progress on, and stops the job once the command's thread is interrupted. */
record ConsoleProgress(Console console, Timings timings, Thread command) implements Progress {
    @Override
    public void report(String task, double fraction) {
        if (command.isInterrupted()) {
            throw new CancellationException();
        }
        console.progress(task, Math.max(0, Math.min(1, fraction)));
    }

    @Override
    public void spent(String stage, long nanos) {
        timings.add(stage, nanos);
    }
}
