package org.geomlr.formats.bytes;

import java.io.IOException;
import org.geomlr.engine.image.Window;

/** The values of a file's bands. Several threads may read at once. */
@FunctionalInterface
public interface Pixels {
    /** One new array for each of the bands, counted from 0, over a window that is not empty. */
    float[][] read(Window window, int[] bands) throws IOException;
}
