package org.geomlr.geo.crs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.wkt.WktNode;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Expected coordinates are those of PROJ 9.1. */
class ReprojectionTest {
    private static final Crs WGS84 = Crs.epsg(4326);

    private static void assertMoves(Crs to, double longitude, double latitude, double x, double y, double tolerance) {
        double[] point = {longitude, latitude};
        Reprojection.between(WGS84, to).transform(point);
        assertThat(point).containsExactly(new double[] {x, y}, within(tolerance));
        Reprojection.between(to, WGS84).transform(point);
        assertThat(point).containsExactly(new double[] {longitude, latitude}, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "32633, 13, 52, 362705.6341, 5762926.8129",
        "32622, -50, -4, 611011.3297, -442194.9725",
        "32760, -179, -17, 926061.8652, 8116091.6316",
        "32633, 45, 30, 3458646.3296, 3730073.8971",
        "3857, 13, 52, 1447153.3803, 6800125.4544",
    })
    void commonSystemsAreRightToAMillimetre(int code, double longitude, double latitude, double x, double y) {
        assertMoves(Crs.epsg(code), longitude, latitude, x, y, 1e-3);
    }

    @ParameterizedTest
    @CsvSource({
        "27700, -1, 52, 468748.56, 233978.34",
        "28992, 5, 52, 128410.09, 445806.51",
        "2154, 2, 47, 624015.54, 6656012.01",
        "2056, 8, 47, 2642695.42, 1205590.52",
        "31287, 14, 47.5, 450267.07, 400271.24",
        "3021, 16, 60, 1510873.68, 6653458.23",
        "2048, 19, -33, -0.00, 3652748.04",
        "3031, 100, -75, 1613886.44, -284571.72",
        "2263, -74, 40.7, 984250.00, 194305.34",
        "23030, -4, 40, 414748.95, 4428443.18",
        "23031, 3, 57, 500091.28, 6317599.28",
    })
    void nationalGridsAreRightWithOrWithoutTheirCodes(int code, double longitude, double latitude, double x, double y) {
        assertMoves(Crs.epsg(code), longitude, latitude, x, y, 1);
        String bare = WktNode.parse(WellKnownText.ogc(Crs.epsg(code)))
                .orElseThrow()
                .without("AUTHORITY")
                .toString();
        assertMoves(Crs.wkt(bare), longitude, latitude, x, y, 1);
    }

    @Test
    void esriTextGetsItsDatumShift() {
        assertMoves(Crs.wkt(Texts.BRITISH), -1, 52, 468748.56, 233978.34, 0.1);
        String european = Texts.geographic("European_1950", 6378388, 297);
        assertMoves(
                Crs.wkt(Texts.transverseMercator(european, 500000, 0, -3, 0.9996, 0)),
                -4,
                40,
                414748.95,
                4428443.18,
                0.1);
    }

    @Test
    void esriKrovakAndTheMeridianOfParis() {
        assertMoves(
                Crs.wkt(Texts.projected(
                        Texts.geographic("S_JTSK", 6377397.155, 299.1528128),
                        "Krovak",
                        "Pseudo_Standard_Parallel_1",
                        78.5,
                        "Scale_Factor",
                        0.9999,
                        "Azimuth",
                        30.2881397527778,
                        "Longitude_Of_Center",
                        24.8333333333333,
                        "Latitude_Of_Center",
                        49.5,
                        "X_Scale",
                        -1,
                        "Y_Scale",
                        1,
                        "XY_Plane_Rotation",
                        90)),
                15,
                50,
                -703011.88,
                -1058147.27,
                1);
        String paris = Texts.geographic("NTF", 6378249.2, 293.466021293627)
                .replace("GCS_NTF", "GCS_NTF_Paris")
                .replace("Greenwich\",0.0", "Paris\",2.33722917")
                .replace("Degree\",0.0174532925199433", "Grad\",0.0157079632679489");
        assertMoves(Crs.wkt(paris), 3, 47, 0.737159, 52.222277, 1e-5);
    }

    @Test
    void anUnknownDatumIsNotShiftedUnlessItSaysHow() {
        String unknown = Texts.geographic("unknown", 6378388, 297);
        assertMoves(Crs.wkt(unknown), 0, 50, 0, 50, 1e-12);
        assertMoves(
                Crs.wkt(unknown.replace("297.0]", "297.0],TOWGS84[0,100,0]")),
                0,
                0,
                -Math.toDegrees(100 / 6378137.0),
                0,
                1e-8);
    }

    @Test
    void eastingComesFirstWhateverTheAxesSay() throws FactoryException {
        String northFirst = Texts.BRITISH.replaceFirst("]$", ",AXIS[\"N\",NORTH],AXIS[\"E\",EAST]]");
        assertMoves(Crs.wkt(northFirst), -1, 52, 468748.56, 233978.34, 0.1);
        assertMoves(Crs.of(CRS.decode("EPSG:3035")), 13, 52, 4526966.82, 3214239.25, 0.1);
        assertMoves(Crs.of(CRS.decode("EPSG:4258")), 10, 50, 10, 50, 1e-7);
    }

    @Test
    void nothingMovesBetweenEqualAbsentOrLocalSystems() {
        assertThat(Reprojection.between(Crs.wkt(Texts.UTM_22S), Crs.epsg(32722)).isIdentity())
                .isTrue();
        assertThat(Reprojection.between(null, WGS84).isIdentity()).isTrue();
        assertThat(Reprojection.between(Crs.wkt("LOCAL_CS[\"site\",UNIT[\"m\",1]]"), WGS84)
                        .isIdentity())
                .isTrue();
    }

