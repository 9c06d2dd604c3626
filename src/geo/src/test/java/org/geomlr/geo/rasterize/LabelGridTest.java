package org.geomlr.geo.rasterize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.geomlr.geo.Fixtures.box;
import static org.geomlr.geo.Fixtures.describe;
import static org.geomlr.geo.Fixtures.labels;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geomlr.engine.InputException;
import org.geomlr.geo.Context;
import org.geomlr.geo.Fixtures;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.SampleType;
import org.geomlr.geo.vector.Feature;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

class LabelGridTest {
    private static final Grid GRID = Grid.plain(4, 2);
    private static final Grid UTM = new Grid(4, 2, 500_000, 1000, 0, 5_400_000, 0, -1000, Crs.epsg(32632));
    private static final String POINT = "POINT (0.5 0.5)";

    private final Context context = Context.quiet();

    private int[] codes(Labels labels, Grid grid) {
        return new LabelGrid(labels, grid, context)
                .read(grid.bounds())
                .orElseThrow()
                .codes();
    }

    private String classes(Legend table, Object... values) {
        Labels labels = labels(
                Arrays.stream(values).flatMap(value -> Stream.of(POINT, value)).toArray());
        return describe(new LabelGrid(labels.withClasses(table), GRID, context).legend());
    }

    @Test
    void numbersKeepTheirValueHoweverTheyAreTyped() {
        assertThat(classes(Legend.EMPTY, 3L, 3.0, "3", " 3.0", 0L, "584", null, ""))
                .isEqualTo("0 0, 3 3, 584 584");
    }

    @Test
    void namesAreTrimmedComparedWithoutCaseAndCodedInOrder() {
        assertThat(classes(Legend.EMPTY, "water", "Forest", "forest", "forest\u00a0 ", "pre\u0301", "PRÉ"))
                .isEqualTo("1 forest, 2 PRÉ, 3 water");
    }

    @Test
    void otherNumbersAreNamesAndTakeFreeCodes() {
        assertThat(classes(Legend.EMPTY, 2L, -3L, 70_000L, 2.5)).isEqualTo("1 -3, 2 2, 3 2.5, 4 70000");
    }

    @Test
    void aClassTableJoinsCodesAndNames() {
        assertThat(classes(Fixtures.legend(1, "ice", 7, "Forest", 9, "Water"), "forest", 7L, 9L, "sand"))
                .isEqualTo("2 sand, 7 Forest, 9 Water");
    }

