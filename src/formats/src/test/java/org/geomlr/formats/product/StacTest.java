package org.geomlr.formats.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.geomlr.formats.ProductFixtures.band;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.geomlr.formats.Opened;
import org.geomlr.formats.ProductFixtures;
import org.geomlr.formats.Sources;
import org.geomlr.geo.Context;
import org.geomlr.geo.raster.Band;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StacTest {
    @TempDir
    Path folder;

    private Path write(String json) throws IOException {
        return Files.writeString(folder.resolve("item.json"), json.replace('\'', '"'));
    }

    private static String sentinel(String day, String properties, String bands) {
        return """
                {'type': 'Feature', 'id': 'S2_%1$s', 'properties': {'platform': 'sentinel-2b', 'datetime': '2023-06-%1$sT10:00:00Z'%2$s},
                 'assets': {'red-jp2': {'href': 's3://bucket/B04.jp2', 'type': 'image/jp2'},
                  'red': {'href': './B04.tif', 'type': 'image/tiff; application=geotiff'%3$s},
                  'visual': {'href': 'TCI.tif'}, 'coastal': {'href': 'B01.tif'}, 'aot': {'href': 'AOT.tif'}, 'scl': {'href': 'SCL.tif'}}}
                """.formatted(day, properties, bands);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1500 |                                         | 'raster:bands': [{'scale': 0.0001, 'offset': -0.1}]
            1500 |                                         | 'bands': [{'raster:scale': 0.0001, 'raster:offset': -0.1}]
            1500 | 's2:processing_baseline': '05.09'       |
            500  | 's2:processing_baseline': '02.14'       |
            500  | 'earthsearch:boa_offset_applied': true  | 'raster:bands': [{'scale': 0.0001, 'offset': -0.1}]
            500  | 'earthsearch:boa_offset_applied': false | 'raster:bands': [{'scale': 0.0001, 'offset': -0.1}]
            1500 | 'earthsearch:boa_offset_applied': false | 'raster:bands': [{'scale': 0.0001, 'offset': -0.1}]
            """)
    void sentinelHasTheSameReflectanceInEveryCatalogue(int stored, @Nullable String properties, @Nullable String bands)
            throws IOException {
        band(folder.resolve("B04.tif"), stored);
        band(folder.resolve("SCL.tif"), 4, 9, 4);
        Opened.Read read = Opened.of(write(
                        sentinel("01", properties == null ? "" : ", " + properties, bands == null ? "" : ", " + bands)))
                .tidy();
        assertThat(read.names()).containsExactly("B04");
        assertThat(read.spectrum()).containsExactly(new double[] {0.05}, within(1e-9));
        assertThat(read.gaps()).containsExactly(1);
    }

    @Test
    void aSearchGivesADateForEachItem() throws IOException {
        band(folder.resolve("B04.tif"), 500);
        String items = "'features': [" + sentinel("11", "", "") + "," + sentinel("01", "", "") + "]";
        Opened opened = Opened.of(write("{" + items + ", 'links': [{'rel': 'next'}]}"));
        assertThat(opened.sources()).extracting(Opened.Read::date).containsExactly("2023-06-11", "2023-06-01");
        assertThat(opened.warnings()).singleElement().asString().contains("one page");
    }

    @Test
    void anUnknownSensorGivesItsSpectralAssetsByWavelength() throws IOException {
        band(folder.resolve("a.tif"), -1, 80);
        band(folder.resolve("b.tif"), 40);
        Opened.Read read = Opened.of(write("""
                {'id': 'x', 'assets': {
                 'a': {'href': 'a.tif', 'bands': [{'eo:common_name': 'nir', 'eo:center_wavelength': 0.83}], 'nodata': -1, 'raster:scale': 0.01},
                 'b': {'href': 'b.tif', 'eo:bands': [{'name': 'B1', 'center_wavelength': 0.48}], 'raster:bands': [{'nodata': 'nan', 'offset': 2}]},
                 'heat': {'href': 'c.tif', 'eo:bands': [{'common_name': 'lwir11'}]},
                 'rgb': {'href': 'd.tif', 'roles': ['visual'], 'eo:bands': [{'common_name': 'red'}]},
                 'angles': {'href': 'e.tif', 'roles': ['data']}, 'xml': {'href': 'f.xml'}}}""")).tidy();
        assertThat(read.names()).containsExactly("B1", "nir");
        assertThat(read.bands()).extracting(Band::wavelength).containsExactly(480.0, 830.0);
        assertThat(read.spectrum()).containsExactly(42, 0.8);
        assertThat(read.values().get(1).get(0)).isNaN();
    }

    @Test
    void anItemOfAKnownProductIsReadAsThatProduct() throws IOException {
        ProductFixtures.landsat(folder);
        String assets = ProductFixtures.contents(folder).keySet().stream()
                .map(name -> "'" + name + "': {'href': '" + name + "'}")
                .collect(Collectors.joining(","));
        assertThat(Opened.of(write("{'assets': {" + assets + "}}")).tidy())
                .isEqualTo(Opened.of(folder).tidy());
    }

    @Test
    void saysWhatElseTheJsonIs() throws IOException {
        Opened.assertRefused(write("{'type': 'Collection'}"), "Search it");
        Opened.assertRefused(write("{'features': []}"), "no items");
        Opened.assertRefused(write("{'features': [{'type': 'Feature'}]}"), "not a STAC item");
        Opened.assertRefused(write("{'assets': {'a': {'href': 'a.ti"), "cut short");
        Opened.assertRefused(
                write("{'assets': {'a': {'href': 's3://bucket/a.tif?key=1'}}}"), "s3://bucket/a.tif is an address");
    }

    @Test
    void theJavaApiOpensNoAddress() throws IOException {
        Path item = write("{'assets': {'a': {'href': 'http://127.0.0.1:1/a.tif?secret'}}}");
        assertThatThrownBy(() -> Sources.open(List.of(item), Context.quiet()))
                .hasMessageContaining("only the command line")
                .hasMessageNotContaining("secret");
    }
}
