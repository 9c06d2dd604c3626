package org.geomlr.geo.coverage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.media.jai.ROIShape;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.mapping.MapLayouts;
import org.geomlr.geo.raster.ArrayRaster;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSink;
import org.geomlr.geo.raster.RasterSource;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.GridCoverageFactory;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.junit.jupiter.api.Test;

class CoveragesTest {
    private static final Grid ROTATED = new Grid(3, 2, 500_000, 10, 2, 4_000_000, 1, -10, Crs.epsg(32633));
    private static final ReferencedEnvelope BOX = new ReferencedEnvelope(10, 13, 50, 52, DefaultGeographicCRS.WGS84);

    private static float[] band(RasterSource raster, int band) {
        return raster.read(raster.grid().bounds(), new int[] {band})[0];
    }

    private static RasterSource source(BufferedImage image, Map<String, Object> properties) {
        return Coverages.source(new GridCoverageFactory().create("image", image, BOX, null, null, properties), "image");
    }

    @Test
    void aMapKeepsItsGridValuesAndLegend() {
        Legend legend = new Legend(List.of(new MapClass(0, "water", 0x0000ff), new MapClass(300, "wood", 0x00ff00)));
        float[][] codes = {{0, 300, 65_535, 300, 0, 0}};
        List<Band> bands = MapLayouts.map(ROTATED, legend).bands();
        GridCoverage2D coverage = Coverages.of(new ArrayRaster("map", ROTATED, bands, legend, codes), "map");

        RasterSource back = Coverages.source(coverage, "map");
        assertThat(back.grid().withCrs(ROTATED.crs())).isEqualTo(ROTATED);
        assertThat(back.grid().crs().declaredCode()).hasValue(32633);
        assertThat(band(back, 0)).isEqualTo(codes[0]);
        assertThat(back.bands()).isEqualTo(bands);
        assertThat(back.legend()).isEqualTo(legend);
        assertThat(coverage.getRenderedImage().getColorModel().getRGB(300)).isEqualTo(0xff00ff00);
        assertThat(coverage.getRenderedImage().getColorModel().getAlpha(65_535)).isZero();
    }

    @Test
    void aRasterWithNoSystemStaysSo() {
        RasterSource plain = ArrayRaster.of("plain", Grid.plain(2, 1), new float[] {1, Float.NaN}, new float[] {3, 4});
        RasterSource back = Coverages.source(Coverages.of(plain, "plain"), "plain");
        assertThat(back.grid().isPlain()).isTrue();
        assertThat(band(back, 1)).containsExactly(3, 4);
    }

    @Test
    void zeroIsDataUnlessDeclared() {
        RasterSource raster = source(new BufferedImage(3, 2, BufferedImage.TYPE_BYTE_GRAY), Map.of());
        assertThat(raster.bands().get(0).noData()).isNaN();
        assertThat(band(raster, 0)).containsOnly(0);
    }

    @Test
    void whatLiesOutsideTheRegionOfInterestIsMissing() {
        Map<String, Object> mask = Map.of("GC_ROI", new ROIShape(new Rectangle(1, 0, 2, 1)));
        float[] values = band(source(new BufferedImage(3, 2, BufferedImage.TYPE_BYTE_GRAY), mask), 0);
        assertThat(IntStream.range(0, 6).filter(i -> !Float.isNaN(values[i]))).containsExactly(1, 2);
    }

    @Test
    void aFourthBandIsAMaskOnlyIfItLooksLikeOne() {
        BufferedImage image = new BufferedImage(3, 2, BufferedImage.TYPE_4BYTE_ABGR);
        image.getRaster().setSamples(0, 0, 3, 2, 3, new int[] {255, 255, 0, 128, 255, 255});
        RasterSource masked = source(image, Map.of());
        assertThat(masked.bands()).hasSize(3);
        assertThat(band(masked, 0)[2]).isNaN();

        image.getRaster().setSamples(0, 0, 3, 2, 3, new int[] {90, 255, 0, 128, 77, 31});
        assertThat(source(image, Map.of()).bands()).hasSize(4);
    }

    @Test
    void aLargeResultOutlivesItsJobUntilItIsDisposedOf() {
        Grid grid = Grid.plain(2100, 2001);
        CoverageTarget target = CoverageTarget.named("large");
        try (RasterSink sink = target.create(MapLayouts.confidence(grid))) {
            for (Window tile : Tiling.tiles(grid.bounds())) {
                float[] values = new float[tile.size()];
                Arrays.fill(values, (float) (tile.x() + 10_000 * tile.y()));
                sink.write(tile, new float[][] {values});
            }
            assertThat(target.coverage()).isEmpty();
            sink.finish();
        }
        GridCoverage2D coverage = target.coverage().orElseThrow();
        RenderedImage image = coverage.getRenderedImage();
        assertThat(image.getData(new Rectangle(2047, 511, 2, 2)).getPixels(2047, 511, 2, 2, (float[]) null))
                .containsExactly(1536, 2048, 5_121_536, 5_122_048);

        coverage.dispose(true);
        assertThatThrownBy(() -> image.getTile(0, 3)).isInstanceOf(RuntimeException.class);
    }
}
