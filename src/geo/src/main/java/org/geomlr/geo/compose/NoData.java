package org.geomlr.geo.compose;

import java.util.Arrays;
import java.util.List;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.RasterView;
import org.geomlr.geo.raster.SampleType;
import org.geomlr.geo.scene.MissingValues;

/** Rasters in which other values mean "missing" than their files say. */
final class NoData {
    private NoData() {}

    /** The same pixels, with NaN for whatever is missing. */
    static RasterSource asNan(RasterSource raster) {
        List<MissingValues> missing =
                raster.bands().stream().map(MissingValues::of).toList();
        return declare(raster, Double.NaN).withValues((window, bands) -> {
            float[][] planes = raster.read(window, bands);
            for (int b = 0; b < bands.length; b++) {
                missing.get(bands[b]).toNan(planes[b]);
            }
            return planes;
        });
    }

    /** With this no-data value in place of the raster's own. */
    static RasterView declare(RasterSource raster, double value) {
        return RasterView.of(raster)
                .withBands(raster.bands().stream()
                        .map(band -> band.withNoData(value))
                        .toList());
    }

    /**
     * In a photograph or scan, the no-data value of one band is also a true shade of it, so a pixel is missing only
     * where all three have it. Any other raster is returned as it is.
     */
    static RasterSource ofPhotograph(RasterSource raster) {
        List<Band> bands = raster.bands();
        if (!isPhotograph(bands) || bands.stream().allMatch(band -> Double.isNaN(band.noData()))) {
            return raster;
        }
        float red = (float) bands.get(0).noData();
        float green = (float) bands.get(1).noData();
        float blue = (float) bands.get(2).noData();
        return declare(raster, Double.NaN).withValues((window, wanted) -> {
            float[][] all = raster.read(window, new int[] {0, 1, 2});
            for (int i = 0; i < window.size(); i++) {
                if (all[0][i] == red && all[1][i] == green && all[2][i] == blue) {
                    all[0][i] = Float.NaN;
                    all[1][i] = Float.NaN;
                    all[2][i] = Float.NaN;
                }
            }
            return Arrays.stream(wanted).mapToObj(b -> all[b].clone()).toArray(float[][]::new);
        });
    }

    /** Three bands of 8 bits in one file, with none of what marks a measurement. */
    private static boolean isPhotograph(List<Band> bands) {
        return bands.size() == 3
                && bands.stream()
                        .allMatch(band -> band.type() == SampleType.UINT8
                                && Double.isNaN(band.wavelength())
                                && band.scale() == 1);
    }
}
