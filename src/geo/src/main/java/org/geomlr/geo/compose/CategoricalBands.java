package org.geomlr.geo.compose;

import java.util.BitSet;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.scene.BandNames;
import org.geomlr.geo.scene.MissingValues;
import org.geomlr.geo.scene.ScatteredBlocks;

/**
 * Tells a raster of class codes from a measurement by its values: a few small whole numbers, in patches. A coarsely
 * quantised measurement, such as a thermal band, has those too, but passes through the levels in their order.
 */
final class CategoricalBands {
    private static final int BLOCK = 256;
    private static final int BLOCKS = 4;
    private static final int MAX_CODE = 999;
    private static final int MAX_LEVELS = 48;
    private static final int LEAST_PAIRS = 1000;

    /** The share of neighbours that may differ. */
    private static final double MOST_BORDERS = 0.3;

    /** The share of those that must skip a level. */
    private static final double LEAST_SKIPS = 0.25;

    private CategoricalBands() {}

    /** A band that says what it measures is not read. */
    static boolean holdsCodes(RasterSource raster) {
        Band band = raster.bands().get(0);
        if (raster.bands().size() > 1
                || band.wavelength() > 0
                || band.scale() != 1
                || !BandNames.designation(band.name()).isEmpty()) {
            return false;
        }
        BitSet levels = new BitSet();
        long pairs = 0;
        long borders = 0;
        long skips = 0;
        for (Window window : new ScatteredBlocks(raster.populated(), BLOCK).first(BLOCKS)) {
            float[] values = raster.read(window, new int[] {0})[0];
            MissingValues.of(band).toNan(values);
            if (!addLevels(values, levels)) {
                return false;
            }
            for (int i = 1; i < values.length; i++) {
                if (i % window.width() > 0 && !Float.isNaN(values[i - 1] + values[i])) {
                    int low = (int) Math.min(values[i - 1], values[i]);
                    int high = (int) Math.max(values[i - 1], values[i]);
                    pairs++;
                    borders += low < high ? 1 : 0;
                    skips += low < high && levels.nextSetBit(low + 1) < high ? 1 : 0;
                }
            }
        }
        return pairs >= LEAST_PAIRS && borders <= MOST_BORDERS * pairs && skips > LEAST_SKIPS * borders;
    }

    /** Whether the values can still be codes. */
    private static boolean addLevels(float[] values, BitSet levels) {
        for (float value : values) {
            if (!Float.isNaN(value)) {
                if (value < 0 || value > MAX_CODE || value != (int) value) {
                    return false;
                }
                levels.set((int) value);
            }
        }
        return levels.cardinality() <= MAX_LEVELS;
    }
}
