package org.geomlr.geo.crs;

/** Well-known text as ESRI writes it: with no code and no shift. */
final class Texts {
    static final String WGS84 = geographic("WGS_1984", 6378137, 298.257223563);
    static final String UTM_22S = transverseMercator(WGS84, 500000, 10000000, -51, 0.9996, 0);
    static final String BRITISH = transverseMercator(
            geographic("OSGB_1936", 6377563.396, 299.3249646), 400000, -100000, -2, 0.9996012717, 49);

    private Texts() {}

    static String geographic(String datum, double radius, double inverseFlattening) {
        return "GEOGCS[\"GCS_" + datum + "\",DATUM[\"D_" + datum + "\",SPHEROID[\"s\"," + radius + ","
                + inverseFlattening + "]],PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]]";
    }

    static String transverseMercator(
            String base, int easting, int northing, double meridian, double scale, double latitude) {
        return projected(
                base,
                "Transverse_Mercator",
                "False_Easting",
                easting,
                "False_Northing",
                northing,
                "Central_Meridian",
                meridian,
                "Scale_Factor",
                scale,
                "Latitude_Of_Origin",
                latitude);
    }

    /** The parameters are names and values in turn. */
    static String projected(String base, String projection, Object... parameters) {
        StringBuilder text = new StringBuilder("PROJCS[\"Custom\"," + base + ",PROJECTION[\"" + projection + "\"]");
        for (int i = 0; i < parameters.length; i += 2) {
            text.append(",PARAMETER[\"" + parameters[i] + "\"," + parameters[i + 1] + "]");
        }
        return text + ",UNIT[\"Meter\",1.0]]";
    }
}
