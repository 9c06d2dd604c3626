package org.geomlr.formats.shapefile;

import java.util.Optional;
import org.geomlr.geo.vector.Schema.Shape;

/** The kinds of record in a .shp file. Their forms with Z and M begin alike, so they are read as these. */
enum ShapeType {
    NULL(0, Shape.MIXED),
    POINT(1, Shape.POINT),
    LINE(3, Shape.LINE),
    POLYGON(5, Shape.POLYGON),
    MULTIPOINT(8, Shape.POINT);

    final int code;
    final Shape shape;

    ShapeType(int code, Shape shape) {
        this.code = code;
        this.shape = shape;
    }

    /** Z adds 10 to a code and M adds 20. */
    static Optional<ShapeType> of(int code) {
        for (ShapeType type : values()) {
            if (code == type.code || (type != NULL && (code == type.code + 10 || code == type.code + 20))) {
                return Optional.of(type);
            }
        }
        return Optional.empty();
    }
}
