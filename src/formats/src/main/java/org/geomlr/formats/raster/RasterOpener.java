package org.geomlr.formats.raster;

import java.io.IOException;
import java.util.Optional;
import org.geomlr.formats.bytes.Location;
import org.geomlr.geo.raster.RasterSource;

/** What a product, a catalogue or a virtual raster opens its files with. Several threads may use it at once. */
public interface RasterOpener {
    /** Opens a raster file of any format. */
    RasterSource open(Location file);

    /** The file that a document refers to by a path or an address, if it is there. */
    Optional<Location> follow(Location document, String reference) throws IOException;
}
