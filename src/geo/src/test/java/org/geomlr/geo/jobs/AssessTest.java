package org.geomlr.geo.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.geomlr.geo.Fixtures.box;
import static org.geomlr.geo.Fixtures.labels;
import static org.geomlr.geo.Fixtures.raster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.geomlr.geo.Context;
import org.geomlr.geo.Fixtures;
import org.geomlr.geo.assess.Assessment;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.Palette;
import org.geomlr.geo.raster.ArrayRaster;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.SampleType;
import org.geomlr.geo.vector.Feature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;

class AssessTest {
    private static final ArrayRaster CODES = raster(SampleType.UINT8, 0, "1 1 2 2 / 1 0 2 7");

    private final Context context = Context.quiet();

    private static RasterSource named(Legend legend) {
        return new ArrayRaster("map", CODES.grid(), CODES.bands(), Palette.complete(legend), CODES.values());
    }

    @Test
    void rowsAreTheMapAndNamesAreMatchedWithItsLegend() {
        RasterSource map = named(Fixtures.legend(1, "water", 2, "Forest", 7, "town"));
        Assessment result = Assess.run(
                map, labels(box(0, 0, 3, 2), "water", box(3, 0, 4, 1), "forest", box(3, 1, 4, 2), "ice"), context);
        assertThat(Fixtures.describe(result.legend())).isEqualTo("1 water, 2 Forest, 3 ice, 7 town");
        assertThat(result.toJson().replaceAll("\\s", ""))
                .contains(
                        "\"confusion\":[[3,0,0,0],[2,1,0,0],[0,0,0,0],[0,0,1,0]]",
                        "\"unclassified_pixels\":1",
                        "\"users_accuracy\":null",
                        "\"area_ha\":null");
        assertThat(result.caveats()).contains("No reference pixel is of class town.");
    }

    @Test
    void theLayerGivesEachFeaturesMajorityShareAndConfidence() {
        List<Feature> layer = new ArrayList<>();
        RasterSource confidence = raster(SampleType.FLOAT32, -1, "1 .5 .25 .25 / 1 -1 1 1");
        Assess.run(
                CODES, labels(box(1, 0, 4, 1), 1L, "POINT (1.5 1.5)", 2L), confidence, Fixtures.into(layer), context);
        assertThat(layer.get(0).values()).containsExactly(0L, 1L, "1", 2L, "2", 3L, 1 / 3.0, 1 / 3.0, null);
        assertThat(layer.get(1).values())
                .containsExactly(1L, 2L, "2", null, null, 0L, null, null, "Not scored: unclassified in the map.");
    }

    @Test
    void anUndeclaredZeroIsUnclassifiedUnlessTheReferenceHasThatClass() {
        RasterSource map = raster(SampleType.UINT8, Double.NaN, "0 1 2");
        assertThat(Assess.run(map, labels(box(0, 0, 2, 1), 1L), context)
                        .matrix()
                        .total())
                .isEqualTo(1);
        assertThat(Assess.run(map, labels(box(0, 0, 2, 1), 0L), context)
                        .matrix()
                        .total())
                .isEqualTo(2);
    }

    /** On the WGS 84 ellipsoid, a degree square from the equator has 12,308 square kilometres, and one from 60 N 6,123. */
    @ParameterizedTest
    @CsvSource({"1, 12308", "61, 6123"})
    void areasInDegreesAreTrueHectares(double north, double squareKilometres) {
        float[] ones = new float[100 * 100];
        Arrays.fill(ones, 1);
        RasterSource map =
                ArrayRaster.of("map", new Grid(100, 100, 10, 0.01, 0, north, 0, -0.01, Crs.epsg(4326)), ones);
        assertThat(Assess.run(map, Labels.of(map), context).hectares(0).value() / 100)
                .isCloseTo(squareKilometres, within(1.0));
    }

    @Test
    void aHostileNameStaysTextInTheReport() {
        RasterSource map = named(Fixtures.legend(1, "<script>", 2, "b"));
        assertThat(Assess.report(map, Assess.run(map, labels(box(0, 0, 3, 2), "<script>"), context), context))
                .contains("&lt;script&gt;")
                .doesNotContain("<script");
    }

    @Test
    void aSampleGivesRareClassesTheirMinimumAndTheRestByArea() {
        assertThat(SampleMap.allocate(new long[] {9000, 3000, 50, 2}, 102, 20)).containsExactly(60, 20, 20, 2);
        assertThatThrownBy(() -> SampleMap.allocate(new long[] {90, 90}, 30, 20))
                .hasMessageContaining("at least 40");
    }

    @Property(tries = 15, seed = "1")
    void sampledPointsAreDistinctAndLieInTheirClass(@ForAll long seed) {
        Grid grid = new Grid(600, 5, 100, 10, 0, 900, 0, -10, null);
        float[] codes = new float[3000];
        Random random = new Random(seed);
        IntStream.range(0, codes.length)
                .forEach(i -> codes[i] = random.nextInt(4) == 0 ? Float.NaN : random.nextInt(1, 4));
        List<Feature> points = SampleMap.run(ArrayRaster.of("map", grid, codes), 200, null, seed, context)
                .features();
        assertThat(points).hasSize(200).extracting(Feature::geometry).doesNotHaveDuplicates();
        for (Feature point : points) {
            Coordinate pixel = grid.toPixel(
                    point.geometry().getCoordinate().x, point.geometry().getCoordinate().y);
            assertThat(point.values().get(1)).isEqualTo((long) codes[600 * (int) pixel.y + (int) pixel.x]);
        }
    }
}
