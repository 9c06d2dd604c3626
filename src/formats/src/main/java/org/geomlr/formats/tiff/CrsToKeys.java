package org.geomlr.formats.tiff;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.measure.Unit;
import javax.measure.quantity.Angle;
import javax.measure.quantity.Length;
import org.geomlr.engine.InputException;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.crs.WellKnownText;
import org.geomlr.geo.raster.Grid;
import org.geotools.api.parameter.ParameterNotFoundException;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.api.referencing.operation.OperationMethod;
import org.geotools.referencing.AbstractIdentifiedObject;
import org.geotools.referencing.datum.BursaWolfParameters;
import org.geotools.referencing.datum.DefaultGeodeticDatum;
import org.locationtech.jts.geom.Coordinate;
import si.uom.NonSI;
import si.uom.SI;

/** Declares a system in GeoTIFF keys: by its EPSG code, or else spelled out, or else as well-known text in a citation. */
final class CrsToKeys {
    private static final int WGS84 = 4326;

    private final Map<Integer, Integer> codes = new HashMap<>();
    private final Map<Integer, List<Double>> numbers = new HashMap<>();
    private final Map<Integer, String> texts = new HashMap<>();

    private CrsToKeys() {}

    static GeoKeys convert(Crs crs, Grid grid) {
        try {
            int code = crs.declaredCode().orElse(0);
            if (!GeoKeys.isCode(code)) {
                code = code(crs.geoTools());
            }
            if (GeoKeys.isCode(code)) {
                return byCode(code, code == WGS84 || (!isWgs84Utm(code) && crs.geoTools() instanceof GeographicCRS));
            }
            return new CrsToKeys()
                    .spell(crs.geoTools())
                    .filter(keys -> isFaithful(keys, grid))
                    .orElseGet(() -> cited(crs))
                    .atCorners();
        } catch (InputException beyondGeoTools) {
            return cited(crs).atCorners();
        }
    }

    /** Whether the keys put the middle of the grid, which is on the earth if anything is, where its own system does. */
    private static boolean isFaithful(GeoKeys keys, Grid grid) {
        Coordinate start = grid.toWorld(0.4 * grid.width(), 0.4 * grid.height());
        Grid middle = new Grid(
                2 + grid.width() / 5,
                2 + grid.height() / 5,
                start.x,
                grid.xPerColumn(),
                grid.xPerRow(),
                start.y,
                grid.yPerColumn(),
                grid.yPerRow(),
                grid.crs());
        return GeoKeyCrs.of("", keys).filter(middle::liesAlikeIn).isPresent();
    }

    /** The commonest systems are written without opening the EPSG database. */
    private static boolean isWgs84Utm(int code) {
        return code / 100 == 326 || code / 100 == 327;
    }

    private static GeoKeys byCode(int code, boolean geographic) {
        Map<Integer, Integer> codes = geographic
                ? Map.of(GeoKey.MODEL_TYPE, GeoKey.MODEL_GEOGRAPHIC, GeoKey.GEOGRAPHIC_CRS, code)
                : Map.of(GeoKey.MODEL_TYPE, GeoKey.MODEL_PROJECTED, GeoKey.PROJECTED_CRS, code);
        return new GeoKeys(0, codes, Map.of(), Map.of()).atCorners();
    }

    private static GeoKeys cited(Crs crs) {
        Map<Integer, String> texts = Map.of(GeoKey.PROJECTED_CITATION, GeoKey.WKT_PREFIX + WellKnownText.ogc(crs));
        return new GeoKeys(0, Map.of(GeoKey.MODEL_TYPE, GeoKey.USER_DEFINED), Map.of(), texts);
    }

    /** Nothing if keys cannot express the system. */
    private Optional<GeoKeys> spell(CoordinateReferenceSystem crs) {
        boolean spelled = crs instanceof ProjectedCRS projected
                ? addProjected(projected)
                : crs instanceof GeographicCRS geographic && addGeographic(geographic);
        codes.put(GeoKey.MODEL_TYPE, crs instanceof ProjectedCRS ? GeoKey.MODEL_PROJECTED : GeoKey.MODEL_GEOGRAPHIC);
        return spelled ? Optional.of(new GeoKeys(0, codes, numbers, texts)) : Optional.empty();
    }

