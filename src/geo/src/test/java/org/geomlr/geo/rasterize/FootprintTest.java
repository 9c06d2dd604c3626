package org.geomlr.geo.rasterize;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.Fixtures;
import org.geomlr.geo.raster.Grid;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

class FootprintTest {
    private static final Grid GRID = Grid.plain(5, 3);

    private static String draw(String wkt) {
        char[] pixels = "..... ..... .....".toCharArray();
        Footprint.of(Fixtures.wkt(wkt), GRID)
                .forEachRun(GRID.bounds(), (row, from, to) -> Arrays.fill(pixels, 6 * row + from, 6 * row + to, '#'));
        return new String(pixels);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            POINT (4.9 0.1)                                                   | ....# ..... .....
            POINT (5 0)                                                       | ..... ..... .....
            POLYGON ((1.1 1.1, 1.3 1.1, 1.3 1.3, 1.1 1.1))                    | ..... .#... .....
            POLYGON ((0 0, 3 0, 3 3, 0 3, 0 0), (1 1, 2 1, 2 2, 1 2, 1 1))    | ###.. #.#.. ###..
            POLYGON ((0 0, 4.8 3, 4.8 0, 0 3, 0 0))                           | #...# ##### #...#
            POLYGON ((-1e15 1, 1e15 1, 1e15 1e15, -1e15 1e15, -1e15 1))       | ..... ##### #####
            LINESTRING (0.5 0.5, 4.5 2.5)                                     | ##... .###. ...##
            LINESTRING (-9 1.5, 2.5 1.5, 2.5 9)                               | ..... ###.. ..#..
            GEOMETRYCOLLECTION (POINT (0.5 2.5), POINT (3.5 0.5))             | ...#. ..... #....
            """)
    void takesThePixelsThatTheRulesGiveIt(String wkt, String expected) {
        assertThat(draw(wkt)).isEqualTo(expected);
    }

    @Property(tries = 100, seed = "1")
    void aPolygonTakesTheCentresThatItContainsAcrossTilesOfARotatedGrid(@ForAll long seed) {
        Random random = new Random(seed);
        Grid grid = new Grid(17, 11, 100, 2, 0.5, 900, 0.7, -3, null);
        Coordinate[] corners = Stream.generate(() -> grid.toWorld(random.nextDouble(-3, 20), random.nextDouble(-3, 14)))
                .limit(7)
                .toArray(Coordinate[]::new);
        GeometryFactory factory = new GeometryFactory();
        Geometry polygon = factory.createMultiPointFromCoords(corners)
                .convexHull()
                .difference(factory.createPoint(corners[0]).buffer(5));
        Set<Pixel> taken = new TreeSet<>();
        for (Window tile : grid.bounds().split(6, 4)) {
            Footprint.of(polygon, grid)
                    .forEachRun(
                            tile,
                            (row, from, to) -> IntStream.range(from, to).forEach(x -> taken.add(new Pixel(x, row))));
        }
        assertThat(taken)
                .containsExactlyElementsOf(grid.bounds().split(1, 1).stream()
                        .filter(p -> polygon.contains(factory.createPoint(grid.toWorld(p.x() + 0.5, p.y() + 0.5))))
                        .map(p -> new Pixel(p.x(), p.y()))
                        .toList());
    }
}
