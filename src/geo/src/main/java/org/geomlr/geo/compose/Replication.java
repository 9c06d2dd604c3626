package org.geomlr.geo.compose;

import java.util.Arrays;
import java.util.Optional;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.RasterView;
import org.locationtech.jts.geom.Coordinate;

/**
 * Reads a raster on a grid that divides each of its pixels into a whole square. Values stay exactly as they are.
 *
 * @param cover where the raster lies in that grid
 */
record Replication(RasterSource raster, Window cover, int factor) implements RasterView.Values {
    /** Nothing if the raster's pixels do not line up with the grid's. */
    static Optional<Replication> of(RasterSource raster, Grid grid) {
        Grid own = raster.grid();
        Registration places = new Registration(own, grid);
        Optional<Window> around = places.isSameSystem() ? places.around(own.bounds()) : Optional.empty();
        return around.filter(cover -> cover.width() % own.width() == 0
                        && cover.height() == (long) cover.width() / own.width() * own.height()
                        && isAt(places.at(0, 0), cover.x(), cover.y())
                        && isAt(places.at(own.width(), 0), cover.right(), cover.y())
                        && isAt(places.at(0, own.height()), cover.x(), cover.bottom()))
                .map(cover -> new Replication(raster, cover, cover.width() / own.width()));
    }

    private static boolean isAt(Coordinate place, int column, int row) {
        return place.distance(new Coordinate(column, row)) <= Registration.TOLERANCE;
    }

    @Override
    public float[][] read(Window window, int[] bands) {
        Window part = window.intersect(cover);
        if (part.isEmpty()) {
            return RasterView.blank(window, bands.length);
        }
        int left = (part.x() - cover.x()) / factor;
        int top = (part.y() - cover.y()) / factor;
        Window own = new Window(
                left,
                top,
                (part.right() - 1 - cover.x()) / factor + 1 - left,
                (part.bottom() - 1 - cover.y()) / factor + 1 - top);
        float[][] stored = raster.read(own, bands);
        boolean whole = part.equals(window);
        if (whole && factor == 1) {
            return stored;
        }
        float[][] planes = whole ? new float[bands.length][window.size()] : RasterView.blank(window, bands.length);
        int[] columns = new int[part.width()];
        Arrays.setAll(columns, x -> (part.x() + x - cover.x()) / factor - left);
        for (int b = 0; b < bands.length; b++) {
            for (int y = part.y(); y < part.bottom(); y++) {
                int to = window.index(part.x(), y);
                if (y > part.y() && (y - cover.y()) % factor > 0) {
                    System.arraycopy(planes[b], to - window.width(), planes[b], to, part.width());
                } else {
                    gather(stored[b], own.index(left, (y - cover.y()) / factor), columns, planes[b], to);
                }
            }
        }
        return planes;
    }

    private static void gather(float[] stored, int from, int[] columns, float[] plane, int to) {
        for (int x = 0; x < columns.length; x++) {
            plane[to + x] = stored[from + columns[x]];
        }
    }
}
