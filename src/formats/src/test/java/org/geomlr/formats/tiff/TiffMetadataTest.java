package org.geomlr.formats.tiff;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.geomlr.formats.RasterFixtures;
import org.geomlr.formats.Rasters;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.SampleType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TiffMetadataTest {
    @TempDir
    Path folder;

    private final Fields fields = TiffFixtures.image(2, 1, 1);

    private Path save() throws IOException {
        return Files.write(folder.resolve("a.tif"), TiffFixtures.file(fields, new byte[2]));
    }

    private <T> T read(Function<RasterSource, T> property) throws IOException {
        try (RasterSource raster = Rasters.open(save())) {
            return property.apply(raster);
        }
    }

    @Test
    void inventsNoGeoreferencing() throws IOException {
        assertThat(read(RasterSource::grid).isPlain()).isTrue();
    }

    @Test
    void aPointGridIsMovedToCorners() throws IOException {
        fields.doubles(Tag.PIXEL_SCALE, 10, 20, 0)
                .doubles(Tag.TIE_POINTS, 1, 1, 0, 500, 900, 0)
                .shorts(Tag.GEO_KEYS, 1, 1, 0, 1, 1025, 0, 1, 2);
        assertThat(read(RasterSource::grid)).isEqualTo(new Grid(2, 1, 485, 10, 0, 930, 0, -20, null));
    }

    @Test
    void aWorldFileGivesCentres() throws IOException {
        Files.writeString(
                folder.resolve("a.TFW"), "\uFEFF2,0\r\n0\r\n0\r\n\r\n-4\r\n101\r\n198\r\n", StandardCharsets.UTF_16LE);
        assertThat(read(RasterSource::grid)).isEqualTo(new Grid(2, 1, 100, 2, 0, 200, 0, -4, null));
    }

    @Test
    void controlPointsAloneAreRefused() throws IOException {
        fields.doubles(Tag.TIE_POINTS, 0, 0, 0, 5, 9, 0, 2, 1, 0, 7, 8, 0);
        RasterFixtures.assertRefused(save(), "ground control points", "gdalwarp");
    }

    @Test
    void readsWhatGdalRecordsOfABand() throws IOException {
        fields.text(Tag.GDAL_NO_DATA, "-9.22e18".getBytes(StandardCharsets.UTF_8))
                .text(Tag.GDAL_METADATA, """
            <GDALMetadata>
              <Item name="wavelength_units">Micrometers</Item>
              <Item name="SCALE">1:25000</Item>
              <Item name="wavelength" sample="0">0.5</Item>
              <Item name="bbl" sample="0">0</Item>
              <Item name="SCALE" sample="0" role="scale">0.01</Item>
              <Item name="OFFSET" sample="0" role="offset">-3</Item>
              <Item name="DESCRIPTION" sample="0" role="description">vert &amp;amp; bleu</Item>
            </GDALMetadata>""".getBytes(StandardCharsets.UTF_8));
        assertThat(read(RasterSource::bands))
                .containsExactly(new Band("vert & bleu", SampleType.UINT8, -9.22e18, 0.01, -3, 500, true));
    }

    @Test
    void theSideFileHasTheLastWord() throws IOException {
        fields.doubles(Tag.PIXEL_SCALE, 1, 1, 0)
                .doubles(Tag.TIE_POINTS, 0, 0, 0, 0, 0, 0)
                .text(Tag.GDAL_NO_DATA, new byte[] {'1'});
        Files.writeString(folder.resolve("a.tif.aux.xml"), """
            <PAMDataset><SRS>EPSG:2154</SRS><GeoTransform> 5.0e+02, 3, 1, 9, 1, -3</GeoTransform>
              <PAMRasterBand band="1"><NoDataValue>255</NoDataValue>
                <CategoryNames><Category/><Category>Forêt</Category></CategoryNames>
                <GDALRasterAttributeTable>
                  <FieldDefn index="0"><Name>VALUE</Name><Usage>0</Usage></FieldDefn>
                  <FieldDefn index="1"><Name>Cover</Name><Usage>2</Usage></FieldDefn>
                  <Row index="0"><F>40</F><F>Crops</F></Row>
                </GDALRasterAttributeTable>
              </PAMRasterBand></PAMDataset>""");
        assertThat(read(RasterSource::grid)).isEqualTo(new Grid(2, 1, 500, 3, 1, 9, 1, -3, Crs.epsg(2154)));
        assertThat(read(RasterSource::bands).get(0).noData()).isEqualTo(255);
        assertThat(read(RasterSource::legend).classes())
                .containsExactly(
                        new MapClass(1, "Forêt", MapClass.NO_COLOR), new MapClass(40, "Crops", MapClass.NO_COLOR));
    }

    @Test
    void aPaletteAloneGivesColours() throws IOException {
        fields.shorts(Tag.COLOR_MAP, Legends.colorMap(new Legend(List.of(new MapClass(3, "", 0x102030))), 8));
        assertThat(read(RasterSource::legend).classes()).containsExactly(new MapClass(3, "3", 0x102030));
    }

    @Test
    void expandsNoEntity() throws IOException {
        Files.writeString(
                folder.resolve("a.tif.aux.xml"),
                "<!DOCTYPE a [<!ENTITY e 'EPSG:4326'>]><PAMDataset><SRS>&e;</SRS></PAMDataset>");
        RasterFixtures.assertRefused(save(), "a.tif.aux.xml", "document type");
    }
}
