package org.geomlr.process.server;

import java.awt.image.DataBuffer;
import java.awt.image.RenderedImage;
import java.awt.image.SampleModel;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Tiling;
import org.geomlr.geo.text.Words;

/**
 * A request's part of {@link Setting#MEMORY_MB}, and the threads that fit in it. It starts from what the images need,
 * and grows when the job knows its classes. Closing it gives the memory back.
 */
public final class MemoryShare implements Workers.Memory, AutoCloseable {
    /** A tile with its margin. */
    private static final long TILE_PIXELS = 640 * 640;
    /** Planes of floats that learning needs beside the bands. */
    private static final int WORKING_PLANES = 64;
    /** Images with more bands are worked on in strips. */
    private static final int BANDS_AT_ONCE = 64;
    /** More threads than one may bring a request to this part of the whole. Two jobs then leave room for map tiles. */
    private static final double MOST_OF_ONE = 0.375;

    private static final long POLL_MILLIS = 100;
    private static final Object LOCK = new Object();
    private static long taken;

    private final long reading;
    /** How much of a full tile the images fill, up to 1. */
    private final double filled;

    private final Runnable waiting;
    private long megabytes;
    private int threads;

    private MemoryShare(long reading, double filled, Runnable waiting) {
        this.filled = filled;
        this.reading = reading;
        this.waiting = waiting;
    }

    /**
     * Takes what work on some images is estimated to need.
     *
     * @param waiting called while other requests hold the memory; it gives up by throwing
     */
    public static MemoryShare take(List<RenderedImage> images, int mostThreads, Runnable waiting) {
        MemoryShare share = new MemoryShare(
                megabytes(images.stream().mapToLong(MemoryShare::tileBytes).sum()),
                Math.min(
                        1,
                        images.stream()
                                        .mapToDouble(image -> (double) image.getWidth() * image.getHeight())
                                        .sum()
                                / Tiling.SIDE
                                / Tiling.SIDE),
                waiting);
        share.threads = share.tasksAtOnce(
                mostThreads,
                images.stream().mapToLong(MemoryShare::workingBytes).sum());
        return share;
    }

    @Override
    public synchronized int tasksAtOnce(int wanted, long bytesPerTask) {
        long perTask = megabytes((long) (filled * bytesPerTask));
        Setting.MEMORY_MB.require(
                reading + perTask,
                "The request needs about " + Words.number(reading + perTask) + " MB",
                "Give fewer classes, fewer bands or smaller tiles (SUGGESTED_TILE_SIZE of the layer)");
        long whole = Setting.MEMORY_MB.value();
        int tasks = (int) Math.max(1, Math.min(wanted, (MOST_OF_ONE * whole - reading) / perTask));
        long needed = reading + tasks * perTask;
        if (needed > megabytes) {
            // All is given back first, so that two requests that both grow cannot wait for each other.
            close();
            while (!enter(needed, whole)) {
                waiting.run();
            }
        }
        return tasks;
    }

    private boolean enter(long needed, long whole) {
        synchronized (LOCK) {
            if (taken + needed <= whole) {
                taken += needed;
                megabytes = needed;
                return true;
            }
        }
        try {
            Thread.sleep(POLL_MILLIS);
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The job was interrupted.");
        }
    }

    private static long tileBytes(RenderedImage image) {
        SampleModel samples = image.getSampleModel();
        long values = (long) image.getTileWidth() * image.getTileHeight() * samples.getNumBands();
        return values * DataBuffer.getDataTypeSize(samples.getDataType()) / Byte.SIZE;
    }

    private static long workingBytes(RenderedImage image) {

        int bands = Math.min(BANDS_AT_ONCE, image.getSampleModel().getNumBands());
        return TILE_PIXELS * (bands + WORKING_PLANES) * Float.BYTES;
    }

    private static long megabytes(long bytes) {
        return (bytes >> 20) + 1;
    }

    public int threads() {
        return threads;
    }

    @Override
    public void close() {
        synchronized (LOCK) {
            taken -= megabytes;
            megabytes = 0;
        }
    }
}
