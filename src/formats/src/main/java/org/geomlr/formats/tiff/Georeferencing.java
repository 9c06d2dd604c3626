package org.geomlr.formats.tiff;

import java.io.IOException;
import org.geomlr.engine.InputException;
import org.geomlr.engine.image.Window;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.sidecar.Sidecars;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.raster.Grid;
import org.jspecify.annotations.Nullable;

/** Where a TIFF lies. */
final class Georeferencing {
    private Georeferencing() {}

    static Grid read(Location file, Directory directory, Sidecars sides, Window bounds) throws IOException {
        GeoKeys keys = GeoKeys.read(directory);
        Grid own = Grid.plain(bounds.width(), bounds.height())
                .withCrs(GeoKeyCrs.of(file.name(), keys).orElse(null));
        double[] t = fromFields(directory, keys.isPixelPoint());
        Grid grid = sides.over(t == null ? own : Sidecars.placed(own, t));
        boolean placed = t != null || Sidecars.isPlaced(grid);
        if (!placed && directory.has(Tag.TIE_POINTS)) {
            throw new InputException(
                    file.name() + " has ground control points but no grid. Put it on one with: gdalwarp \""
                            + file.name() + "\" warped.tif");
        }
        if (!placed && directory.has(Tag.RPC_COEFFICIENTS)) {
            throw new InputException(
                    file.name() + " has a sensor model (RPC) but no grid. Put it on one with: gdalwarp -rpc \""
                            + file.name() + "\" warped.tif");
        }
        return grid;
    }

    private static double @Nullable [] fromFields(Directory directory, boolean pixelIsPoint) throws IOException {
        double[] scale = directory.doubles(Tag.PIXEL_SCALE);
        double[] tie = directory.doubles(Tag.TIE_POINTS);
        double[] m = directory.doubles(Tag.TRANSFORMATION);
        double[] transform;
        if (scale.length >= 2 && scale[0] != 0 && scale[1] != 0 && tie.length >= 6) {
            // GDAL takes the image as north-up whatever the sign of the scale.
            double height = Math.abs(scale[1]);
            transform = new double[] {tie[3] - tie[0] * scale[0], scale[0], 0, tie[4] + tie[1] * height, 0, -height};
        } else if (m.length == 16) {
            transform = new double[] {m[3], m[0], m[1], m[7], m[4], m[5]};
        } else {
            return null;
        }
        return pixelIsPoint ? centreToCorner(transform) : transform;
    }

    private static double[] centreToCorner(double[] t) {
        return new double[] {t[0] - (t[1] + t[2]) / 2, t[1], t[2], t[3] - (t[4] + t[5]) / 2, t[4], t[5]};
    }

    /** Adds the fields that give a grid its place and its system, where it has them. */
    static void write(Grid grid, Fields fields) {
        Crs crs = grid.crs();
        if (crs != null) {
            GeoKeyCrs.keysOf(crs, grid).write(fields);
        }
        if (grid.withCrs(null).isPlain()) {
            return;
        }
        if (grid.xPerRow() == 0 && grid.yPerColumn() == 0 && grid.xPerColumn() > 0 && grid.yPerRow() < 0) {
            fields.doubles(Tag.PIXEL_SCALE, grid.xPerColumn(), -grid.yPerRow(), 0);
            fields.doubles(Tag.TIE_POINTS, 0, 0, 0, grid.x0(), grid.y0(), 0);
        } else {
            double[] matrix = new double[16];
            matrix[0] = grid.xPerColumn();
            matrix[1] = grid.xPerRow();
            matrix[3] = grid.x0();
            matrix[4] = grid.yPerColumn();
            matrix[5] = grid.yPerRow();
            matrix[7] = grid.y0();
            matrix[15] = 1;
            fields.doubles(Tag.TRANSFORMATION, matrix);
        }
    }
}