    private boolean addProjected(ProjectedCRS crs) {
        OperationMethod method = crs.getConversionFromBase().getMethod();
        GeoKeyProjection projection = Stream.of(GeoKeyProjection.values())
                .filter(candidate -> AbstractIdentifiedObject.nameMatches(method, candidate.wktName))
                .findFirst()
                .orElse(null);
        if (projection == null) {
            return false;
        }
        if (projection == GeoKeyProjection.TRANSVERSE_MERCATOR
                && crs.getCoordinateSystem().getAxis(0).getDirection().equals(AxisDirection.WEST)) {
            projection = GeoKeyProjection.SOUTH_TRANSVERSE_MERCATOR;
        }
        Unit<Length> unit = crs.getCoordinateSystem().getAxis(0).getUnit().asType(Length.class);
        ParameterValueGroup parameters = crs.getConversionFromBase().getParameterValues();
        try {
            for (GeoKeyProjection.Term term : projection.terms) {
                var parameter = parameters.parameter(term.wktName);
                put(
                        term.keys.get(0),
                        term == GeoKeyProjection.Term.SCALE
                                ? parameter.doubleValue()
                                : parameter.doubleValue(term.isLength() ? unit : NonSI.DEGREE_ANGLE));
            }
        } catch (ParameterNotFoundException | IllegalStateException e) {
            return false;
        }
        codes.put(GeoKey.PROJECTED_CRS, GeoKey.USER_DEFINED);
        codes.put(GeoKey.CONVERSION, GeoKey.USER_DEFINED);
        codes.put(GeoKey.METHOD, projection.code);
        texts.put(GeoKey.CITATION, name(crs));
        addUnit(unit.getConverterTo(SI.METRE).convert(1.0));
        return addGeographic(crs.getBaseCRS());
    }

    private void addUnit(double metres) {
        codes.put(GeoKey.LINEAR_UNIT, metres == 1 ? GeoKey.METRE : GeoKey.USER_DEFINED);
        if (metres != 1) {
            put(GeoKey.LINEAR_UNIT_SIZE, metres);
        }
    }

    private boolean addGeographic(GeographicCRS crs) {
        Unit<Angle> unit = crs.getCoordinateSystem().getAxis(0).getUnit().asType(Angle.class);
        GeodeticDatum datum = crs.getDatum();
        // Readers disagree on the unit of angles where it is not the degree.
        if (Math.abs(unit.getConverterTo(NonSI.DEGREE_ANGLE).convert(1.0) - 1) > 1e-9) {
            return false;
        }
        codes.put(GeoKey.ANGULAR_UNIT, GeoKey.DEGREE);
        codes.put(GeoKey.GEOGRAPHIC_CRS, DefaultGeodeticDatum.isWGS84(datum) ? WGS84 : code(crs));
        if (!GeoKeys.isCode(codes.getOrDefault(GeoKey.GEOGRAPHIC_CRS, 0))) {
            texts.put(
                    GeoKey.GEOGRAPHIC_CITATION,
                    "GCS Name = " + name(crs) + "|Datum = " + name(datum) + "|Ellipsoid = " + name(datum.getEllipsoid())
                            + "|");
            addDatum(datum);
        }
        return true;
    }

    private void addDatum(GeodeticDatum datum) {
        Ellipsoid ellipsoid = datum.getEllipsoid();
        codes.put(GeoKey.DATUM, code(datum));
        codes.put(GeoKey.ELLIPSOID, code(ellipsoid));
        put(
                GeoKey.SEMI_MAJOR_AXIS,
                ellipsoid.getAxisUnit().getConverterTo(SI.METRE).convert(ellipsoid.getSemiMajorAxis()));
        put(GeoKey.INVERSE_FLATTENING, ellipsoid.isSphere() ? 0 : ellipsoid.getInverseFlattening());
        put(
                GeoKey.PRIME_MERIDIAN_LONGITUDE,
                datum.getPrimeMeridian()
                        .getAngularUnit()
                        .getConverterTo(NonSI.DEGREE_ANGLE)
                        .convert(datum.getPrimeMeridian().getGreenwichLongitude()));
        BursaWolfParameters shift = datum instanceof DefaultGeodeticDatum known
                ? known.getBursaWolfParameters(DefaultGeodeticDatum.WGS84)
                : null;
        if (shift != null && !GeoKeys.isCode(code(datum))) {
            numbers.put(
                    GeoKey.TO_WGS84, List.of(shift.dx, shift.dy, shift.dz, shift.ex, shift.ey, shift.ez, shift.ppm));
        }
    }

    private void put(int key, double value) {
        numbers.put(key, List.of(value));
    }

    private static String name(IdentifiedObject object) {
        return object.getName().getCode().replace('|', ' ');
    }

    /** The EPSG code that an object bears, if a key can hold it, or else "user-defined". */
    private static int code(IdentifiedObject object) {
        return object.getIdentifiers().stream()
                .filter(id -> "EPSG".equalsIgnoreCase(id.getCodeSpace())
                        && id.getCode().matches("\\d{4,5}"))
                .map(id -> Integer.parseInt(id.getCode()))
                .filter(GeoKeys::isCode)
                .findFirst()
                .orElse(GeoKey.USER_DEFINED);
    }
}
