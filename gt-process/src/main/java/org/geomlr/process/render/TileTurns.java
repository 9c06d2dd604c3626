package org.geomlr.process.render;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Progress;
import org.geomlr.process.run.Turn;
import org.geomlr.process.server.GeoServerWms;
import org.geomlr.process.server.Setting;

/** Lets a few maps be drawn at once, each by one thread, in the order in which they came and for a limited time. */
public final class TileTurns {
    private static final long POLL_MILLIS = 50;
    private static final Object LOCK = new Object();
    private static final Deque<Thread> WAITING = new ArrayDeque<>();
    private static int atWork;

    private TileTurns() {}

    /** Waits for a turn. The time spent waiting counts. */
    public static Turn take(Progress listener) {
        long own = Setting.MAX_RENDER_SECONDS.value();
        long seconds = Math.min(own, GeoServerWms.seconds().orElse(Integer.MAX_VALUE));
        String limit = seconds + " s that "
                + (seconds == own ? Setting.MAX_RENDER_SECONDS.key() : "the maximum rendering time of the WMS")
                + " allows";
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
        enter(() -> {
            listener.report("Waiting for other maps", 0);
            if (System.nanoTime() - end > 0) {
                throw new InputException("The server is busy with other maps, and this one could not start in the "
                        + limit + ". Try again later, or ask the administrator to cache the layer or to raise "
                        + Setting.MAX_RENDER_TILES.key() + ".");
            }
        });
        Progress timed = (task, fraction) -> {
            listener.report(task, fraction);
            if (System.nanoTime() - end > 0) {
                throw new InputException("This map was not finished in the " + limit + ". Try again, ask for a smaller"
                        + " picture, or ask the administrator to give the layer overviews.");
            }
        };
        return new Turn(1, timed, TileTurns::leave);
    }

    private static void enter(Runnable waiting) {
        Thread thread = Thread.currentThread();
        long most = Setting.MAX_RENDER_TILES.value();
        synchronized (LOCK) {
            WAITING.add(thread);
            try {
                while (atWork >= most || !thread.equals(WAITING.peek())) {
                    LOCK.wait(POLL_MILLIS);
                    waiting.run();
                }
                atWork++;
            } catch (InterruptedException e) {
                thread.interrupt();
                throw new CancellationException("The job was interrupted.");
            } finally {
                WAITING.remove(thread);
                LOCK.notifyAll();
            }
        }
    }

    private static void leave() {
        synchronized (LOCK) {
            atWork--;
            LOCK.notifyAll();
        }
    }
}
