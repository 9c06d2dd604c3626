package org.geomlr.formats.tiff;

/** The numbers of the GeoTIFF keys that geomlr uses, and of their special values. */
final class GeoKey {
    static final int MODEL_TYPE = 1024;
    static final int RASTER_TYPE = 1025;
    static final int CITATION = 1026;

    static final int GEOGRAPHIC_CRS = 2048;
    static final int GEOGRAPHIC_CITATION = 2049;
    static final int DATUM = 2050;
    static final int PRIME_MERIDIAN = 2051;
    static final int ANGULAR_UNIT = 2054;
    static final int ELLIPSOID = 2056;
    static final int SEMI_MAJOR_AXIS = 2057;
    static final int SEMI_MINOR_AXIS = 2058;
    static final int INVERSE_FLATTENING = 2059;
    static final int PRIME_MERIDIAN_LONGITUDE = 2061;
    static final int TO_WGS84 = 2062;

    static final int PROJECTED_CRS = 3072;
    static final int PROJECTED_CITATION = 3073;
    static final int CONVERSION = 3074;
    static final int METHOD = 3075;
    static final int LINEAR_UNIT = 3076;
    static final int LINEAR_UNIT_SIZE = 3077;
    static final int PARALLEL_1 = 3078;
    static final int PARALLEL_2 = 3079;
    static final int ORIGIN_LONGITUDE = 3080;
    static final int ORIGIN_LATITUDE = 3081;
    static final int FALSE_EASTING = 3082;
    static final int FALSE_NORTHING = 3083;
    static final int FALSE_ORIGIN_LONGITUDE = 3084;
    static final int FALSE_ORIGIN_LATITUDE = 3085;
    static final int FALSE_ORIGIN_EASTING = 3086;
    static final int FALSE_ORIGIN_NORTHING = 3087;
    static final int CENTRE_LONGITUDE = 3088;
    static final int CENTRE_LATITUDE = 3089;
    static final int CENTRE_EASTING = 3090;
    static final int CENTRE_NORTHING = 3091;
    static final int ORIGIN_SCALE = 3092;
    static final int CENTRE_SCALE = 3093;
    static final int AZIMUTH = 3094;
    static final int POLE_LONGITUDE = 3095;
    static final int GRID_ANGLE = 3096;

    static final int MODEL_PROJECTED = 1;
    static final int MODEL_GEOGRAPHIC = 2;
    static final int PIXEL_IS_AREA = 1;
    static final int PIXEL_IS_POINT = 2;
    static final int METRE = 9001;
    static final int FOOT = 9002;
    static final int US_FOOT = 9003;
    static final int RADIAN = 9101;
    static final int DEGREE = 9102;
    static final int GRAD = 9105;
    static final int USER_DEFINED = 32767;

    /** What comes before well-known text in a citation. */
    static final String WKT_PREFIX = "ESRI PE String = ";

    private GeoKey() {}
}