    @Test
    void tooManyClassesAreRefused() {
        assertThatThrownBy(() -> classes(
                        Legend.EMPTY,
                        IntStream.range(0, 300).mapToObj(i -> "c" + i).toArray()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("more than 256 classes");
    }

    @Test
    void pixelsClaimedByTwoClassesAreMarked() {
        assertThat(codes(labels(box(0, 0, 2, 1), 1L, box(1, 0, 3, 1), 2L, box(0, 0, 1, 2), 1L), GRID))
                .containsExactly(1, -2, 2, -1, 1, -1, -1, -1);
    }

    @Test
    void whatIsSkippedOrRepairedIsCounted() {
        codes(
                labels(POINT, null, "POINT EMPTY", 1L, "POINT (9 9)", 1L, "POLYGON ((0 0, 4 2, 4 0, 0 2, 0 0))", 2L),
                GRID);
        assertThat(context.notices())
                .containsExactly(
                        "labels: skipped 1 feature with no class (id 0).",
                        "labels: skipped 1 feature with no geometry (id 1).",
                        "labels: skipped 1 feature outside the image (id 2).",
                        "labels: repaired 1 feature with an invalid geometry (id 3).");
    }

    /** 9.02 E, 48.74 N is 501,470 E, 5,398,570 N. */
    @Test
    void labelsAreReprojectedToTheImage() {
        assertThat(codes(Labels.of(Fixtures.layer("POINT (9.02 48.74)", 5L).withCrs(Crs.epsg(4326)), "class"), UTM))
                .containsExactly(-1, -1, -1, -1, -1, 5, -1, -1);
    }

    @Test
    void labelsThatMissTheImageShowBothExtentsAndTheLikelySlip() {
        assertThatThrownBy(() -> codes(labels("POINT (5399000 501000)", 1L), UTM))
                .hasMessageContainingAll("x 5399000 to 5399000", "x 500000 to 504000", "swapped");
        assertThatThrownBy(() -> codes(labels("POINT (19.02 48.74)", 1L), UTM)).hasMessageContaining("EPSG:4326");
    }

    @Test
    void inARasterZeroAndNoDataAreNoLabel() {
        assertThat(codes(Labels.of(Fixtures.raster(SampleType.UINT8, 255, "1 0 0 2 / 0 255 0 9")), UTM))
                .containsExactly(1, -1, -1, 2, -1, -1, -1, 9);
    }

    @Test
    void aRasterOnAnotherGridGivesTheLabelUnderEachCentre() {
        Grid coarse = new Grid(2, 1, 501_000, 2000, 0, 5_400_000, 0, -1000, Crs.epsg(32632));
        assertThat(codes(Labels.of(Fixtures.on(coarse, Fixtures.raster(SampleType.UINT8, 0, "3 4"))), UTM))
                .containsExactly(-1, 3, 3, 4, -1, -1, -1, -1);
    }

    @Test
    void aRasterOfMeasurementsIsRefused() {
        assertThatThrownBy(() -> codes(Labels.of(Fixtures.raster(SampleType.FLOAT32, 0, "0 1 0 0 / 0 0 2.5 0")), GRID))
                .hasMessageContaining("2.5 at column 2, row 1");
    }

    @Test
    void unansweredPointsBesideOtherLabelsAreIgnored() {
        Labels both = new Labels(
                List.of(Fixtures.layer(POINT, 1L), Fixtures.layer("POINT (1.5 0.5)", null)),
                List.of(),
                "class",
                Legend.EMPTY);
        assertThat(codes(both, GRID)).containsExactly(1, -1, -1, -1, -1, -1, -1, -1);
    }

    @Test
    void degreesWithNoSystemAreTakenAsSuchWhereTheyFit() {
        assertThat(codes(labels("POINT (9.02 48.74)", 5L), UTM)).containsExactly(-1, -1, -1, -1, -1, 5, -1, -1);
        assertThat(context.notices()).anyMatch(notice -> notice.contains("taken to be in WGS 84"));
    }

    @Test
    void labelsBelowAPlainImageAreMirroredOntoIt() {
        assertThat(codes(labels("POINT (0.5 -1.5)", 1L, box(2, -1, 4, 0.2), 2L), GRID))
                .containsExactly(-1, -1, 2, 2, 1, -1, -1, -1);
        assertThat(context.notices()).singleElement().asString().contains("minus the row");
    }

    @Test
    void polygonsThatHoldNoCentreAreCounted() {
        assertThat(codes(labels(box(0.1, 0.1, 0.2, 0.2), 1L, box(1.1, 1.1, 1.2, 1.2), 2L), GRID))
                .containsExactly(1, -1, -1, -1, -1, 2, -1, -1);
        assertThat(context.notices()).singleElement().asString().contains("2 polygons hold no pixel's centre");
    }

    @Test
    void anOutlineFarFinerThanThePixelsIsThinned() {
        Geometry disc = new GeometryFactory()
                .createPolygon(IntStream.rangeClosed(0, 240_000)
                        .mapToDouble(i -> i % 240_000 * Math.PI / 120_000)
                        .mapToObj(a -> new Coordinate(1 + 0.9 * Math.cos(a), 1 + 0.9 * Math.sin(a)))
                        .toArray(Coordinate[]::new));
        LabelGrid grid =
                new LabelGrid(Labels.of(Fixtures.layer(List.of(Feature.of(0, disc, 1L))), "class"), GRID, context);
        assertThat(grid.features().get(0).geometry().getNumPoints()).isLessThan(1000);
        assertThat(grid.read(GRID.bounds()).orElseThrow().codes()).containsExactly(1, 1, -1, -1, 1, 1, -1, -1);
    }

    @Test
    void aClassDrawnAsOneFeatureIsSeveralLabelsForTrainingOnly() {
        String two = "MULTIPOLYGON (((0 0, 1 0, 1 2, 0 2, 0 0)), ((2 0, 3 0, 3 2, 2 2, 2 0)))";
        Labels dissolved = labels(two, 1L, "MULTIPOINT (1.5 0.5, 3.5 1.5)", 2L);
        assertThat(new LabelGrid(dissolved, GRID, context).features())
                .extracting(LabelledFeature::id)
                .containsExactlyInAnyOrder(0L, 1L, 0L, 1L);
        assertThat(codes(dissolved, GRID)).containsExactly(1, 2, 1, -1, 1, -1, 1, 2);
        assertThat(new LabelGrid(dissolved, Legend.EMPTY, GRID, context).features())
                .hasSize(2);
        assertThat(new LabelGrid(labels(two, 1L, POINT, 1L), GRID, context).features())
                .hasSize(2);
    }
}
