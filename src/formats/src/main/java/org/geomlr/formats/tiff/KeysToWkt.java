package org.geomlr.formats.tiff;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.measure.quantity.Length;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.crs.WellKnownText;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.datum.DatumAuthorityFactory;
import org.geotools.api.referencing.datum.PrimeMeridian;
import org.geotools.api.referencing.operation.Conversion;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.wkt.Formattable;
import si.uom.NonSI;
import si.uom.SI;

/**
 * Turns keys that spell out a system into well-known text. GeoTools' own adapter is not used, because it silently
 * misreads feet, datum shifts and polar projections.
 */
final class KeysToWkt {
    private final GeoKeys keys;

    private KeysToWkt(GeoKeys keys) {
        this.keys = keys;
    }

    /** @throws FactoryException if the keys are incomplete, or use a code that is not known */
    static Crs convert(GeoKeys keys) throws FactoryException {
        KeysToWkt converter = new KeysToWkt(keys);
        return WellKnownText.ofGeoTools(keys.isGeographic() ? converter.geographic() : converter.projected());
    }

    /** The metres in the unit that the keys give. */
    static double unitOf(GeoKeys keys) throws FactoryException {
        return new KeysToWkt(keys).metresPerUnit();
    }

    private String projected() throws FactoryException {
        if (!inDegrees()) {
            throw new FactoryException(
                    "its angles are not in degrees, and programs disagree on what its parameters then mean");
        }
        double unit = metresPerUnit();
        String projection = keys.hasCode(GeoKey.CONVERSION) ? codedProjection(unit) : spelledProjection();
        return node("PROJCS", keys.title(), geographic(), projection, node("UNIT", unit == 1 ? "metre" : "unit", unit));
    }

    private String spelledProjection() throws FactoryException {
        GeoKeyProjection projection = GeoKeyProjection.in(keys)
                .orElseThrow(() -> new FactoryException("projection " + keys.code(GeoKey.METHOD) + " is not known"));
        StringBuilder text = new StringBuilder(node("PROJECTION", projection.wktName));
        for (GeoKeyProjection.Term term : projection.terms) {
            text.append(',').append(node("PARAMETER", term.wktName, term.in(keys)));
        }
        return text.toString();
    }

    private String codedProjection(double metresPerUnit) throws FactoryException {
        String code = epsg(GeoKey.CONVERSION);
        if (!(ReferencingFactoryFinder.getCoordinateOperationAuthorityFactory("EPSG", null)
                        .createCoordinateOperation(code)
                instanceof Conversion conversion)) {
            throw new FactoryException(code + " is not a projection");
        }
        StringBuilder text = new StringBuilder(
                node("PROJECTION", conversion.getMethod().getName().getCode()));
        for (GeneralParameterValue parameter : conversion.getParameterValues().values()) {
            if (parameter instanceof ParameterValue<?> value && value.getValue() instanceof Double number) {
                double converted = number;
                if (value.getUnit() != null && value.getUnit().isCompatible(SI.METRE)) {
                    converted = value.doubleValue(SI.METRE) / metresPerUnit;
                } else if (value.getUnit() != null
                        && !value.getDescriptor()
                                .getName()
                                .getCode()
                                .toLowerCase(Locale.ROOT)
                                .contains("scale")) {
                    converted = value.doubleValue(NonSI.DEGREE_ANGLE);
                }
                text.append(',')
                        .append(node(
                                "PARAMETER", value.getDescriptor().getName().getCode(), converted));
            }
        }
        return text.toString();
    }

    private double metresPerUnit() throws FactoryException {
        return switch (keys.code(GeoKey.LINEAR_UNIT)) {
            case 0, GeoKey.METRE -> 1;
            case GeoKey.FOOT -> 0.3048;
            case GeoKey.US_FOOT -> 1200.0 / 3937;
            case GeoKey.USER_DEFINED -> keys.number(GeoKey.LINEAR_UNIT_SIZE, 1);
            default ->
                ReferencingFactoryFinder.getCSAuthorityFactory("EPSG", null)
                        .createUnit(epsg(GeoKey.LINEAR_UNIT))
                        .asType(Length.class)
                        .getConverterTo(SI.METRE)
                        .convert(1.0);
        };
    }

