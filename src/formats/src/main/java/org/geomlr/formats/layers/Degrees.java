package org.geomlr.formats.layers;

import java.util.List;
import java.util.stream.Stream;
import org.geomlr.engine.message.Message;
import org.geomlr.engine.message.Notice;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.vector.Layer;
import org.locationtech.jts.geom.Envelope;

/** For files whose form says longitude and latitude, though people put metres in them too. */
public final class Degrees {
    public static final Crs WGS84 = Crs.epsg(4326);

    /** Wide enough for longitudes up to 360, and for x and y swapped, which is diagnosed against the image. */
    private static final Envelope PLAUSIBLE = new Envelope(-360, 360, -180, 180);

    private Degrees() {}

    /** The layer in WGS 84; or as it is, with a notice, if none of its geometries can be in degrees. */
    public static Layer assume(Layer layer) {
        if (boxes(layer).findAny().isEmpty() || boxes(layer).anyMatch(PLAUSIBLE::covers)) {
            return layer.withCrs(WGS84);
        }
        return layer.withNotices(List.of(Notice.note(
                "The coordinates in " + layer.schema().name()
                        + " ought to be degrees but cannot be, so they have no known system. If it is not the image's, give it with ",
                Message.setting("labels-crs"),
                ".")));
    }

    private static Stream<Envelope> boxes(Layer layer) {
        return layer.features().stream()
                .map(feature -> feature.geometry().getEnvelopeInternal())
                .filter(box -> !box.isNull());
    }
}
