package org.geomlr.formats.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.geomlr.formats.ProductFixtures.TM;
import static org.geomlr.formats.ProductFixtures.band;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.geomlr.formats.Models;
import org.geomlr.formats.Opened;
import org.geomlr.formats.ProductFixtures;
import org.geomlr.formats.Sources;
import org.geomlr.formats.bytes.Location;
import org.geomlr.geo.Context;
import org.geomlr.geo.compose.ImageSource;
import org.geomlr.geo.model.Model;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.Grid;
import org.geomlr.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProductsTest {
    private static final String TILE = "T33UVP_20230601T101559";
    private static final List<String> TEN =
            List.of("B02", "B03", "B04", "B05", "B06", "B07", "B08", "B8A", "B11", "B12");

    @TempDir
    Path folder;

    private static Object[] filesIn(Path parent, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(parent)) {
            return files.filter(
                            file -> Files.isRegularFile(file) && file.toString().endsWith(ending))
                    .sorted()
                    .toArray();
        }
    }

    @Test
    void landsatTmHasSixBandsInEveryForm() throws IOException {
        Path product = ProductFixtures.landsat(folder.resolve("scene"));
        Opened.Read read = Opened.of(product).tidy();
        assertThat(read.names()).containsExactly("blue", "green", "red", "nir", "swir1", "swir2");
        assertThat(read.spectrum())
                .containsExactly(new double[] {0.1025, 0.13, 0.1575, 0.185, 0.2125, 0.2675}, within(1e-9));
        assertThat(read.values().get(0).get(0)).isNaN();
        assertThat(read.gaps()).containsExactly(0, 1, 2, 3, 4);
        assertThat(read.date()).isEqualTo("1998-03-08");

        byte[] tar = ProductFixtures.tar(ProductFixtures.contents(product));
        byte[] zip = ProductFixtures.zip(ProductFixtures.contents(product), true);
        for (Object[] form : List.of(
                new Object[] {Files.write(folder.resolve("a.tar"), tar)},
                new Object[] {Files.write(folder.resolve("a.tgz"), ProductFixtures.gzip(tar))},
                new Object[] {
                    Files.write(
                            folder.resolve("order.tgz"),
                            ProductFixtures.gzip(ProductFixtures.tar(Map.of("x.ZIP", zip))))
                },
                new Object[] {product.resolve(TM + "_MTL.txt")},
                new Object[] {product, folder.resolve("a.tar")},
                filesIn(product, ".TIF"),
                filesIn(product, ""))) {
            assertThat(Opened.of(form).tidy()).isEqualTo(read);
        }
    }

    @Test
    void someBandsOfAProductFindItsMaskAndOtherFilesStayAsTheyAre() throws IOException {
        Path product = ProductFixtures.landsat(folder);
        Path own = band(folder.resolve(TM + "_NDVI.TIF"), 5);
        Opened opened = Opened.of(product.resolve(TM + "_SR_B4.TIF"), own, product.resolve(TM + "_SR_B3.TIF"));
        assertThat(opened.warnings()).isEmpty();
        assertThat(opened.sources().get(0).names()).containsExactly("red", "nir");
        assertThat(opened.sources().get(0).gaps()).hasSize(5);
        assertThat(opened.sources().get(1).spectrum()).containsExactly(5);
        assertThat(Opened.of(product.resolve(TM + "_ST_B6.TIF")).tidy().spectrum())
                .containsExactly(7);
        assertThat(Opened.of(product).notes()).anyMatch(note -> note.contains("not " + TM + "_NDVI.TIF"));
    }

    @Test
    void aProductThatLacksABandOrItsMaskIsWarnedOf() throws IOException {
        ProductFixtures.landsat(folder);
        Files.delete(folder.resolve(TM + "_SR_B5.TIF"));
        Files.delete(folder.resolve(TM + "_QA_PIXEL.TIF"));
        assertThat(Opened.of(folder).warnings().toString()).contains("lacks B5", "has no QA_PIXEL");
    }

    private Path sentinel(String name, boolean surface, int offset) throws IOException {
        Path product = folder.resolve(name);
        StringBuilder xml =
                new StringBuilder("<n1:P><PRODUCT_URI>" + name + "</PRODUCT_URI><Granule imageFormat=\"GeoTIFF\">");
        for (String code : Stream.concat(TEN.stream(), Stream.of("B01", "B09", "TCI", "SCL"))
                .toList()) {
            for (String size : surface ? List.of("20m", "60m") : List.of("")) {
                String path = "GRANULE/G/IMG_DATA/"
                        + (surface ? "R" + size + "/" + TILE + "_" + code + "_" + size : TILE + "_" + code);
                boolean classes = code.equals("SCL");
                ProductFixtures.write(
                        product.resolve(path + ".tif"),
                        ProductFixtures.grid(4, 3, 20),
                        1,
                        (band, i) -> classes || size.equals("60m") ? i : 500 + offset);
                xml.append("<IMAGE_FILE>").append(path).append("</IMAGE_FILE>");
            }
        }
        xml.append(
                "</Granule><Spectral_Information bandId=\"8\"><Wavelength><CENTRAL>864</CENTRAL></Wavelength></Spectral_Information>");
        for (int id = 0; id < 13 && offset != 0; id++) {
            xml.append("<%1$s band_id=\"%2$d\">%3$d</%1$s>"
                    .formatted(surface ? "BOA_ADD_OFFSET" : "RADIO_ADD_OFFSET", id, -offset));
        }
        Files.writeString(product.resolve(surface ? "MTD_MSIL2A.xml" : "MTD_MSIL1C.xml"), xml + "</n1:P>");
        return product;
    }

    @Test
    void sentinelHasTheSameReflectanceInOldAndNewBaselines() throws IOException {
        Path recent = sentinel("new.SAFE", true, 1000);
        Path zip = Files.write(
                folder.resolve("old.zip"),
                ProductFixtures.zip(ProductFixtures.contents(sentinel("old.SAFE", true, 0)), false));
        Opened both = Opened.of(folder);
        assertThat(both.warnings()).isEmpty();
        assertThat(both.sources()).extracting(Opened.Read::name).containsExactly("new", "old");
        for (Opened.Read read : both.sources()) {
            assertThat(read.names()).isEqualTo(TEN);
            assertThat(read.bands().get(7).wavelength()).isEqualTo(864);
            assertThat(Arrays.stream(read.spectrum()))
                    .allSatisfy(value -> assertThat(value).isCloseTo(0.05, within(1e-9)));
            assertThat(read.gaps()).containsExactly(0, 1, 3, 8, 9, 10);
        }
        assertThat(Opened.of(zip).tidy()).isEqualTo(both.sources().get(1));
        assertThat(Opened.of(recent.resolve("MTD_MSIL2A.xml")).tidy())
                .isEqualTo(both.sources().get(0));
        assertThat(Opened.of(filesIn(recent, ".tif")).tidy())
                .isEqualTo(both.sources().get(0));
    }

    @Test
    void sentinelLevel1HasItsCloudAsARasterOrAsPolygons() throws IOException {
        Path product = sentinel("top.SAFE", false, 1000);
        Path quality = Files.createDirectories(product.resolve("GRANULE/G/QI_DATA"));
        Files.writeString(quality.resolve("MSK_CLOUDS_B00.gml"), """
                <eop:Mask><gml:Polygon><gml:posList srsDimension="2">500060 4000000 500500 4000000 500500 3999000
                500060 3999000 500060 4000000</gml:posList></gml:Polygon></eop:Mask>""");
        assertThat(Opened.of(product).tidy().gaps()).containsExactly(1);
        ProductFixtures.write(
                quality.resolve("MSK_CLASSI_B00.jp2"),
                ProductFixtures.grid(4, 3, 20),
                3,
                (band, i) -> i == band + 4 ? 1 : 0);
        Opened.Read read = Opened.of(product).tidy();
        assertThat(read.gaps()).containsExactly(4, 5);
        assertThat(read.spectrum()[0]).isCloseTo(0.05, within(1e-9));
    }

    @Test
    void sentinelWithoutMetadataSaysWhatOffsetItAssumed() throws IOException {
        Path file = folder.resolve(TILE + "_B04_10m.tif");
        assertThat(Opened.of(band(file, 500)).tidy().spectrum()).containsExactly(new double[] {0.05}, within(1e-9));
        Opened bright = Opened.of(band(file, 1500));
        assertThat(bright.sources().get(0).spectrum()).containsExactly(new double[] {0.05}, within(1e-9));
        assertThat(bright.warnings()).singleElement().asString().contains("MTD_MSIL2A.xml", "1000");
    }

    @Test
    void hlsNamesItsBandsAlikeForBothSensors() throws IOException {
        for (String scene : List.of("HLS.L30.T13RCN.2024127T173909.v2.0", "HLS.S30.T13RCN.2024128T173909.v2.0")) {
            for (String code : Stream.concat(TEN.stream(), Stream.of("B01", "B09", "B10", "SZA"))
                    .toList()) {
                band(
                        folder.resolve(scene + "." + code + ".tif"),
                        -9999,
                        code.equals(scene.contains("L30") ? "B05" : "B8A") ? 3000 : 1);
            }
            band(folder.resolve(scene + ".Fmask.tif"), 1, 2, 4, 8, 16, 32, 192);
        }
        List<Opened.Read> read = Opened.of(filesIn(folder, ".tif")).sources();
        assertThat(read).extracting(Opened.Read::date).containsExactly("2024-05-06", "2024-05-07");
        assertThat(read).extracting(one -> one.bands().size()).containsExactly(7, 11);
        for (Opened.Read one : read) {
            assertThat(one.spectrum()[one.names().indexOf("nir")]).isCloseTo(0.3, within(1e-9));
            assertThat(one.values().get(0).get(0)).isNaN();
            assertThat(one.gaps()).containsExactly(1, 2, 3);
        }
    }

    @Test
    void planetScopePrefersSurfaceReflectance() throws IOException {
        String scene = "20230730_150134_07_2460_3B_";
        Grid grid = ProductFixtures.grid(4, 3, 3);
        Path surface = ProductFixtures.write(
                folder.resolve(scene + "AnalyticMS_SR_8b_harmonized_clip.tif"), grid, 8, (band, i) -> 100 * (band + 1));
        Path radiance =
                ProductFixtures.write(folder.resolve(scene + "AnalyticMS_clip.tif"), grid, 4, (band, i) -> 1000);
        ProductFixtures.write(folder.resolve(scene + "udm2_clip.tif"), grid, 8, (band, i) -> i == band ? 1 : 0);
        Files.writeString(
                folder.resolve(scene + "AnalyticMS_metadata_clip.xml"),
                "<ps:E>" + "<ps:reflectanceCoefficient>2e-05</ps:reflectanceCoefficient>".repeat(4) + "</ps:E>");
        Opened.Read read = Opened.of(folder).tidy();
        assertThat(read.names()).startsWith("coastal", "blue").endsWith("red", "rededge", "nir");
        assertThat(read.spectrum()[7]).isCloseTo(0.08, within(1e-9));
        assertThat(read.gaps()).containsExactly(2, 4, 5, 7);
        assertThat(Opened.of(surface).tidy()).isEqualTo(read);
        assertThat(Opened.of(radiance).tidy().spectrum()[3]).isCloseTo(0.02, within(1e-9));
    }

    @Test
    void aCompositeIsPlanetsOnlyWithItsMask() throws IOException {
        Grid grid = ProductFixtures.grid(4, 3, 3);
        Path image = ProductFixtures.write(folder.resolve("composite.tif"), grid, 4, (band, i) -> 500);
        assertThat(Opened.of(image).notes()).isEmpty();
        ProductFixtures.write(folder.resolve("composite_udm2.tif"), grid, 8, (band, i) -> i == band ? 1 : 0);
        Opened.Read read = Opened.of(folder).tidy();
        assertThat(read.names()).containsExactly("blue", "green", "red", "nir");
        assertThat(read.spectrum()).containsOnly(500);
        assertThat(read.gaps()).containsExactly(2, 4, 5, 7);
    }

    @Test
    void aModelOfTheFirstReleaseGetsAProductsFilesAsTheyAreStored() throws IOException {
        Path file = ProductFixtures.landsat(folder).resolve(TM + "_SR_B4.TIF");
        Model old = Models.read(SharedData.root().resolve("test-data/format-1/mlr.json"));
        try (ImageSource source = Sources.at(List.of(Location.of(file)), old, Context.quiet(), used -> {})
                .get(0)) {
            assertThat(source.rasters().get(0).bands().get(0).scale()).isEqualTo(1);
            assertThat(source.cloudMask()).isNull();
        }
    }

    @Test
    void enmapTakesItsWavelengthsAndGainsFromItsMetadata() throws IOException {
        String scene = "ENMAP01-____L2A-DT0000004950_20221103T162438Z_001_V010110_20221118T145147Z-";
        ProductFixtures.write(
                folder.resolve(scene + "SPECTRAL_IMAGE.TIF"),
                ProductFixtures.grid(4, 3, 30),
                2,
                (band, i) -> i == 0 ? -32768 : 400);
        band(folder.resolve(scene + "QL_QUALITY_CLOUD.TIF"), 0, 1, 0);
        band(folder.resolve(scene + "QL_QUALITY_CLOUDSHADOW.TIF"), 0, 0, 1, 0);
        band(folder.resolve(scene + "QL_QUALITY_SNOW.TIF"), 1);
        String band = "<bandID><wavelengthCenterOfBand>%s</wavelengthCenterOfBand><GainOfBand>%s</GainOfBand></bandID>";
        Path metadata = Files.writeString(
                folder.resolve(scene + "METADATA.XML"),
                "<l><bandCharacterisation>" + band.formatted(423.03, 1e-4) + band.formatted(428.8, 2e-4)
                        + "</bandCharacterisation></l>");
        Opened.Read read = Opened.of(metadata).tidy();
        assertThat(read.bands()).extracting(Band::wavelength).containsExactly(423.03, 428.8);
        assertThat(read.spectrum()).containsExactly(new double[] {0.04, 0.08}, within(1e-9));
        assertThat(read.values().get(0).get(0)).isNaN();
        assertThat(read.gaps()).containsExactly(1, 2);
        assertThat(read.date()).isEqualTo("2022-11-03");
        assertThat(Opened.of(folder).tidy()).isEqualTo(read);
    }

    @Test
    void aFolderOfOtherRastersGivesThemAllAndDoubtsQualityLayers() throws IOException {
        Opened.assertRefused(folder, "holds no image");
        band(folder.resolve("B03.tif"), 3);
        band(folder.resolve("B02.tif"), 2);
        assertThat(Opened.of(folder).sources())
                .extracting(read -> read.spectrum()[0])
                .containsExactly(2.0, 3.0);
        band(folder.resolve("SCL.tif"), 4);
        assertThat(Opened.of(folder).warnings()).singleElement().asString().contains("SCL.tif", "quality");
    }
}
