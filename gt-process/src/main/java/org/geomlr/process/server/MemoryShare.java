package org.geomlr.process.server;

import java.awt.image.DataBuffer;
import java.awt.image.RenderedImage;
import java.awt.image.SampleModel;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.geomlr.geo.text.Words;

/** A request's part of {@link Setting#MEMORY_MB}, and the threads that fit in it. Closing it gives the memory back. */
public final class MemoryShare implements AutoCloseable {
    /** A tile with its margin. */
    private static final long TILE_PIXELS = 640 * 640;
    /** Planes of floats that a tile needs beside its bands, for a usual number of classes. */
    private static final int WORKING_PLANES = 64;
    /** Images with more bands are worked on in strips. */
    private static final int BANDS_AT_ONCE = 64;

    private static final long POLL_MILLIS = 100;
    private static final Object LOCK = new Object();
    private static long taken;

    private final long megabytes;
    private final int threads;

    private MemoryShare(long megabytes, int threads) {
        this.megabytes = megabytes;
        this.threads = threads;
    }

    /**
     * Takes what work on some images is estimated to need: at most half of the whole, unless one thread needs more.
     *
     * @param waiting called while other requests hold the memory; it gives up by throwing
     */
    public static MemoryShare take(List<RenderedImage> images, Runnable waiting) {
        long reading =
                megabytes(images.stream().mapToLong(MemoryShare::tileBytes).sum());
        long perThread =
                megabytes(images.stream().mapToLong(MemoryShare::workingBytes).sum());
        Setting.MEMORY_MB.require(
                reading + perThread,
                "The request needs about " + Words.number(reading + perThread) + " MB",
                "Give fewer bands or smaller tiles (SUGGESTED_TILE_SIZE of the layer)");
        long whole = Setting.MEMORY_MB.value();
        int threads = (int) Math.max(1, Math.min(Setting.THREADS.value(), (whole / 2 - reading) / perThread));
        MemoryShare share = new MemoryShare(reading + threads * perThread, threads);
        while (!share.enter(whole)) {
            waiting.run();
        }
        return share;
    }

    private boolean enter(long whole) {
        synchronized (LOCK) {
            if (taken + megabytes <= whole) {
                taken += megabytes;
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
        long pixels = Math.min(TILE_PIXELS, (long) image.getWidth() * image.getHeight());
        int bands = Math.min(BANDS_AT_ONCE, image.getSampleModel().getNumBands());
        return pixels * (bands + WORKING_PLANES) * Float.BYTES;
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
        }
    }
}
