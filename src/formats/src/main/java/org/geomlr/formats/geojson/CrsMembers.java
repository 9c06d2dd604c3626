package org.geomlr.formats.geojson;

import java.util.ArrayList;
import java.util.List;
import org.geomlr.engine.InputException;
import org.geomlr.formats.layers.Degrees;
import org.geomlr.formats.layers.LayerBuilder;
import org.geomlr.formats.text.DecodedText;
import org.geomlr.geo.crs.Crs;
import org.jspecify.annotations.Nullable;

/** The {@code crs} members that GeoJSON had before RFC 7946. Any object may have one; the outermost counts, as in GDAL. */
final class CrsMembers {
    /** The first two different names at the least depth. */
    private final List<String> outermost = new ArrayList<>();

    private int depth = Integer.MAX_VALUE;
    private @Nullable String first;
    private boolean differ;

    /** An empty name stands for null, which means that there is no system. */
    void add(String name, int atDepth) {
        first = first == null ? name : first;
        differ |= !name.equals(first);
        if (atDepth < depth) {
            depth = atDepth;
            outermost.clear();
        }
        if (atDepth == depth && outermost.size() < 2 && !outermost.contains(name)) {
            outermost.add(name);
        }
    }

    /** WGS 84 if there was no member. */
    @Nullable
    Crs system(LayerBuilder layer) {
        if (outermost.isEmpty()) {
            return Degrees.WGS84;
        }
        String name = outermost.get(0);
        if (outermost.size() > 1) {
            throw new InputException(layer.name() + " declares two coordinate systems, " + DecodedText.quoted(name)
                    + " and " + DecodedText.quoted(outermost.get(1))
                    + ". Put the features of each into a file of their own.");
        }
        if (differ) {
            layer.notice(
                    "Some geometries in " + layer.name() + " declare a coordinate system of their own, but all were"
                            + " taken to be in that of the whole, " + DecodedText.quoted(name) + ".");
        }
        return name.isEmpty() ? null : Crs.parse(name);
    }
}
