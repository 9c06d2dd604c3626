package org.geomlr.geo.compose;

import org.geomlr.geo.vector.Layer;
import org.locationtech.jts.geom.Envelope;

/** The part of an image to map. */
public sealed interface Area {
    /** A box in the image's coordinates. */
    record Box(Envelope box) implements Area {}

    /** The polygons of a layer, in any coordinate system. */
    record Shapes(Layer layer) implements Area {}
}
