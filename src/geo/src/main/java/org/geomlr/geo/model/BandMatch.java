package org.geomlr.geo.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.geomlr.engine.Internal;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.RasterView;

/**
 * How a model reads one image. It also holds for any window or overview of that image.
 *
 * @param bands the image's band, from 0, for each of the model's
 * @param gains with the shifts, what brings each band's true values to the training image's; 1 and 0 if nothing does
 */
@Internal
public record BandMatch(int[] bands, double[] gains, double[] shifts) {
    static BandMatch of(int[] bands) {
        double[] ones = new double[bands.length];
        Arrays.fill(ones, 1);
        return new BandMatch(bands, ones, new double[bands.length]);
    }

    /** The image with the gains and shifts in its bands' scales and offsets. */
    RasterSource adjust(RasterSource image) {
        List<Band> adjusted = new ArrayList<>(image.bands());
        for (int b = 0; b < bands.length; b++) {
            Band band = adjusted.get(bands[b]);
            adjusted.set(bands[b], band.withScale(band.scale() * gains[b], band.offset() * gains[b] + shifts[b]));
        }
        return adjusted.equals(image.bands()) ? image : RasterView.of(image).withBands(adjusted);
    }
}
