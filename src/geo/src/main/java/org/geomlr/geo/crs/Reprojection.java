package org.geomlr.geo.crs;

import java.util.Optional;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Internal;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.geometry.jts.JTS;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Moves geometries from one system to another. */
@Internal
public final class Reprojection {
    private final @Nullable MathTransform transform;

    private Reprojection(@Nullable MathTransform transform) {
        this.transform = transform;
    }

    /** Where either system is absent, coordinates stay as they are. */
    public static Reprojection between(@Nullable Crs from, @Nullable Crs to) {
        if (from == null
                || to == null
                || from.equals(to)
                || (from.declaredCode().isPresent() && from.declaredCode().equals(to.declaredCode()))) {
            return new Reprojection(null);
        }
        try {
            return new Reprojection(CRS.findMathTransform(from.geoTools(), to.geoTools(), true));
        } catch (FactoryException e) {
            throw new InputException("There is no transformation from " + from.name() + " to " + to.name() + ".", e);
        }
    }

    /** The geometry in the target system, or nothing if it lies where that system is not defined. */
    public Optional<Geometry> apply(Geometry geometry) {
        try {
            return Optional.of(transform == null ? geometry : JTS.transform(geometry, transform));
        } catch (TransformException e) {
            return Optional.empty();
        }
    }
}
