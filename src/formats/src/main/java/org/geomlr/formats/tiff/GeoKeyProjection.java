package org.geomlr.formats.tiff;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The projections that GeoTIFF keys can spell out, with their code there and their name in well-known text. */
enum GeoKeyProjection {
    TRANSVERSE_MERCATOR(1, "Transverse_Mercator", Term.LATITUDE, Term.MERIDIAN, Term.SCALE),
    SOUTH_TRANSVERSE_MERCATOR(27, "Transverse_Mercator_South_Orientated", Term.LATITUDE, Term.MERIDIAN, Term.SCALE),
    HOTINE(
            3,
            "Hotine_Oblique_Mercator",
            Term.CENTRE_LATITUDE,
            Term.CENTRE_LONGITUDE,
            Term.AZIMUTH,
            Term.GRID_ANGLE,
            Term.SCALE),
    OBLIQUE_MERCATOR(
            9815,
            "Oblique_Mercator",
            Term.CENTRE_LATITUDE,
            Term.CENTRE_LONGITUDE,
            Term.AZIMUTH,
            Term.GRID_ANGLE,
            Term.SCALE),
    MERCATOR(7, "Mercator_1SP", Term.MERIDIAN, Term.SCALE),
    SECANT_MERCATOR(7, "Mercator_2SP", Term.PARALLEL_1, Term.MERIDIAN),
    LAMBERT_CONIC(8, "Lambert_Conformal_Conic_2SP", Term.PARALLEL_1, Term.PARALLEL_2, Term.LATITUDE, Term.MERIDIAN),
    TANGENT_LAMBERT_CONIC(9, "Lambert_Conformal_Conic_1SP", Term.LATITUDE, Term.MERIDIAN, Term.SCALE),
    LAMBERT_AZIMUTHAL(10, "Lambert_Azimuthal_Equal_Area", Term.CENTRE_LATITUDE, Term.CENTRE_LONGITUDE),
    ALBERS(11, "Albers_Conic_Equal_Area", Term.PARALLEL_1, Term.PARALLEL_2, Term.LATITUDE, Term.MERIDIAN),
    AZIMUTHAL_EQUIDISTANT(12, "Azimuthal_Equidistant", Term.CENTRE_LATITUDE, Term.CENTRE_LONGITUDE),
    EQUIDISTANT_CONIC(13, "Equidistant_Conic", Term.PARALLEL_1, Term.PARALLEL_2, Term.LATITUDE, Term.MERIDIAN),
    STEREOGRAPHIC(14, "Stereographic", Term.LATITUDE, Term.MERIDIAN, Term.SCALE),
    POLAR(15, "Polar_Stereographic", Term.LATITUDE, Term.POLE_MERIDIAN, Term.SCALE),
    SECANT_POLAR(15, "Polar Stereographic (variant B)", Term.TRUE_SCALE_LATITUDE, Term.POLE_MERIDIAN),
    OBLIQUE_STEREOGRAPHIC(16, "Oblique_Stereographic", Term.LATITUDE, Term.MERIDIAN, Term.SCALE),
    EQUIRECTANGULAR(17, "Equidistant_Cylindrical", Term.PARALLEL_1, Term.LATITUDE, Term.MERIDIAN),
    CASSINI(18, "Cassini_Soldner", Term.LATITUDE, Term.MERIDIAN),
    ORTHOGRAPHIC(21, "Orthographic", Term.LATITUDE, Term.MERIDIAN),
    POLYCONIC(22, "Polyconic", Term.LATITUDE, Term.MERIDIAN),
    ROBINSON(23, "Robinson", Term.MERIDIAN),
    SINUSOIDAL(24, "Sinusoidal", Term.MERIDIAN),
    NEW_ZEALAND(26, "New_Zealand_Map_Grid", Term.LATITUDE, Term.MERIDIAN),
    CYLINDRICAL_EQUAL_AREA(28, "Cylindrical_Equal_Area", Term.PARALLEL_1, Term.MERIDIAN);

