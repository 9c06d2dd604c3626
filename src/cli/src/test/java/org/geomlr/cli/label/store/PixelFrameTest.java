package org.geomlr.cli.label.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.geomlr.engine.image.Pixel;
import org.geomlr.geo.Context;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.rasterize.LabelGrid;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Layer;
import org.locationtech.jts.geom.Geometry;

class PixelFrameTest {
    @Property(tries = 50, seed = "1")
    void aClickedPixelIsTheOneThatIsTrainedOn(
            @ForAll @IntRange(max = 39) int x,
            @ForAll @IntRange(max = 24) int y,
            @ForAll @DoubleRange(max = 6.28) double angle,
            @ForAll boolean inDegrees) {
        double cos = 30 * Math.cos(angle);
        double sin = 30 * Math.sin(angle);
        Grid grid = new Grid(40, 25, 500_000, cos, sin, 5_400_000, sin, -cos, Crs.epsg(32632));
        Crs crs = inDegrees ? Crs.epsg(4326) : grid.crs();
        PixelFrame frame = new PixelFrame(grid, crs);
        Geometry stored = frame.toFile(Shapes.centre(new Pixel(x, y)));

        Layer layer =
                new Layer(Columns.schema(Path.of("labels"), crs, null), List.of(Feature.of(1, stored, 7L, "water")));
        LabelGrid placed = new LabelGrid(Labels.of(layer, null), grid, Context.quiet());
        assertThat(placed.read(grid.bounds())
                        .orElseThrow()
                        .codes()[grid.bounds().index(x, y)])
                .isEqualTo(7);
        assertThat(new Label(1, 7, frame.toPixels(stored).orElseThrow()).pixel())
                .contains(new Pixel(x, y));
    }
}
