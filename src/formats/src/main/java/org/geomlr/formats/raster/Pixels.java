package org.geomlr.formats.raster;

import java.io.IOException;
import java.util.List;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.message.Notice;

/** The values of a file's bands. Several threads may read at once. */
@FunctionalInterface
public interface Pixels {
    /** One new array for each of the bands, counted from 0, over a window that is not empty. */
    float[][] read(Window window, int[] bands) throws IOException;

    /** Whole sentences on what had to be assumed about the values. */
    default List<Notice> notices() {
        return List.of();
    }

    /** Reads some of the samples that each pixel has in one plane. */
    @FunctionalInterface
    interface PlaneReader {
        void read(int plane, int[] samples, float[][] into) throws IOException;
    }

    /** Reads from a file that has all bands in one plane, or else one plane for each band. */
    static float[][] byPlane(Window window, int[] bands, int planes, PlaneReader reader) throws IOException {
        float[][] values = new float[bands.length][window.size()];
        if (planes == 1) {
            reader.read(0, bands, values);
        } else {
            for (int i = 0; i < bands.length; i++) {
                reader.read(bands[i], new int[] {0}, new float[][] {values[i]});
            }
        }
        return values;
    }
}