    @Test
    void placesOffTheMapAreNowhere() {
        Reprojection toUtm = Reprojection.between(WGS84, Crs.epsg(32633));
        double[] points = {380_000, 50, 105, 0, 15, 0};
        toUtm.transform(points);
        assertThat(points).containsExactly(Double.NaN, Double.NaN, Double.NaN, Double.NaN, 500_000, 0);
        Geometry line = new GeometryFactory()
                .createLineString(new Coordinate[] {new Coordinate(15, 95), new Coordinate(15, 0)});
        assertThat(toUtm.apply(line)).isEmpty();
        assertThat(line.toText()).isEqualTo("LINESTRING (15 95, 15 0)");
    }

    @Test
    void aDatumThatCannotBeShiftedIsDoubtedOnlyWhereThatMatters() {
        Crs unknown = Crs.wkt(Texts.geographic("unknown", 6378388, 297));
        Crs island = Crs.wkt(Texts.geographic("Xyzzy_1901", 6378388, 297));
        for (Crs old : List.of(Crs.epsg(5174), unknown, island)) {
            assertThat(Reprojection.between(WGS84, old)
                            .doubt("a.shp")
                            .orElseThrow()
                            .toString())
                    .contains("no shift for the datum", "a.shp");
        }
        assertThat(Reprojection.between(unknown, Crs.epsg(23030)).doubt("")).isEmpty();
        assertThat(Reprojection.between(Crs.epsg(5174), Crs.epsg(4162)).doubt(""))
                .isEmpty();
        assertThat(Reprojection.between(Crs.wkt(Texts.geographic("unknown", 6371007.181, 0)), WGS84)
                        .doubt(""))
                .isEmpty();
        assertThat(Reprojection.between(Crs.wkt(Texts.geographic("unknown", 6378137, 298.257222101)), WGS84)
                        .doubt(""))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "179 | 181 | POINT (-179.5 0) | POINT (180.5 0)",
                "179 | 181 | POINT (-170 0) | POINT (-170 0)",
                "-181 | -179 | POINT (179.5 0) | POINT (-180.5 0)",
                "-80 | -70 | POINT (285 0) | POINT (-75 0)",
                "0 | 360 | MULTIPOINT ((-10 0), (10 0)) | MULTIPOINT ((350 0), (10 0))",
                "0 | 360 | LINESTRING (-1 0, 1 0) | LINESTRING (-1 0, 1 0)",
                "179 | 181 | POLYGON ((179 0, -179 0, -179 1, 179 0)) | POLYGON ((179 0, 181 0, 181 1, 179 0))",
                "10 | 20 | LINESTRING (179 0, -179 0) | LINESTRING (179 0, 181 0)",
                "10 | 20 | LINESTRING (-179 -80, 179 80) | LINESTRING (-179 -80, 179 80)",
                "10 | 20 | LINESTRING (-180 0, 180 1) | LINESTRING (-180 0, 180 1)"
            })
    void longitudesTakeTheTurnThatIsOnTheImage(double west, double east, String given, String expected)
            throws ParseException {
        Reprojection onto = Reprojection.onto(WGS84, WGS84, new Envelope(west, east, -1, 1));
        assertThat(onto.apply(new WKTReader().read(given)).orElseThrow().toText())
                .isEqualTo(expected);
    }

    @Test
    void theShiftOfAnotherRegionIsDoubted() {
        assertThat(Reprojection.onto(Crs.epsg(4277), WGS84, new Envelope(-2, -1, 52, 53))
                        .doubt(""))
                .isEmpty();
        assertThat(Reprojection.onto(Crs.epsg(4277), WGS84, new Envelope(20, 21, 40, 41))
                        .doubt("")
                        .orElseThrow()
                        .toString())
                .contains("in this region");
    }

    @Test
    void soDoProjectedPlacesAndThoseOnAWebMap() {
        double[] point = {926061.8652, 8116091.6316};
        Reprojection.onto(Crs.epsg(32760), WGS84, new Envelope(179, 182, -18, -16))
                .transform(point);
        assertThat(point).containsExactly(new double[] {181, -17}, within(1e-6));
        double[] degrees = {-179, 0};
        Reprojection.onto(WGS84, Crs.epsg(3857), new Envelope(2e7, 2.1e7, -1, 1))
                .transform(degrees);
        assertThat(degrees[0]).isCloseTo(6378137 * Math.toRadians(181), within(1e-3));
    }

    @Test
    void bandsStackIfTheirCornersAgree() {
        Grid grid = new Grid(100, 100, 400_000, 10, 0, 300_000, 0, -10, Crs.epsg(27700));
        assertThat(grid.liesAlikeIn(Crs.wkt(Texts.BRITISH))).isTrue();
        assertThat(grid.liesAlikeIn(Crs.wkt(Texts.BRITISH.replace("400000", "400010"))))
                .isFalse();
    }

    @Property(seed = "5", tries = 200)
    void ourUtmAgreesWithGeoTools(
            @ForAll @IntRange(min = 2, max = 59) int zone,
            @ForAll boolean south,
            @ForAll @DoubleRange(min = -4, max = 4) double aside,
            @ForAll @DoubleRange(min = -80, max = 84) double latitude)
            throws FactoryException, TransformException {
        Utm utm = new Utm(zone, south);
        double[] point = {utm.centralMeridian() + aside, latitude};
        CRS.findMathTransform(WGS84.geoTools(), Crs.epsg(utm.code()).geoTools()).transform(point, 0, point, 0, 1);
        assertMoves(Crs.epsg(utm.code()), utm.centralMeridian() + aside, latitude, point[0], point[1], 0.01);
    }
}
