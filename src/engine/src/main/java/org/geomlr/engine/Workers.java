package org.geomlr.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** The threads that a job may use, and who follows it. Results never depend on the number of threads. */
public final class Workers {
    /** The calling thread alone, with nobody following. */
    public static final Workers SERIAL = new Workers(1, Progress.NONE);

    private static final long POLL_MILLIS = 100;

    private final int threads;
    private final Progress progress;
    private final Memory memory;

    /** The memory that a job may fill. */
    @Internal
    @FunctionalInterface
    public interface Memory {
        /** Half of the heap, for a job that has the JVM to itself. */
        Memory HEAP = (wanted, bytesPerTask) ->
                (int) Math.max(1, Math.min(wanted, Runtime.getRuntime().maxMemory() / 2 / Math.max(1, bytesPerTask)));

        /** How many tasks may run at once, from 1 to {@code wanted}. It may wait for room, or refuse the job. */
        int tasksAtOnce(int wanted, long bytesPerTask);
    }

    /**
     * Holds no thread itself: a job starts them, and none outlives it.
     *
     * @throws InputException if {@code threads} is below 1
     */
    public Workers(int threads, Progress progress) {
        this(threads, progress, Memory.HEAP);
    }

    /** For a job that shares its JVM with others. */
    @Internal
    public Workers(int threads, Progress progress, Memory memory) {
        if (threads < 1) {
            throw new InputException("The number of threads must be at least 1, not " + threads + ".");
        }
        this.threads = threads;
        this.progress = progress;
        this.memory = memory;
    }

    /** As many threads as the machine has, with nobody following. */
    public static Workers all() {
        return new Workers(Runtime.getRuntime().availableProcessors(), Progress.NONE);
    }

    @Internal
    public int threads() {
        return threads;
    }

    @Internal
    public Progress progress() {
        return progress;
    }

    /** Reports progress, which is also where a cancelled job stops. Call it in every long loop. */
    @Internal
    public void report(String task, double fraction) {
        progress.report(task, fraction);
    }

    /** Fewer threads, if the memory could not hold that many tasks of this size. */
    @Internal
    public Workers fitting(long bytesPerTask) {
        return new Workers(memory.tasksAtOnce(threads, bytesPerTask), progress, memory);
    }

    /** Runs some work and books its time to a stage. */
    @Internal
    public <T> T timed(String stage, Supplier<T> work) {
        long start = System.nanoTime();
        T result = work.get();
        progress.spent(stage, System.nanoTime() - start);
        return result;
    }

    /** Computes {@code count} results in parallel and returns them in order. */
    @Internal
    public <T> List<T> map(String task, int count, IntFunction<T> compute) {
        List<T> results = new ArrayList<>(count);
        stream(task, count, compute, results::add);
        return results;
    }

    /**
     * Computes {@code count} results in parallel and hands them to {@code sink} in order, on the calling thread. Only a
     * few are held at a time. No thread outlives the call, even if it fails.
     */
    @Internal
    public <T> void stream(String task, int count, IntFunction<T> compute, Consumer<? super T> sink) {
        if (threads == 1 || count <= 1) {
            for (int i = 0; i < count; i++) {
                stopIfInterrupted();
                report(task, i / (double) count);
                sink.accept(compute.apply(i));
            }
        } else {
            streamInParallel(task, count, compute, sink);
        }
        report(task, 1);
    }

    private <T> void streamInParallel(String task, int count, IntFunction<T> compute, Consumer<? super T> sink) {
        ExecutorService pool = Executors.newFixedThreadPool(Math.min(threads, count), Workers::daemon);
        Deque<Future<T>> pending = new ArrayDeque<>();
        try {
            int started = 0;
            for (int done = 0; done < count; done++) {
                while (started < count && pending.size() < 2 * threads) {
                    int index = started++;
                    pending.add(pool.submit(() -> compute.apply(index)));
                }
                sink.accept(await(pending.remove(), task, done / (double) count));
            }
        } finally {
            // Not interrupted: that would close the file channels that the tasks share with their caller.
            pending.forEach(future -> future.cancel(false));
            stop(pool);
        }
    }

    private <T> T await(Future<T> future, String task, double fraction) {
        while (true) {
            stopIfInterrupted();
            report(task, fraction);
            try {
                return future.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException stillWorking) {
                // Round again, so that a cancellation is noticed.
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            } catch (ExecutionException e) {
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw e.getCause() instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(e);
            }
        }
    }

    private static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The job was interrupted.");
        }
    }

    /** Waits for the running tasks, also if the caller has been interrupted: it may be about to close what they read. */
    private static void stop(ExecutorService pool) {
        pool.shutdown();
        boolean interrupted = Thread.interrupted();
        while (!pool.isTerminated()) {
            try {
                pool.awaitTermination(1, TimeUnit.HOURS);
            } catch (InterruptedException again) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "geomlr-worker");
        thread.setDaemon(true);
        return thread;
    }
}
