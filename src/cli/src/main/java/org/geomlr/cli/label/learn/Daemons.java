package org.geomlr.cli.label.learn;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.geomlr.cli.run.Failures;

/** Background threads that do not keep the program alive. */
final class Daemons {
    private Daemons() {}

    static ThreadFactory named(String name) {
        return work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        };
    }

    /** Puts a failure into words for the page. With {@code --debug}, the log gets its trace. */
    static String explain(Throwable failure) {
        Logger.getLogger(Daemons.class.getName()).log(Level.INFO, "Background work failed.", failure);
        return Failures.message(failure);
    }

    /** Waits for work that stops by itself once its pool is shut down. An interrupt would close the image's files. */
    static void stop(ExecutorService pool) {
        pool.shutdown();
        try {
            pool.awaitTermination(1, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
