package org.geomlr.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterLayout;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.SampleType;
import org.geomlr.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files from other programs. */
class PublishedRastersTest {
    /** The figures are GDAL 3.6's: a checksum with masked pixels as -1, and the corner of column 2, row 3. */
    @ParameterizedTest
    @CsvSource({
        "envi/aea.dat, 1, 24137079, -936351.178, 2423816.844, 0",
        "envi/enmap_crop.bil, 224, -168833125747, 365835, 5808435, 32633",
        "envi/envi_rgbsmall_bil.img, 3, 55237639, -44.833456, -22.94288, 4326",
        "envi/envi_rgbsmall_bip.img, 3, 55237639, -44.833456, -22.94288, 4326",
        "envi/envi_rgbsmall_bsq.hdr, 3, 55237639, -44.833456, -22.94288, 4326",
        "envi/envi_wl_fwhm.bsq, 2, 2660, 0.5, -0.75, 4326",
        "envi/rotation.img, 1, 88, 736594.88566, 4078118.5223, 32612",
        "envi/testenviclasses, 1, 97, 2, 3,",
        "envi/uint16_envi_bigendian.dat, 1, 5429166, 440840, 3751140, 26711",
        "geotiff/RGBA.uint16.tif, 3, 481186914478, 733271.74263, 4078297.1056, 32612",
        "geotiff/byte_5_bands_LZW_predictor_2.tif, 5, 32323095, 440840, 3751140, 26711",
        "geotiff/byte_bigtiff_strip5lines.tif, 1, 5429166, 440840, 3751140, 26711",
        "geotiff/byte_little_endian_blocksize_16_predictor_standard_golden.tif, 1, 5429166, 440840, 3751140, 26711",
        "geotiff/byte_nogeoref.tif, 1, 5429166, 101.5, 197.5,",
        "geotiff/byte_point.tif, 1, 5429166, 440810, 3751170, 32611",
        "geotiff/contig_strip.tif, 3, 16875404, 2, 3,",
        "geotiff/external.tif, 3, 5814143, -87.692307692, 27.526315789, 4326",
        "geotiff/float32_LZW_predictor_3.tif, 1, 5429166, 440840, 3751140, 26711",
        "geotiff/geomatrix.tif, 1, 5429166, 1840989.75, 1143988.75, 32611",
        "geotiff/nan32_nodata.tif, 1, 243050, 400002, 4999997, 32631",
        "geotiff/rgbsmall.tif, 3, 57707937, -44.833456, -22.94288, 4326",
        "geotiff/rgbsmall_DEFLATE_tiled_separate.tif, 3, 57707937, -44.833456, -22.94288, 4326",
        "geotiff/rgbsmall_JPEG_ycbcr.tif, 3, 58473155, -44.833456, -22.94288, 4326",
        "geotiff/rgbsmall_ZSTD_tiled.tif, 3, 57707937, -44.833456, -22.94288, 4326",
        "geotiff/rgbsmall_int16_bigendian_lzw_predictor_2.tif, 3, 57707937, -44.833456, -22.94288, 4326",
        "geotiff/test3_with_mask_1bit.tif, 3, 4471918, 2, 3,",
        "geotiff/test_esri_wkt.tif, 1, 30, -14045, 2368495, 5070"
    })
    void readsAsGdalDoes(String name, int bands, long checksum, double x, double y, Integer code) {
        try (RasterSource raster = Rasters.open(SharedData.path("formats/" + name))) {
            Grid grid = raster.grid();
            assertThat(raster.bands()).hasSize(bands);
            assertThat(checksum(RasterFixtures.readAll(raster))).isEqualTo(checksum);
            assertThat(new double[] {grid.toWorld(2, 3).x, grid.toWorld(2, 3).y})
                    .containsExactly(new double[] {x, y}, within(1e-4));
            assertThat(grid.crs() == null).isEqualTo(code == null);
            if (code != null && code != 0) {
                assertThat(grid.liesAlikeIn(Crs.epsg(code))).isTrue();
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "salinas-a, SalinasA_corrected.mat, image.tif",
        "salinas-a, SalinasA_gt.mat, reference.tif",
        "jasper-ridge, jasperRidge2_R198.mat, image.tif"
    })
    void aMatFileHoldsTheValuesOfItsGeoTiff(String scene, String mat, String tiff) {
        try (RasterSource original = Rasters.open(SharedData.path(scene + "/original/" + mat));
                RasterSource converted = Rasters.open(SharedData.path(scene + "/" + tiff))) {
            assertThat(original.grid().bounds()).isEqualTo(converted.grid().bounds());
            assertThat(checksum(RasterFixtures.readAll(original)))
                    .isEqualTo(checksum(RasterFixtures.readAll(converted)));
        }
    }

    @Test
    void aSystemWithoutACodeIsCopiedExactly(@TempDir Path folder) {
        try (RasterSource image = Rasters.open(SharedData.path("carolina-landsat7/lsat7_2000_10.tif"))) {
            RasterLayout layout =
                    new RasterLayout(image.grid(), List.of(Band.of("", SampleType.UINT8, 0)), Legend.EMPTY);
            try (RasterSource map = Rasters.open(RasterFixtures.write(folder.resolve("map.tif"), layout))) {
                assertThat(map.grid()).isEqualTo(image.grid());
            }
        }
    }

    private static long checksum(float[][] bands) {
        long sum = 0;
        int i = 0;
        for (float[] band : bands) {
            for (float value : band) {
                sum += (Float.isNaN(value) ? -1 : (long) Math.floor(value)) * (i++ % 251 + 1);
            }
        }
        return sum;
    }
}
