package org.geomlr.geo.scene;

import java.util.Arrays;
import java.util.List;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.image.Tile;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.SampleType;
import org.jspecify.annotations.Nullable;

/** Some bands of a raster as the engine sees them: true values, and one rule for missing pixels. */
public final class Scene implements Image {
    /** A scene with no more values than this is read once and kept. */
    private static final long KEPT_VALUES = 8 << 20;

    private final RasterSource source;
    private final int[] bands;
    private final List<Band> described;
    private final boolean photograph;
    private @Nullable Tile whole;

    /** From the bands to use, counted from 0. */
    public Scene(RasterSource source, int[] bands) {
        List<Band> all = source.bands();
        this.source = source;
        this.bands = bands.clone();
        this.described = Arrays.stream(bands).mapToObj(all::get).toList();
        this.photograph = all.size() == 3 && all.stream().allMatch(band -> band.type() == SampleType.UINT8);
    }

    public RasterSource source() {
        return source;
    }

    public Grid grid() {
        return source.grid();
    }

    /** The bands in use, counted from 0 in the source. */
    public int[] sourceBands() {
        return bands.clone();
    }

    @Override
    public Window bounds() {
        return source.grid().bounds();
    }

    @Override
    public int bands() {
        return bands.length;
    }

    @Override
    public Tile read(Window window) {
        return (long) grid().width() * grid().height() * bands.length <= KEPT_VALUES
                ? whole().crop(window)
                : load(window);
    }

    private synchronized Tile whole() {
        if (whole == null) {
            whole = load(bounds());
        }
        return whole;
    }

    private Tile load(Window window) {
        float[][] planes = source.read(window, bands);
        boolean[] valid = new boolean[window.size()];
        Arrays.fill(valid, true);
        if (photograph) {
            clearWhereAllAreNoData(planes, valid);
        }
        int[] missing = missing(planes);
        for (int pixel : missing) {
            valid[pixel] = false;
        }
        for (int b = 0; b < planes.length; b++) {
            Band band = described.get(b);
            clear(planes[b], missing);
            if (band.scale() != 1 || band.offset() != 0) {
                rescale(planes[b], band.scale(), band.offset());
            }
        }
        return new Tile(window, planes, valid);
    }

    /** In a photograph or scan, the no-data value of one band is also a true shade of it. */
    private void clearWhereAllAreNoData(float[][] planes, boolean[] valid) {
        Arrays.fill(valid, false);
        for (int b = 0; b < planes.length; b++) {
            float noData = (float) described.get(b).noData();
            for (int i = 0; i < valid.length; i++) {
                valid[i] |= planes[b][i] != noData;
            }
        }
    }

    /** The pixels that lack a value in any band. */
    private int[] missing(float[][] planes) {
        float[] probe = new float[planes[0].length];
        for (int b = 0; b < planes.length; b++) {
            (photograph ? MissingValues.undeclared() : MissingValues.of(described.get(b))).taint(planes[b], probe);
        }
        return whereNan(probe);
    }

    private static int[] whereNan(float[] probe) {
        int[] indices = new int[probe.length];
        int count = 0;
        for (int i = 0; i < probe.length; i++) {
            if (Float.isNaN(probe[i])) {
                indices[count++] = i;
            }
        }
        return Arrays.copyOf(indices, count);
    }

    private static void clear(float[] plane, int[] pixels) {
        for (int pixel : pixels) {
            plane[pixel] = 0;
        }
    }

    private static void rescale(float[] plane, double scale, double offset) {
        for (int i = 0; i < plane.length; i++) {
            plane[i] = (float) (plane[i] * scale + offset);
        }
    }
}
