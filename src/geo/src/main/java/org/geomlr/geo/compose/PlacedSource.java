package org.geomlr.geo.compose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.raster.BandStack;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.RasterView;
import org.jspecify.annotations.Nullable;

/**
 * A source on the image's grid.
 *
 * @param bands all its bands, with NaN beyond its edges
 * @param cover the window outside which it has nothing
 */
record PlacedSource(
        RasterSource bands, Window cover, @Nullable RasterSource cloud) {
    /** Takes each raster that had to be resampled. */
    interface Listener {
        void resampled(RasterSource raster, Resampling method);
    }

    static PlacedSource of(ImageSource source, Grid grid, Window cover, boolean masked, Listener listener) {
        List<RasterSource> parts = new ArrayList<>();
        for (RasterSource raster : source.rasters()) {
            Resampling.Content content =
                    raster.legend().size() > 0 ? Resampling.Content.CLASSES : Resampling.Content.MEASUREMENTS;
            Resampling.Result result = Resampling.onto(grid, cover, raster, content);
            if (result.method() != Resampling.NONE) {
                listener.resampled(raster, result.method());
            }
            parts.add(result.raster());
        }
        RasterSource bands = BandStack.of(parts);
        RasterSource mask = source.cloudMask();
        if (mask == null || !masked) {
            return new PlacedSource(bands, cover, null);
        }
        RasterSource cloud = Resampling.onto(grid, cover, NoData.declare(mask, Double.NaN), Resampling.Content.MASK)
                .raster();
        return new PlacedSource(bands, cover, cloud);
    }

    /** The bands, with NaN under cloud. */
    RasterSource raster() {
        RasterSource mask = cloud;
        return mask == null
                ? bands
                : RasterView.of(bands).withValues((window, wanted) -> clear(bands, mask, window, wanted));
    }

    /** The indices of a window's pixels that have data under cloud. A mask may also cover the fill. */
    BitSet clouded(Window window) {
        BitSet clouded = cloud == null || window.intersect(cover).isEmpty() ? new BitSet() : clouded(cloud, window);
        if (!clouded.isEmpty()) {
            float[] first = NoData.asNan(bands).read(window, new int[] {0})[0];
            IntStream.range(0, first.length).filter(i -> Float.isNaN(first[i])).forEach(clouded::clear);
        }
        return clouded;
    }

    private static BitSet clouded(RasterSource cloud, Window window) {
        float[] mask = cloud.read(window, new int[] {0})[0];
        BitSet clouded = new BitSet(mask.length);
        for (int i = 0; i < mask.length; i++) {
            if (Math.abs(mask[i]) > 0) {
                clouded.set(i);
            }
        }
        return clouded;
    }

    private static float[][] clear(RasterSource bands, RasterSource cloud, Window window, int[] wanted) {
        BitSet clouded = clouded(cloud, window);
        if (clouded.cardinality() == window.size()) {
            return RasterView.blank(window, wanted.length);
        }
        float[][] planes = bands.read(window, wanted);
        for (int from = clouded.nextSetBit(0); from >= 0; ) {
            int to = clouded.nextClearBit(from);
            for (float[] plane : planes) {
                Arrays.fill(plane, from, to, Float.NaN);
            }
            from = clouded.nextSetBit(to);
        }
        return planes;
    }
}
