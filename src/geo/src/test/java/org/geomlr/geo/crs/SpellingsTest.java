package org.geomlr.geo.crs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.geomlr.engine.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ways to spell a system. Expected coordinates are those of PROJ 9.1. */
class SpellingsTest {
    private static final String LAMBERT_PROJ =
            "+proj=lcc +lat_1=40 +lat_2=50 +lat_0=45 +x_0=1000 +ellps=GRS80 +units=ft";

    /** UTM zone 31 on ED50 in feet, with its meridian in grads and its own shift. */
    private static final String VERSION_2 = """
            BOUNDCRS[SOURCECRS[PROJCRS["mine",
                BASEGEOGCRS["unknown",DATUM["unknown",ELLIPSOID["Hayford",6378.388,297,LENGTHUNIT["km",1000]]],PRIMEM["Greenwich",0]],
                CONVERSION["zone",METHOD["Transverse Mercator",ID["EPSG",9807]],
                  PARAMETER["Longitude of natural origin",3.33333333333333,ANGLEUNIT["grad",0.015707963267949]],
                  PARAMETER["Scale factor at natural origin",0.9996,SCALEUNIT["unity",1]],
                  PARAMETER["False easting",500000,LENGTHUNIT["metre",1]]],
                CS[Cartesian,2],AXIS["(N)",north],AXIS["(E)",east],LENGTHUNIT["foot",0.3048]]],
              TARGETCRS[GEOGCRS["WGS 84",CS[ellipsoidal,2]]],
              ABRIDGEDTRANSFORMATION["shift",METHOD["Geocentric translations (geog2D domain)"],
                PARAMETER["X-axis translation",-87],PARAMETER["Y-axis translation",-98],PARAMETER["Z-axis translation",-121]]]""";

    private static double[] place(Crs crs, double longitude, double latitude) {
        double[] point = {longitude, latitude};
        Reprojection.between(Crs.epsg(4326), crs).transform(point);
        return point;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "+proj=utm +zone=33 +south +datum=WGS84 | 14 | -45 | 421184.70 | 5016563.23",
                "+proj=utm +zone=31 +ellps=intl +towgs84=-87,-98,-121 | 5 | 50 | 643423.42 | 5540756.32",
                "+proj=sinu +R=6371007.181 | 20 | 40 | 1703607.03 | 4447802.08",
                "+proj=lcc +lat_1=25 +lat_0=25 +lon_0=-95 +a=6371229 +b=6371229 | -90 | 40 | 441546.88 | 1696174.14",
                "+proj=aea +lat_1=-18 +lat_2=-36 +lon_0=132 +x_0=1000 +units=ft | 140 | -30 | 2505774.45 | -10784810.82",
                "+proj=stere +lat_0=-90 +lat_ts=-71 +datum=WGS84 | 20 | -70 | 750561.24 | 2062150.05",
                "+proj=tmerc +lon_0=29 +axis=wsu +ellps=WGS84 | 29.5 | -26 | -50059.25 | 2876930.33",
                "+proj=merc +a=6378137 +b=6378137 +nadgrids=@null +wktext | 20 | 40 | 2226389.82 | 4865942.28",
                "+proj=cea +lat_ts=30 +R=6371228 | 20 | 40 | 1926021.55 | 4728898.71",
                "+proj=eqc +lat_ts=30 +lat_0=10 +lon_0=10 | 20 | 40 | 964055.07 | 3339584.72",
                "+proj=eqearth +lon_0=150 | -170 | 45 | 3287216.61 | 5466867.76",
                "+proj=somerc +lat_0=47 +lon_0=7.5 +x_0=600000 +ellps=GRS80 | 8 | 46 | 638737.26 | -111043.07",
                "EPSG:6933 | 20 | 40 | 1929725.61 | 4707084.17",
                "EPSG:8857 | 20 | 40 | 1699499.66 | 4921020.06",
                "ESRI:54017 | 20 | 40 | 1929725.61 | 4707084.17",
            })
    void aSystemLiesWhereProjPutsItAndSoDoesTheTextWrittenForIt(
            String text, double longitude, double latitude, double x, double y) {
        for (Crs crs : List.of(Crs.parse(text), Crs.wkt(WellKnownText.ogc(Crs.parse(text))))) {
            double[] point = place(crs, longitude, latitude);
            assertThat(point).containsExactly(new double[] {x, y}, within(0.05));
            Reprojection.between(crs, Crs.epsg(4326)).transform(point);
            assertThat(Math.IEEEremainder(point[0] - longitude, 360)).isCloseTo(0, within(1e-6));
            assertThat(point[1]).isCloseTo(latitude, within(1e-6));
        }
    }

    @Test
    void version2NeedsNoCode() {
        assertThat(place(Crs.parse(VERSION_2), 5, 50))
                .containsExactly(new double[] {643423.42 / 0.3048, 5540756.32 / 0.3048}, within(0.1));
    }

    @Test
    void webMercatorIsKnownByItsNameAlone() {
        String mercator = Texts.projected(Texts.WGS84, "Mercator", "standard_parallel_1", 0);
        assertThat(Crs.wkt(mercator.replace("Custom", "WGS_84_Pseudo_Mercator")).declaredCode())
                .hasValue(3857);
        assertThat(place(Crs.wkt(mercator), 13, 52)).containsExactly(place(Crs.epsg(3395), 13, 52), within(0.01));
    }

    @Test
    void textThatWasEditedCountsForMoreThanTheCodeThatWasLeftInIt() {
        String zone33 = WellKnownText.ogc(Crs.epsg(32633));
        assertThat(Crs.wkt(zone33.replace("meridian\",15", "meridian\",21")).declaredCode())
                .hasValue(32634);
        Crs moved = Crs.wkt(zone33.replace("500000", "33500000"));
        assertThat(place(moved, 15, 0)).containsExactly(new double[] {33_500_000, 0}, within(0.01));
        assertThat(WellKnownText.ogc(moved)).doesNotContain("32633");
    }

    @ParameterizedTest
    @CsvSource({
        "+proj=utm +zone=33 +approx_lat=3, +approx_lat",
        "+proj=utm, +zone",
        "+proj=tmerc +lon_0=7d26, +lon_0",
        "+proj=laea +axis=neu, +axis",
        "+proj=bonne +lat_1=45, bonne",
        "+proj=cea +k=0.9, parameter",
        "+proj=ortho +lat_0=40 +datum=WGS84, cannot transform",
        "ESRI:54030, cannot transform"
    })
    void whatIsNotUnderstoodIsRefused(String text, String reason) {
        assertThatThrownBy(() -> place(Crs.parse(text), 0, 0))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }

    @Property(seed = "7", tries = 200)
    void damagedTextGivesASystemOrOurOwnError(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(random.nextBoolean() ? VERSION_2 : LAMBERT_PROJ);
        int at = random.nextInt(text.length());
        // A datum with a new name would only cost a search of the database.
        if (!text.substring(Math.max(0, at - 8), Math.min(text.length(), at + 9))
                .contains("unknown")) {
            text.replace(
                    at,
                    at + random.nextInt(3),
                    List.of("", "-", "9", "0", "=", ",", " +", "[", "]").get(random.nextInt(9)));
        }
        try {
            double[] point = {400_000, 300_000};
            Reprojection.between(Crs.parse(text.toString()), Crs.epsg(4326)).transform(point);
            assertThat(Double.isNaN(point[1]) || Math.abs(point[1]) <= 90).isTrue();
        } catch (InputException e) {
            assertThat(e.getMessage()).containsAnyOf("--labels-crs", "ogr2ogr");
        }
    }
}
