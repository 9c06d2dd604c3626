package org.geomlr.formats.tiff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.geomlr.engine.InputException;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.crs.Reprojection;
import org.geomlr.geo.crs.WellKnownText;
import org.geomlr.geo.raster.Grid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeoKeyCrsTest {
    private static final String WGS84 =
            "GEOGCS[\"WGS 84\",DATUM[\"WGS_1984\",SPHEROID[\"WGS 84\",6378137,298.257223563]],PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.0174532925199433]]";

    private static Crs projected(Map<Integer, Integer> codes, Map<Integer, Double> numbers) {
        Map<Integer, Integer> all = new HashMap<>(codes);
        all.putAll(Map.of(GeoKey.MODEL_TYPE, GeoKey.MODEL_PROJECTED, GeoKey.PROJECTED_CRS, GeoKey.USER_DEFINED));
        Map<Integer, List<Double>> lists = new HashMap<>();
        numbers.forEach((key, number) -> lists.put(key, List.of(number)));
        return GeoKeyCrs.of("a.tif", new GeoKeys(0, all, lists, Map.of())).orElseThrow();
    }

    private static GeoKeys keysOf(Crs crs) {
        return GeoKeyCrs.keysOf(crs, new Grid(100, 100, 200_000, 30, 0, 3_000_000, 0, -30, crs));
    }

    private static double[] place(Crs crs, double longitude, double latitude) {
        double[] point = {longitude, latitude};
        Reprojection.between(Crs.epsg(4326), crs).transform(point);
        return point;
    }

    private static void assertSamePlace(Crs crs, Crs expected, double longitude, double latitude) {
        assertThat(place(crs, longitude, latitude))
                .doesNotContain(Double.NaN)
                .containsExactly(place(expected, longitude, latitude), within(0.01));
    }

    @Test
    void modisIsOnItsSphere() {
        double radius = 6371007.181;
        Crs crs = projected(
                Map.of(GeoKey.METHOD, 24), Map.of(GeoKey.SEMI_MAJOR_AXIS, radius, GeoKey.SEMI_MINOR_AXIS, radius));
        assertThat(place(crs, 30, 60))
                .containsExactly(new double[] {radius * Math.PI / 12, radius * Math.PI / 3}, within(0.01));
    }

    @Test
    void aPolarGridIsTrueAtItsLatitude() {
        Crs crs = projected(
                Map.of(GeoKey.METHOD, 15, GeoKey.GEOGRAPHIC_CRS, 4326),
                Map.of(GeoKey.ORIGIN_LATITUDE, 70.0, GeoKey.POLE_LONGITUDE, -45.0));
        assertSamePlace(crs, Crs.epsg(3413), -30, 75);
    }

    @Test
    void aProjectionMayBeGivenByItsCodeInOtherUnits() {
        Crs crs = projected(
                Map.of(GeoKey.CONVERSION, 13230, GeoKey.DATUM, 6269, GeoKey.LINEAR_UNIT, GeoKey.US_FOOT), Map.of());
        assertSamePlace(crs, Crs.epsg(2264), -78, 35);
    }

    @Test
    void anUnknownProjectionIsRefusedOnlyWhenItIsNeeded() {
        Crs crs = projected(Map.of(GeoKey.METHOD, 99, GeoKey.GEOGRAPHIC_CRS, 4326), Map.of());
        assertThat(keysOf(crs).code(GeoKey.METHOD)).isEqualTo(99);
        assertThatThrownBy(crs::geoTools)
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("a.tif", "projection 99", "gdalwarp");
    }

    @ParameterizedTest
    @CsvSource({"4326, 2048", "7844, 2048", "32633, 3072", "4647, 3072"})
    void aCodeGoesInTheKeyOfItsKind(int code, int key) {
        assertThat(keysOf(Crs.epsg(code)).code(key)).isEqualTo(code);
    }

    @ParameterizedTest
    @CsvSource({
        "Transverse_Mercator, scale_factor, 0.9999, 1",
        "Lambert_Conformal_Conic_1SP, latitude_of_origin, 48, 0.3048",
        "Albers_Conic_Equal_Area, standard_parallel_1, 40, 1",
        "Mercator_2SP, standard_parallel_1, 30, 1",
        "Mollweide, false_northing, 0, 1"
    })
    void aSystemWithoutACodeSurvivesAsKeys(String method, String parameter, double value, double unit) {
        Crs crs = Crs.wkt("PROJCS[\"mine\"," + WGS84 + ",PROJECTION[\"" + method
                + "\"],PARAMETER[\"central_meridian\",11],PARAMETER[\"" + parameter + "\"," + value
                + "],PARAMETER[\"false_easting\",7000],UNIT[\"unit\"," + unit + "]]");
        assertSamePlace(GeoKeyCrs.of("a.tif", keysOf(crs)).orElseThrow(), crs, 15, 50);
    }

    @Test
    void aUnitOverridesThatOfTheCode() {
        Map<Integer, Integer> codes =
                Map.of(GeoKey.MODEL_TYPE, 1, GeoKey.PROJECTED_CRS, 32119, GeoKey.LINEAR_UNIT, GeoKey.US_FOOT);
        Crs crs =
                GeoKeyCrs.of("a.tif", new GeoKeys(0, codes, Map.of(), Map.of())).orElseThrow();
        assertThat(crs.declaredCode()).isEmpty();
        assertSamePlace(crs, Crs.epsg(2264), -78, 35);
    }

    @Test
    void soDoesADatum() {
        Map<Integer, Integer> codes =
                Map.of(GeoKey.MODEL_TYPE, 1, GeoKey.PROJECTED_CRS, 32633, GeoKey.GEOGRAPHIC_CRS, 4230);
        assertSamePlace(
                GeoKeyCrs.of("a.tif", new GeoKeys(0, codes, Map.of(), Map.of())).orElseThrow(),
                Crs.epsg(23033),
                15,
                45);
    }

    @Test
    void aSouthOrientedSystemKeepsItsAxes() {
        Crs esri = Crs.wkt(
                "PROJCS[\"Lo29\"," + WGS84 + ",PROJECTION[\"Transverse_Mercator\"],PARAMETER[\"Central_Meridian\",29],"
                        + "PARAMETER[\"Scale_Factor\",-1],UNIT[\"Meter\",1]]");
        assertThat(keysOf(esri).code(GeoKey.METHOD)).isEqualTo(27);
        assertSamePlace(GeoKeyCrs.of("a.tif", keysOf(esri)).orElseThrow(), Crs.epsg(2053), 29.5, -26);
    }

    @Test
    void aSystemThatGeomlrCannotUseIsHandedOnAsText() {
        String miller = "PROJCS[\"m\"," + WGS84 + ",PROJECTION[\"Miller_Cylindrical\"],UNIT[\"Meter\",1]]";
        assertThat(keysOf(Crs.wkt(miller)).citedWkt()).hasValue(miller);
    }

    @Test
    void webMercatorIsNotTakenForTheMercatorThatItsKeysSpell() {
        Map<Integer, Integer> codes = Map.of(GeoKey.MODEL_TYPE, 1, GeoKey.METHOD, 7, GeoKey.GEOGRAPHIC_CRS, 4326);
        for (String citation :
                List.of("WGS 84 / Pseudo-Mercator", GeoKey.WKT_PREFIX + WellKnownText.esri(Crs.epsg(3857)))) {
            GeoKeys keys = new GeoKeys(0, codes, Map.of(), Map.of(GeoKey.CITATION, citation));
            assertSamePlace(GeoKeyCrs.of("a.tif", keys).orElseThrow(), Crs.epsg(3857), 13, 52);
        }
    }
}