    /** A parameter: its name in well-known text, and the keys in which writers put it, the proper one first. */
    @SuppressWarnings("ImmutableEnumChecker") // The lists are unmodifiable.
    enum Term {
        LATITUDE("latitude_of_origin", GeoKey.ORIGIN_LATITUDE, GeoKey.FALSE_ORIGIN_LATITUDE, GeoKey.CENTRE_LATITUDE),
        MERIDIAN("central_meridian", GeoKey.ORIGIN_LONGITUDE, GeoKey.FALSE_ORIGIN_LONGITUDE, GeoKey.CENTRE_LONGITUDE),
        CENTRE_LATITUDE(
                "latitude_of_center", GeoKey.CENTRE_LATITUDE, GeoKey.ORIGIN_LATITUDE, GeoKey.FALSE_ORIGIN_LATITUDE),
        CENTRE_LONGITUDE(
                "longitude_of_center", GeoKey.CENTRE_LONGITUDE, GeoKey.ORIGIN_LONGITUDE, GeoKey.FALSE_ORIGIN_LONGITUDE),
        POLE_MERIDIAN("central_meridian", GeoKey.POLE_LONGITUDE, GeoKey.ORIGIN_LONGITUDE, GeoKey.CENTRE_LONGITUDE),
        TRUE_SCALE_LATITUDE("standard_parallel_1", GeoKey.ORIGIN_LATITUDE, GeoKey.PARALLEL_1),
        PARALLEL_1("standard_parallel_1", GeoKey.PARALLEL_1),
        PARALLEL_2("standard_parallel_2", GeoKey.PARALLEL_2, GeoKey.PARALLEL_1),
        AZIMUTH("azimuth", GeoKey.AZIMUTH),
        GRID_ANGLE("rectified_grid_angle", GeoKey.GRID_ANGLE, GeoKey.AZIMUTH),
        SCALE("scale_factor", GeoKey.ORIGIN_SCALE, GeoKey.CENTRE_SCALE),
        EASTING("false_easting", GeoKey.FALSE_EASTING, GeoKey.FALSE_ORIGIN_EASTING, GeoKey.CENTRE_EASTING),
        NORTHING("false_northing", GeoKey.FALSE_NORTHING, GeoKey.FALSE_ORIGIN_NORTHING, GeoKey.CENTRE_NORTHING);

        final String wktName;
        final List<Integer> keys;

        Term(String wktName, Integer... keys) {
            this.wktName = wktName;
            this.keys = List.of(keys);
        }

        double in(GeoKeys geoKeys) {
            return keys.stream()
                    .filter(geoKeys.numbers()::containsKey)
                    .findFirst()
                    .map(key -> geoKeys.number(key, 0))
                    .orElse(this == SCALE ? 1.0 : 0.0);
        }

        boolean isLength() {
            return this == EASTING || this == NORTHING;
        }
    }

    final int code;
    final String wktName;

    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    final List<Term> terms;

    GeoKeyProjection(int code, String wktName, Term... terms) {
        this.code = code;
        this.wktName = wktName;
        this.terms = Stream.concat(Stream.of(terms), Stream.of(Term.EASTING, Term.NORTHING))
                .toList();
    }

    /** Two codes stand for two projections each, which their parameters tell apart. */
    static Optional<GeoKeyProjection> in(GeoKeys keys) {
        int code = keys.code(GeoKey.METHOD);
        if (code == MERCATOR.code && keys.numbers().containsKey(GeoKey.PARALLEL_1)) {
            return Optional.of(SECANT_MERCATOR);
        }
        if (code == POLAR.code && Math.abs(Math.abs(Term.LATITUDE.in(keys)) - 90) > 1e-9) {
            return Optional.of(SECANT_POLAR);
        }
        return Stream.of(values()).filter(projection -> projection.code == code).findFirst();
    }
}
