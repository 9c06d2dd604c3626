package org.geomlr.geo.crs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.geomlr.engine.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CrsTest {
    @ParameterizedTest
    @CsvSource({
        "EPSG:4326, 4326",
        "epsg 32633, 32633",
        "27700, 27700",
        "urn:ogc:def:crs:EPSG::26915, 26915",
        "urn:ogc:def:crs:EPSG:6.18.3:3857, 3857",
        "http://www.opengis.net/def/crs/EPSG/0/2154, 2154",
        "urn:ogc:def:crs:OGC:1.3:CRS84, 4326",
        "WGS 84, 4326",
        "EPSG:32633+5773, 32633",
        "EPSG:900913, 3857"
    })
    void codesGoByManyNames(String name, int code) {
        assertThat(Crs.parse(name)).isEqualTo(Crs.epsg(code));
    }

    @Test
    void commonSystemsAreKnownByTheirParameters() {
        assertThat(Crs.wkt(Texts.WGS84).declaredCode()).hasValue(4326);
        assertThat(Crs.wkt(Texts.UTM_22S + ",VERTCS[\"EGM96\"]").declaredCode()).hasValue(32722);
        assertThat(Crs.wkt(Texts.UTM_22S.replace("10000000", "0")).declaredCode())
                .hasValue(32622);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.9996|1.0",
                "-51.0|-52.0",
                "10000000|5000000",
                "D_WGS_1984|D_SIRGAS_2000",
                "298.257223563|298.3",
                "\"Meter\",1.0|\"Foot\",0.3048",
                "Origin\",0.0|Origin\",1.0",
                "Greenwich\",0.0|Paris\",2.3"
            })
    void anyOtherValueMakesAnotherSystemWhateverItsName(String value, String other) {
        String text = Texts.UTM_22S.replace("Custom", "WGS_1984_UTM_Zone_22S").replace(value, other);
        assertThat(Crs.wkt(text).declaredCode()).isEmpty();
    }

    @Test
    void onlyTheCodeOfTheWholeCounts() {
        assertThat(Crs.wkt("PROJCRS[\"a, [b]\",BASEGEOGCRS[\"c\",ID[\"EPSG\",4171]],ID[\"EPSG\",2154]]")
                        .declaredCode())
                .hasValue(2154);
        assertThat(Crs.wkt("PROJCS[\"a\",GEOGCS[\"c\",AUTHORITY[\"EPSG\",\"4171\"]]]")
                        .declaredCode())
                .isEmpty();
        assertThat(Crs.wkt("COMPD_CS[\"a\"," + Texts.UTM_22S + ",VERT_CS[\"h\"]]")
                        .declaredCode())
                .hasValue(32722);
    }

    @ParameterizedTest
    @ValueSource(ints = {4326, 32601, 32760, 3857, 27700, 2056, 3031})
    void writtenTextNamesItsSystem(int code) {
        assertThat(Crs.wkt(WellKnownText.ogc(Crs.epsg(code))).declaredCode()).hasValue(code);
        assertThat(Crs.wkt(WellKnownText.esri(Crs.epsg(code))).declaredCode()).hasValue(code);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Projection UTM\nZone 10", "PROJCS[\"cut", "PROJCS[\"a\",UNIT[\"m\",1]]", "PROJCRS[\"no code\"]"
            })
    void unreadableTextIsRefusedOnlyWhenNeeded(String text) {
        Crs crs = Crs.parse(text);
        assertThat(crs.name()).isNotEmpty();
        assertThatThrownBy(crs::geoTools).isInstanceOf(InputException.class).hasMessageContaining("--labels-crs");
    }

    @Property(seed = "3", tries = 150)
    void damagedTextGivesASystemOrOurOwnError(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(Texts.BRITISH.replace("D_OSGB_1936", "D_unknown"));
        int at = text.indexOf("SPHEROID");
        at += random.nextInt(text.length() - at);
        text.replace(
                at,
                at + random.nextInt(3),
                List.of("", "-", "9", "0", "E99", ",", "\"", "[", "]").get(random.nextInt(9)));
        try {
            double[] point = {400_000, 300_000};
            Reprojection.between(Crs.wkt(text.toString()), Crs.epsg(4326)).transform(point);
            assertThat(Double.isNaN(point[1]) || Math.abs(point[1]) <= 90).isTrue();
        } catch (InputException e) {
            assertThat(e.getMessage()).containsAnyOf("--labels-crs", "ogr2ogr");
        }
    }
}
