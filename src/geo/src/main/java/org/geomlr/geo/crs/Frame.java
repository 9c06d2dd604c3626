package org.geomlr.geo.crs;

import java.util.Optional;
import java.util.regex.Pattern;
import javax.measure.Quantity;
import javax.measure.Unit;
import javax.measure.quantity.Angle;
import org.geomlr.engine.InputException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.EngineeringCRS;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.api.referencing.datum.PrimeMeridian;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.NoninvertibleTransformException;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;
import org.jspecify.annotations.Nullable;

/**
 * How the coordinates of a system lie on the earth.
 *
 * @param projection from longitude east of Greenwich and latitude, in degrees on the system's own datum
 * @param metresPerUnit NaN where the coordinates are angles
 * @param base the geographic system beneath; null for WGS 84 where GeoTools was not needed
 */
record Frame(
        Mapping projection,
        Spheroid spheroid,
        double metresPerUnit,
        @Nullable GeographicCRS base) {
    /** GeoTools has these projections for a sphere alone, and would be kilometres off on an ellipsoid. */
    private static final Pattern SPHERE_ONLY = Pattern.compile("(?i)Behrmann|Cylindrical.Equal.Area|Equal.Earth");

    /** Nothing for a local system, which is not tied to the earth. */
    static Optional<Frame> of(Crs crs) {
        if (crs instanceof WktCrs text && text.isLocal()) {
            return Optional.empty();
        }
        int code = crs.declaredCode().orElse(0);
        return switch (code) {
            case CommonSystems.WGS84 -> Optional.of(new Frame(Mapping.IDENTITY, Spheroid.WGS84, Double.NaN, null));
            case CommonSystems.WEB_MERCATOR -> Optional.of(new Frame(new WebMercator(), Spheroid.WGS84, 1, null));
            default ->
                Utm.of(code).map(utm -> new Frame(utm, Spheroid.WGS84, 1, null)).or(() -> resolve(crs));
        };
    }

    /** Whether the datum has neither a name nor a shift, so that it cannot be told from any other. */
    boolean isAdrift() {
        return base != null && EpsgDatums.isNameless(base.getDatum()) && !RegionalShift.isStated(base);
    }

    String datumName() {
        return base == null ? "WGS 84" : base.getDatum().getName().getCode();
    }

    /** The x of one turn round the earth, where x repeats so; else NaN. */
    double period() {
        if (!isGeographic()) {
            return projection instanceof WebMercator ? 2 * Math.PI * spheroid.radius() : Double.NaN;
        }
        return base == null
                ? 360
                : Math.rint(2e6
                                * Math.PI
                                / size(base.getCoordinateSystem().getAxis(0).getUnit()))
                        / 1e6;
    }

    boolean isGeographic() {
        return Double.isNaN(metresPerUnit);
    }

    static Spheroid spheroidOf(GeodeticDatum datum) {
        Ellipsoid ellipsoid = datum.getEllipsoid();
        return new Spheroid(
                ellipsoid.getSemiMajorAxis() * size(ellipsoid.getAxisUnit()),
                1 - ellipsoid.getSemiMinorAxis() / ellipsoid.getSemiMajorAxis());
    }

    /** In degrees east of Greenwich. */
    static double meridianOf(GeodeticDatum datum) {
        PrimeMeridian meridian = datum.getPrimeMeridian();
        Unit<Angle> unit = meridian.getAngularUnit();
        return Math.toDegrees(unit.getConverterTo(unit.getSystemUnit()).convert(meridian.getGreenwichLongitude()));
    }

    private static Optional<Frame> resolve(Crs crs) {
        CoordinateReferenceSystem system = crs.geoTools();
        if (system instanceof ProjectedCRS projected) {
            double metres = size(projected.getCoordinateSystem().getAxis(0).getUnit());
            return Optional.of(resolve(crs, projected.getBaseCRS(), metres));
        }
        if (system instanceof GeographicCRS geographic) {
            return Optional.of(resolve(crs, geographic, Double.NaN));
        }
        if (system instanceof EngineeringCRS) {
            return Optional.empty();
        }
        throw new InputException(crs.name() + " is not a system of map coordinates. Check the code.");
    }

    private static Frame resolve(Crs crs, GeographicCRS base, double metresPerUnit) {
        if (crs.geoTools() instanceof ProjectedCRS projected
                && !base.getDatum().getEllipsoid().isSphere()
                && SPHERE_ONLY
                        .matcher(projected
                                .getConversionFromBase()
                                .getMethod()
                                .getName()
                                .getCode())
                        .find()) {
            throw new InputException(cannotTransform(crs));
        }
        try {
            MathTransform transform = Axes.fromDegrees(base);
            if (crs.geoTools() instanceof ProjectedCRS projected) {
                transform = ConcatenatedTransform.create(
                        transform, projected.getConversionFromBase().getMathTransform());
            }
            Mapping projection = GeoToolsMapping.of(transform, meridianOf(base.getDatum()));
            return new Frame(projection, spheroidOf(base.getDatum()), metresPerUnit, base);
        } catch (NoninvertibleTransformException | IllegalArgumentException e) {
            throw new InputException(cannotTransform(crs), e);
        }
    }

    private static String cannotTransform(Crs crs) {
        return "geomlr cannot transform coordinates in " + crs.name()
                + ". Bring the labels into the image's system with ogr2ogr -t_srs.";
    }

    /** In metres or radians. */
    private static <Q extends Quantity<Q>> double size(Unit<Q> unit) {
        return unit.getConverterTo(unit.getSystemUnit()).convert(1.0);
    }
}
