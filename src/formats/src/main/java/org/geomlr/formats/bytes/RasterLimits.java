package org.geomlr.formats.bytes;

import org.geomlr.engine.InputException;
import org.geomlr.geo.raster.RasterSource;

/** The largest rasters that geomlr takes. They are checked before anything is allocated. */
public final class RasterLimits {
    /** The most columns or rows. */
    public static final int MAX_SIDE = 1_000_000;

    /** The most bytes in a header, a side file or a block of metadata. */
    public static final int MAX_TEXT = 16 << 20;

    /** How much of a file is looked at to tell its format. */
    public static final int HEAD_BYTES = 1024;

    /** The most files in an archive, or in a folder that is searched for images. */
    public static final int MAX_ENTRIES = 50_000;

    /** The most bytes that an archive expands to, or that are fetched from a server that sends only whole files. */
    public static final long MAX_EXPANDED = 64L << 30;

    private RasterLimits() {}

    public static void checkSize(String name, long width, long height, long bands) {
        if (width < 1 || height < 1 || bands < 1) {
            throw Faults.damaged(name, "it claims " + width + " x " + height + " pixels and " + bands + " bands");
        }
        if (width > MAX_SIDE || height > MAX_SIDE) {
            throw new InputException(name + " claims " + width + " x " + height + " pixels, and geomlr takes at most "
                    + MAX_SIDE + " a side. Cut it up with gdal_retile.py.");
        }
        if (bands > RasterSource.MAX_BANDS) {
            throw new InputException(name + " claims " + bands + " bands, and geomlr takes at most "
                    + RasterSource.MAX_BANDS + ". Pick some with gdal_translate -b.");
        }
    }

    public static void checkText(String name, long bytes) {
        if (bytes > MAX_TEXT) {
            throw new InputException(name + " has " + bytes + " bytes of metadata, and geomlr takes at most "
                    + (MAX_TEXT >> 20) + " MB. Remove what is not needed.");
        }
    }
}
