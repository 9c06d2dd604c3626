package org.geomlr.geo.polygons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.SampleType;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.FeatureSink;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

class MapPolygonsTest {
    private static final float NO_DATA = -1;

    private record Raster(Grid grid, float... values) implements RasterSource {
        /** Digits are classes and a dot is missing. */
        static Raster of(String... rows) {
            String all = String.join("", rows);
            float[] values = new float[all.length()];
            for (int i = 0; i < values.length; i++) {
                values[i] = Character.digit(all.charAt(i), 10);
            }
            return new Raster(Grid.plain(rows[0].length(), rows.length), values);
        }

        /** Mostly one class, so that holes and corner touches abound, on a rotated grid. */
        static Raster random(long seed) {
            Random random = new Random(seed);
            Grid grid = new Grid(1 + random.nextInt(20), 1 + random.nextInt(20), 5e5, 9.1, 3.3, 4e6, 3.3, -9.1, null);
            float[] values = new float[grid.bounds().size()];
            double background = 0.8 * random.nextDouble();
            for (int i = 0; i < values.length; i++) {
                values[i] = random.nextDouble() < background ? 0 : random.nextInt(4) - 1;
            }
            return new Raster(grid, values);
        }

        @Override
        public String name() {
            return "map.tif";
        }

        @Override
        public List<Band> bands() {
            return List.of(Band.of("", SampleType.FLOAT32, NO_DATA));
        }

        @Override
        public Legend legend() {
            return new Legend(List.of(new MapClass(1, "forêt", MapClass.NO_COLOR)));
        }

        @Override
        public float[][] read(Window window, int[] bands) {
            float[][] part = new float[1][window.size()];
            grid.bounds().copy(values, window, part[0]);
            return part;
        }
    }

    private static List<Feature> polygons(Raster map, @Nullable Raster confidence, int minPixels) {
        List<Feature> added = new ArrayList<>();
        List<Feature> finished = new ArrayList<>();
        FeatureSink sink = new FeatureSink() {
            @Override
            public void add(Feature feature) {
                added.add(feature);
            }

            @Override
            public void finish() {
                finished.addAll(added);
            }

            @Override
            public void close() {}
        };
        assertThat(MapPolygons.write(map, confidence, minPixels, schema -> sink, Workers.SERIAL))
                .isEqualTo(finished.size());
        return finished;
    }

    private static float[] rasterise(List<Feature> features, Grid grid) {
        float[] values = new float[grid.bounds().size()];
        Arrays.fill(values, NO_DATA);
        for (Feature feature : features) {
            for (int i = 0; i < values.length; i++) {
                int row = i / grid.width();
                Coordinate centre = grid.toWorld(i % grid.width() + 0.5, row + 0.5);
                if (SimplePointInAreaLocator.isContained(centre, feature.geometry())) {
                    assertThat(values[i]).as("a pixel in two polygons").isEqualTo(NO_DATA);
                    values[i] = (Long) feature.values().get(0);
                }
            }
        }
        return values;
    }

    private static void assertSieved(int minPixels, String rows, String expected) {
        Raster map = Raster.of(rows.split(" ", -1));
        assertThat(rasterise(polygons(map, null, minPixels), map.grid()))
                .isEqualTo(Raster.of(expected.split(" ", -1)).values());
    }

    @Property(tries = 150, seed = "1")
    void polygonsAreValidAndLeanAndGiveTheMapBack(@ForAll long seed) {
        Raster map = Raster.random(seed);
        List<Feature> features = polygons(map, null, 0);
        assertThat(rasterise(features, map.grid())).isEqualTo(map.values());
        for (Feature feature : features) {
            Polygon polygon = (Polygon) feature.geometry();
            assertThat(polygon.isValid()).as("%s", polygon).isTrue();
            assertThat(DouglasPeuckerSimplifier.simplify(polygon, 0.01).getNumPoints())
                    .isEqualTo(polygon.getNumPoints());
        }
    }

    @Property(tries = 150, seed = "2")
    void theSieveLeavesNoGapNoSmallPatchAndLargeOnesAlone(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 30) int minPixels) {
        Raster rotated = Raster.random(seed);
        Raster map =
                new Raster(Grid.plain(rotated.grid().width(), rotated.grid().height()), rotated.values());
        List<Feature> features = polygons(map, null, minPixels);
        float[] sieved = rasterise(features, map.grid());
        float[] large = rasterise(
                polygons(map, null, 0).stream()
                        .filter(f -> f.geometry().getArea() >= minPixels)
                        .toList(),
                map.grid());
        for (int i = 0; i < sieved.length; i++) {
            assertThat(sieved[i] == NO_DATA).isEqualTo(map.values()[i] == NO_DATA);
            assertThat(large[i]).isIn(NO_DATA, sieved[i]);
        }
        for (Feature small : features) {
            assertThat(small.geometry().isValid()).isTrue();
            if (small.geometry().getArea() < minPixels) {
                assertThat(features).noneMatch(other -> other.geometry().relate(small.geometry(), "F***1****"));
            }
        }
    }

    @Test
    void aSmallPatchGoesToItsLongestBorderNotItsLargestNeighbour() {
        assertSieved(3, "11111 11111 13211 23222 22222", "11111 11111 12211 22222 22222");
    }

    @Test
    void aSmallIslandStays() {
        assertSieved(4, "11.2 11.. 13.4", "11.2 11.. 11.4");
    }

    @Test
    void fieldsHoldTheNameTheAreaAndTheMeanConfidence() {
        Grid grid = new Grid(3, 1, 5e5, 100, 0, 4e6, 0, -100, Crs.epsg(32633));
        assertThat(polygons(new Raster(grid, 1, 1, 7), new Raster(grid, 0.5f, 0.9f, NO_DATA), 0))
                .extracting(Feature::values)
                .containsExactly(Arrays.asList(1L, "forêt", 2.0, 0.7), Arrays.asList(7L, "7", 1.0, null));
    }

    @Test
    void aPolygonSpansStripsAndHasNoAreaWithoutACoordinateSystem() {
        assertThat(polygons(new Raster(Grid.plain(2, 1100), new float[2200]), null, 5))
                .singleElement()
                .satisfies(feature -> {
                    assertThat(feature.geometry().getArea()).isEqualTo(2200);
                    assertThat(feature.values()).containsExactly(0L, "0", null, null);
                });
    }

    @Test
    void fractionsAreRefused() {
        assertThatThrownBy(() -> polygons(new Raster(Grid.plain(2, 1), 1, 0.5f), null, 0))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("map.tif has the value 0.5 at column 1, row 0");
    }
}
