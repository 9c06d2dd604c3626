package org.geomlr.geo.compose;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.geomlr.geo.Context;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.RasterView;
import org.geomlr.geo.raster.SampleType;

/** Shows a picture with a palette as its colours, since the order of a palette means nothing. */
final class PaletteColours {
    private static final List<String> CHANNELS = List.of("red", "green", "blue");

    /** In a ramp, nearly every entry is within so many levels of the one before. */
    private static final int RAMP_STEP = 12;

    private static final int RAMP_ENTRIES = 32;

    private PaletteColours() {}

    /** The raster itself, if it has no palette, names its classes, or has a ramp that only displays a measurement. */
    static RasterSource expand(RasterSource raster, Context context) {
        List<MapClass> entries = raster.legend().classes();
        if (raster.bands().size() != 1
                || entries.isEmpty()
                || entries.stream().anyMatch(entry -> entry.isNamed() || entry.color() == MapClass.NO_COLOR)) {
            return raster;
        }
        if (isRamp(entries)) {
            return new RasterView(raster.name(), raster.grid(), raster.bands(), Legend.EMPTY, raster::read);
        }
        // A legend leaves out the entries that are black.
        float[][] levels =
                new float[CHANNELS.size()][entries.get(entries.size() - 1).code() + 1];
        for (MapClass entry : entries) {
            for (int c = 0; c < levels.length; c++) {
                levels[c][entry.code()] = level(entry, c);
            }
        }
        context.notice(raster.name() + " has a palette, and is read as its red, green and blue.");
        RasterSource indices = NoData.asNan(raster);
        return new RasterView(
                raster.name(),
                raster.grid(),
                CHANNELS.stream()
                        .map(name -> Band.of(name, SampleType.UINT8, Double.NaN))
                        .toList(),
                Legend.EMPTY,
                (window, bands) -> {
                    float[] read = indices.read(window, new int[] {0})[0];
                    return Arrays.stream(bands)
                            .mapToObj(b -> lookUp(read, levels[b]))
                            .toArray(float[][]::new);
                });
    }

    private static float[] lookUp(float[] indices, float[] levels) {
        float[] plane = new float[indices.length];
        for (int i = 0; i < plane.length; i++) {
            float index = indices[i];
            plane[i] = Float.isNaN(index) ? index : index >= 0 && index < levels.length ? levels[(int) index] : 0;
        }
        return plane;
    }

    private static boolean isRamp(List<MapClass> entries) {
        long smooth = IntStream.range(1, entries.size())
                .filter(i -> IntStream.range(0, CHANNELS.size())
                        .allMatch(c -> Math.abs(level(entries.get(i), c) - level(entries.get(i - 1), c)) <= RAMP_STEP))
                .count();
        return entries.size() >= RAMP_ENTRIES && smooth >= 0.95 * entries.size();
    }

    private static int level(MapClass entry, int channel) {
        return (entry.color() >> (16 - 8 * channel)) & 0xff;
    }
}
