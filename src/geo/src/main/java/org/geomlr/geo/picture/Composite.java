package org.geomlr.geo.picture;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.geomlr.engine.image.Tile;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.scene.Scene;

/** Three bands stretched into red, green and blue, each from its 2nd to its 98th percentile. */
public record Composite(float[] low, float[] high) {
    private static final double[] TRUE_COLOUR_NANOMETRES = {650, 555, 475};
    private static final double CLIPPED = 0.02;

    /** A multispectral image has up to this many bands, usually starting with blue, green and red. */
    private static final int MULTISPECTRAL = 16;

    /** The bands of the source, from 0, that come nearest to true colour. */
    public static int[] choose(Scene scene) {
        int[] used = scene.sourceBands();
        List<Band> all = scene.source().bands();
        int n = used.length;
        if (Arrays.stream(used).allMatch(band -> Double.isFinite(all.get(band).wavelength()))) {
            int[] nearest = Arrays.stream(TRUE_COLOUR_NANOMETRES)
                    .mapToInt(target -> Arrays.stream(used)
                            .boxed()
                            .min(Comparator.comparingDouble(
                                    band -> Math.abs(all.get(band).wavelength() - target)))
                            .orElseThrow())
                    .toArray();
            if (Arrays.stream(nearest).distinct().count() == 3) {
                return nearest;
            }
        }
        if (n <= 3) {
            return new int[] {used[0], used[n / 2], used[n - 1]};
        }
        // An imaging spectrometer usually spans 400 to 2,500 nm.
        return n <= MULTISPECTRAL
                ? new int[] {used[2], used[1], used[0]}
                : new int[] {used[n * 14 / 100], used[n * 9 / 100], used[n * 4 / 100]};
    }

    /** The stretch that suits a sample of three planes. */
    public static Composite fit(Tile sample) {
        float[] low = new float[3];
        float[] high = new float[3];
        for (int c = 0; c < 3; c++) {
            float[] plane = sample.planes()[c];
            double[] sorted = IntStream.range(0, plane.length)
                    .filter(i -> sample.valid()[i])
                    .mapToDouble(i -> plane[i])
                    .sorted()
                    .toArray();
            int clipped = (int) (CLIPPED * sorted.length);
            low[c] = sorted.length == 0 ? 0 : (float) sorted[clipped];
            high[c] = sorted.length == 0 ? 1 : (float) sorted[sorted.length - 1 - clipped];
        }
        return new Composite(low, high);
    }

    /** Missing pixels are clear. */
    public Picture paint(Tile tile) {
        int[] argb = new int[tile.window().size()];
        for (int i = 0; i < argb.length; i++) {
            int color = Picture.OPAQUE;
            for (int c = 0; c < 3; c++) {
                int level = Math.round(255 * (tile.planes()[c][i] - low[c]) / (high[c] - low[c]));
                color |= Math.max(0, Math.min(255, level)) << (16 - 8 * c);
            }
            argb[i] = tile.valid()[i] ? color : 0;
        }
        return new Picture(tile.window().width(), tile.window().height(), argb);
    }
}