    private String geographic() throws FactoryException {
        if (keys.hasCode(GeoKey.GEOGRAPHIC_CRS)) {
            return wkt(Crs.epsg(keys.code(GeoKey.GEOGRAPHIC_CRS)).geoTools());
        }

        String unit =
                switch (keys.code(GeoKey.ANGULAR_UNIT)) {
                    case GeoKey.RADIAN -> node("UNIT", "radian", 1);
                    case GeoKey.GRAD -> node("UNIT", "grad", Math.PI / 200);
                    default -> node("UNIT", "degree", Math.PI / 180);
                };
        return node("GEOGCS", keys.cited("GCS Name"), datum(), meridian(), unit);
    }

    private boolean inDegrees() {
        return keys.code(GeoKey.ANGULAR_UNIT) != GeoKey.RADIAN && keys.code(GeoKey.ANGULAR_UNIT) != GeoKey.GRAD;
    }

    /** In degrees, as GDAL's text has it. */
    private String meridian() throws FactoryException {
        double longitude = keys.number(GeoKey.PRIME_MERIDIAN_LONGITUDE, 0);
        if (keys.hasCode(GeoKey.PRIME_MERIDIAN) || keys.hasCode(GeoKey.DATUM)) {
            PrimeMeridian known = keys.hasCode(GeoKey.PRIME_MERIDIAN)
                    ? datums().createPrimeMeridian(epsg(GeoKey.PRIME_MERIDIAN))
                    : datums().createGeodeticDatum(epsg(GeoKey.DATUM)).getPrimeMeridian();
            double degrees =
                    known.getAngularUnit().getConverterTo(NonSI.DEGREE_ANGLE).convert(known.getGreenwichLongitude());
            longitude = degrees == 0 && inDegrees() ? longitude : degrees;
        } else if (longitude != 0 && !inDegrees()) {
            throw new FactoryException("programs disagree on the unit of its prime meridian");
        }
        return node("PRIMEM", longitude == 0 ? "Greenwich" : GeoKeys.UNNAMED, longitude);
    }

    private String datum() throws FactoryException {
        if (keys.hasCode(GeoKey.DATUM)) {
            return wkt(datums().createGeodeticDatum(epsg(GeoKey.DATUM)));
        }
        List<Double> shift = keys.numbers().get(GeoKey.TO_WGS84);
        if (shift == null) {
            return node("DATUM", keys.cited("Datum"), ellipsoid());
        }
        String seven = Stream.concat(shift.stream(), Stream.generate(() -> 0.0))
                .limit(7)
                .map(String::valueOf)
                .collect(Collectors.joining(",", "TOWGS84[", "]"));
        return node("DATUM", keys.cited("Datum"), ellipsoid(), seven);
    }

    private String ellipsoid() throws FactoryException {
        double major = keys.number(GeoKey.SEMI_MAJOR_AXIS, 0);
        if (major == 0 && keys.hasCode(GeoKey.ELLIPSOID)) {
            return wkt(datums().createEllipsoid(epsg(GeoKey.ELLIPSOID)));
        }
        if (major == 0) {
            throw new FactoryException("it has no ellipsoid");
        }
        double minor = keys.number(GeoKey.SEMI_MINOR_AXIS, major);
        double inverseFlattening = keys.number(GeoKey.INVERSE_FLATTENING, minor == major ? 0 : major / (major - minor));
        return node("SPHEROID", keys.cited("Ellipsoid"), major, inverseFlattening);
    }

    private String epsg(int key) {
        return "EPSG:" + keys.code(key);
    }

    private static DatumAuthorityFactory datums() {
        return ReferencingFactoryFinder.getDatumAuthorityFactory("EPSG", null);
    }

    /** On one line, and also for objects that the standard cannot quite express. */
    static String wkt(IdentifiedObject object) {
        return object instanceof Formattable formattable
                ? formattable.toWKT(Formattable.SINGLE_LINE, false)
                : object.toWKT();
    }

    private static String node(String keyword, String name, Object... members) {
        return Stream.concat(
                        Stream.of('"' + name.replace('"', '\'') + '"'),
                        Stream.of(members).map(String::valueOf))
                .collect(Collectors.joining(",", keyword + "[", "]"));
    }
}
