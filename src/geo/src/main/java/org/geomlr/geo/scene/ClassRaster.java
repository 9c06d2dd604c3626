package org.geomlr.geo.scene;

import org.geomlr.engine.InputException;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.text.Words;

/** A raster of class codes, whoever made it. */
public record ClassRaster(RasterSource source) {
    /** Stands for a pixel with no class. */
    public static final int NONE = -1;

    public ClassRaster {
        if (source.bands().size() != 1) {
            throw new InputException(
                    source.name() + " has " + source.bands().size()
                            + " bands, but a raster of classes has one. Check the order of the files, or pick a band with gdal_translate -b.");
        }
    }

    /** The code of each pixel, or {@link #NONE} where it is missing or negative. */
    public int[] read(Window window) {
        float[] values = source.read(window, new int[] {0})[0];
        MissingValues missing = MissingValues.of(source.bands().get(0));
        int[] codes = new int[values.length];
        for (int i = 0; i < values.length; i++) {
            float value = values[i];
            codes[i] = missing.test(value) || value < 0 ? NONE : (int) value;
            if (codes[i] != NONE && (codes[i] != value || value > MapClass.MAX_CODE)) {
                throw new InputException(
                        source.name() + " has the value " + Words.plain(value) + " at column "
                                + (window.x() + i % window.width()) + ", row " + (window.y() + i / window.width())
                                + ", but classes in a raster are whole numbers up to 65,535. Give a classified raster, resampled by nearest neighbour if at all.");
            }
        }
        return codes;
    }

    /** Fails if a raster has shown more codes than a map can have. */
    public void requireFewClasses(int count) {
        if (count > Legend.MAX_CLASSES) {
            throw new InputException(
                    source.name() + " has more than " + Legend.MAX_CLASSES
                            + " different values, which is more classes than geomlr takes. Check that it is a classified raster.");
        }
    }
}
