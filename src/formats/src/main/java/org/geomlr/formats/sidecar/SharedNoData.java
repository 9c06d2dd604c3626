package org.geomlr.formats.sidecar;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.message.Notice;
import org.geomlr.formats.raster.Pixels;

/**
 * GDAL's {@code NODATA_VALUES}: a pixel is missing where all bands at once have their value, as pure black has.
 *
 * @param values one a band
 */
record SharedNoData(Pixels pixels, float[] values) implements Pixels {
    @Override
    public float[][] read(Window window, int[] bands) throws IOException {
        float[][] all = pixels.read(window, IntStream.range(0, values.length).toArray());
        for (int i = 0; i < window.size(); i++) {
            int equal = 0;
            while (equal < values.length && all[equal][i] == values[equal]) {
                equal++;
            }
            for (int band = 0; equal == values.length && band < values.length; band++) {
                all[band][i] = Float.NaN;
            }
        }
        return IntStream.of(bands).mapToObj(band -> all[band].clone()).toArray(float[][]::new);
    }

    @Override
    public List<Notice> notices() {
        return pixels.notices();
    }
}
