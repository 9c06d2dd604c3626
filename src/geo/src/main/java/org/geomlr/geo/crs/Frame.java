package org.geomlr.geo.crs;

import java.util.Optional;
import java.util.regex.Pattern;
import javax.measure.Quantity;
import javax.measure.Unit;
import javax.measure.quantity.Angle;
import org.geomlr.engine.InputException;
import org.geomlr.geo.wkt.WktNode;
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
    /** GeoTools would be kilometres from PROJ in these projections: on an ellipsoid, and on any earth. */
    private static final Pattern SPHERE_ONLY = Pattern.compile("(?i)Orthographic|Gnomonic");

    private static final Pattern UNRELIABLE = Pattern.compile("(?i)Robinson|Grinten");

    /** Nothing for a local system, which is not tied to the earth. */
    static Optional<Frame> of(Crs declared) {
        Crs crs = declared.definition();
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
        return base != null && isNameless() && !RegionalShift.isStated(base);
    }

    boolean isNameless() {
        return base != null && EpsgDatums.isNameless(base.getDatum());
    }

    /** Whether the other puts some place over ten metres from where this does, whatever their datums. */
    boolean projectsUnlike(Frame other) {
        // From both sides, since a false origin can put one's trial point far off the earth.
        return differsAtTrialPoint(other) || other.differsAtTrialPoint(this);
    }

    private boolean differsAtTrialPoint(Frame other) {
        double[] here = {3e5 / metresPerUnit, 4e5 / metresPerUnit};
        double[] there = here.clone();
        projection.inverse(there);
        double[] back = there.clone();
        projection.forward(back);
        other.projection.forward(there);
        return metresPerUnit * Math.hypot(there[0] - back[0], there[1] - back[1]) > 10;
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
        Optional<Frame> own = cylindrical(crs);
        if (own.isPresent()) {
            return own;
        }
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

    private static Optional<Frame> cylindrical(Crs crs) {
        Optional<WktNode> text = crs instanceof WktCrs given ? given.version1() : Optional.empty();
        if (text.isEmpty() && CylindricalProjection.isNamed(methodOf(crs))) {
            text = WktNode.parse(WellKnownText.ogc(crs));
        }
        return text.filter(system ->
                        CylindricalProjection.isNamed(system.child("PROJECTION").name()))
                .flatMap(system -> {
                    if (!(Crs.wkt(system.child("GEOGCS").toString()).geoTools() instanceof GeographicCRS base)) {
                        return Optional.empty();
                    }
                    Spheroid earth = spheroidOf(base.getDatum());
                    return CylindricalProjection.of(system, earth, meridianOf(base.getDatum()))
                            .map(projection -> new Frame(
                                    projection, earth, system.child("UNIT").number(1), base));
                });
    }

    private static String methodOf(Crs crs) {
        return crs.geoTools() instanceof ProjectedCRS projected
                ? projected.getConversionFromBase().getMethod().getName().getCode()
                : "";
    }

    private static Frame resolve(Crs crs, GeographicCRS base, double metresPerUnit) {
        boolean sphere = base.getDatum().getEllipsoid().isSphere();
        if (UNRELIABLE.matcher(methodOf(crs)).find()
                || (!sphere && SPHERE_ONLY.matcher(methodOf(crs)).find())) {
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
