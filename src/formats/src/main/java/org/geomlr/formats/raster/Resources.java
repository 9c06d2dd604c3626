package org.geomlr.formats.raster;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.geomlr.formats.bytes.Faults;
import org.geomlr.geo.raster.RasterSource;

/** The open files of one raster, which are closed together. */
public final class Resources implements AutoCloseable {
    private final Deque<Closeable> held = new ArrayDeque<>();

    /** Opens a raster that will own the resources. */
    @FunctionalInterface
    public interface Opener {
        RasterSource open(Resources resources) throws IOException;
    }

    private Resources() {}

    /** Runs an opener; if it fails, closes what it had opened and reports the failure as the named file's. */
    public static RasterSource open(String name, Opener opener) {
        Resources resources = new Resources();
        try {
            return opener.open(resources);
        } catch (IOException e) {
            resources.close();
            throw Faults.unreadable(name, e);
        } catch (RuntimeException e) {
            resources.close();
            throw e;
        }
    }

    public synchronized <T extends Closeable> T add(T resource) {
        held.push(resource);
        return resource;
    }

    @Override
    public synchronized void close() {
        while (!held.isEmpty()) {
            try {
                held.pop().close();
            } catch (IOException e) {
                // Nothing was written, so nothing is lost.
            }
        }
    }
}
