package org.geomlr.formats.product;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.geomlr.formats.bytes.Location;
import org.geomlr.geo.compose.ImageSource;

/** One producer's way of naming files, scaling values and marking cloud. {@link Products} lists the kinds. */
interface ProductKind {
    /**
     * The names of its files, with the groups {@code scene}, which all files of a product share, and {@code part}, which
     * tells them apart.
     */
    Pattern fileNames();

    /** Whether a file that has such a name is this kind's, where the name alone leaves a doubt. */
    default boolean owns(Location file) throws IOException {
        return true;
    }

    /** Whether a part, in upper case, is a band that is used. */
    boolean isBand(String scene, String part);

    /** If a file is a product's metadata, the paths from there at which its bands may be. */
    List<String> bandsBeside(Location file) throws IOException;

    /** Opens a product that has at least one band. */
    ImageSource open(ProductFiles files) throws IOException;
}
