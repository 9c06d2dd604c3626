package org.geomlr.geo.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.PolygonArea;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.crs.Reprojection;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

class GroundAreaTest {
    private static Grid grid(int code, double x, double y, double size) {
        return new Grid(1000, 800, x, size, 0, y, 0, -size, Crs.epsg(code));
    }

    /** By GeographicLib's geodesic polygons. */
    private static double geodesic(Grid grid, int column, int row) {
        PolygonArea polygon = new PolygonArea(Geodesic.WGS84, false);
        for (int[] corner : new int[][] {{0, 0}, {1, 0}, {1, 1}, {0, 1}}) {
            Coordinate world = grid.toWorld(column + corner[0], row + corner[1]);
            double[] point = {world.x, world.y};
            Reprojection.between(grid.crs(), Crs.epsg(4326)).transform(point);
            polygon.AddPoint(point[1], point[0]);
        }
        return Math.abs(polygon.Compute().area);
    }

    @Test
    void aGlobalGridAddsUpToTheEllipsoid() {
        GroundArea area = GroundArea.of(new Grid(36, 18, -180, 10, 0, 90, 0, -10, Crs.epsg(4326)))
                .orElseThrow();
        double total = 36
                * IntStream.range(0, 18).mapToDouble(row -> area.pixel(5, row)).sum();
        assertThat(total / 1e6).isCloseTo(510_065_621.724, within(0.01));
    }

    @Test
    void distortedGridsAreMeasured() {
        for (Grid grid : List.of(
                grid(4326, 10, 60, 0.001),
                new Grid(1000, 800, 10, 0.001, 0.0005, 60, 0.0005, -0.001, Crs.epsg(4326)),
                grid(3857, 1e6, 9e6, 2000),
                grid(32633, 500_000, 5e6, 1000),
                grid(3031, -500_500, 400_500, 1000))) {
            GroundArea area = GroundArea.of(grid).orElseThrow();
            assertThat(area.isUniform()).isFalse();
            for (int[] at : new int[][] {{0, 0}, {500, 400}, {37, 613}, {999, 799}}) {
                assertThat(area.pixel(at[0], at[1]) / geodesic(grid, at[0], at[1]))
                        .as(grid.toString())
                        .isCloseTo(1, within(1e-4));
            }
        }
    }

    @Test
    void faithfulProjectionsKeepTheNominalAreaInTheirUnit() {
        GroundArea utm = GroundArea.of(grid(32633, 380_000, 5.8e6, 30)).orElseThrow();
        assertThat(utm.isUniform()).isTrue();
        assertThat(utm.pixel(3, 4)).isEqualTo(900);
        assertThat(GroundArea.of(grid(2263, 1e6, 2e5, 10)).orElseThrow().pixel(0, 0))
                .isCloseTo(Math.pow(12000 / 3937.0, 2), within(1e-9));
    }

    @Test
    void withoutAPlaceOnEarthThereIsNoArea() {
        Grid plain = Grid.plain(5, 5);
        assertThat(GroundArea.of(plain)).isEmpty();
        assertThat(GroundArea.of(plain.withCrs(Crs.wkt("LOCAL_CS[\"site\"]")))).isEmpty();
        assertThat(GroundArea.of(plain.withCrs(Crs.wkt("nonsense")))).isEmpty();
        assertThat(GroundArea.of(grid(4326, 380_000, 5.8e6, 30))).isEmpty();
    }
}
