package org.geomlr.spark;

import java.util.List;
import java.util.stream.IntStream;
import org.geomlr.engine.InputException;
import org.geomlr.engine.image.Window;
import org.geomlr.formats.bytes.Limits;
import org.geomlr.geo.raster.BandStack;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.text.Words;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * The smallest grid that holds several others, whose pixels must line up.
 *
 * @param places where each of them lies in it
 */
record Mosaic(Grid grid, List<Window> places) {
    static Mosaic of(List<Grid> grids, List<String> names) {
        Grid first = grids.get(0);
        int[] columns = new int[grids.size()];
        int[] rows = new int[grids.size()];
        Envelope box = new Envelope();
        for (int i = 0; i < grids.size(); i++) {
            Grid grid = grids.get(i);
            Coordinate corner = first.toPixel(grid.x0(), grid.y0());
            columns[i] = (int) Math.rint(corner.x);
            rows[i] = (int) Math.rint(corner.y);
            if (!BandStack.isAligned(part(first, new Window(columns[i], rows[i], grid.width(), grid.height())), grid)) {
                throw new InputException(
                        "The pixels of " + names.get(i) + " do not line up with those of " + names.get(0)
                                + ", so they cannot share a map. Run one job for each coordinate system and pixel size,"
                                + " or resample with gdalwarp -tap.");
            }
            box.expandToInclude(columns[i], rows[i]);
            box.expandToInclude((double) columns[i] + grid.width(), (double) rows[i] + grid.height());
        }
        if (Math.max(box.getWidth(), box.getHeight()) > Limits.MAX_SIDE) {
            throw new InputException("Together the images span more than " + Words.number(Limits.MAX_SIDE)
                    + " pixels. Map them in several jobs.");
        }
        Window whole =
                new Window((int) box.getMinX(), (int) box.getMinY(), (int) box.getWidth(), (int) box.getHeight());
        return new Mosaic(
                part(first, whole),
                IntStream.range(0, grids.size())
                        .mapToObj(i -> shifted(grids.get(i).bounds(), columns[i] - whole.x(), rows[i] - whole.y()))
                        .toList());
    }

    /** The grid of a window, which may reach beyond the raster. */
    static Grid part(Grid grid, Window window) {
        Coordinate corner = grid.toWorld(window.x(), window.y());
        return new Grid(
                window.width(),
                window.height(),
                corner.x,
                grid.xPerColumn(),
                grid.xPerRow(),
                corner.y,
                grid.yPerColumn(),
                grid.yPerRow(),
                grid.crs());
    }

    static Window shifted(Window window, int columns, int rows) {
        return new Window(window.x() + columns, window.y() + rows, window.width(), window.height());
    }
}
