package org.geomlr.geo.scene;

import java.util.Arrays;
import java.util.List;
import org.geomlr.engine.gaps.GapModel;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.image.Tile;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.math.Rows;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.jspecify.annotations.Nullable;

/** Some bands of a raster as the engine sees them: true values, and one rule for missing pixels. */
public final class Scene implements Image {
    /** A scene with no more values than this is read once and kept. */
    private static final long KEPT_VALUES = 8 << 20;

    private final RasterSource source;
    private final int[] bands;
    private final List<Band> described;
    private final @Nullable GapModel gaps;
    private @Nullable Tile whole;

    /** From the bands to use, counted from 0. A pixel that lacks any of them is missing. */
    public Scene(RasterSource source, int[] bands) {
        this(source, bands, null);
    }

    /** With a model of those bands, a pixel that lacks only some has them estimated. */
    public Scene(RasterSource source, int[] bands, @Nullable GapModel gaps) {
        List<Band> all = source.bands();
        this.source = source;
        this.bands = bands.clone();
        this.described = Arrays.stream(bands).mapToObj(all::get).toList();
        this.gaps = gaps;
    }

    /** The same bands of another part or scale of the raster. */
    public Scene on(RasterSource other) {
        return new Scene(other, bands, gaps);
    }

    public @Nullable GapModel gaps() {
        return gaps;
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
    public List<Window> scatteredBlocks(int most) {
        return BandSurvey.blocks(source, bands.length).first(most);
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
        float[] probe = new float[window.size()];
        for (int b = 0; b < planes.length; b++) {
            Band band = described.get(b);
            MissingValues.of(band).toNan(planes[b]);
            if (band.scale() != 1 || band.offset() != 0) {
                rescale(planes[b], band.scale(), band.offset());
            }
            Rows.addScaled(probe, 0, planes[b], probe.length);
        }
        boolean[] valid = new boolean[probe.length];
        int missing = findValid(probe, valid);
        if (missing > 0 && gaps != null) {
            return gaps.fill(window, planes);
        }
        for (int b = 0; missing > 0 && b < planes.length; b++) {
            clear(planes[b], valid);
        }
        return new Tile(window, planes, valid);
    }

    /** Returns how many are not. */
    private static int findValid(float[] probe, boolean[] valid) {
        Arrays.fill(valid, true);
        int missing = 0;
        for (int i = 0; i < probe.length; i++) {
            if (Float.isNaN(probe[i])) {
                valid[i] = false;
                missing++;
            }
        }
        return missing;
    }

    private static void clear(float[] plane, boolean[] valid) {
        for (int i = 0; i < plane.length; i++) {
            plane[i] = valid[i] ? plane[i] : 0;
        }
    }

    private static void rescale(float[] plane, double scale, double offset) {
        for (int i = 0; i < plane.length; i++) {
            plane[i] = (float) (plane[i] * scale + offset);
        }
    }
}
