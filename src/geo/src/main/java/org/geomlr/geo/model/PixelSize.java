package org.geomlr.geo.model;

import org.geomlr.engine.Internal;
import org.geomlr.engine.json.JsonObject;
import org.geomlr.engine.message.Message;
import org.geomlr.geo.Context;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.GroundArea;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.text.Words;

/**
 * How large an image's pixels are on the ground.
 *
 * @param metres the side of a square as large as the middle pixel; 0 if unknown
 */
@Internal
public record PixelSize(double metres) {
    static final String KEY = "pixel_size_m";

    /** Reprojecting an image changes its pixels by less than this factor. */
    private static final double ALIKE = 1.4;

    public static PixelSize of(Grid grid) {
        return new PixelSize(GroundArea.of(grid)
                .map(area -> Math.rint(1000 * Math.sqrt(area.pixel(grid.width() / 2, grid.height() / 2))) / 1000)
                .orElse(0.0));
    }

    /** Tells the user if an image has pixels of another size. */
    void compare(RasterSource image, Context context) {
        double other = metres == 0 ? 0 : of(image.grid()).metres;
        if (other > 0 && (other > ALIKE * metres || metres > ALIKE * other)) {
            context.warn(
                    "The pixels of " + image.name() + " are " + Words.plain(other)
                            + " m wide, and the model learnt its textures on pixels of " + Words.plain(metres)
                            + " m. The map may be wrong: give that size with ",
                    Message.setting("resolution"),
                    ", or train on this image.");
        }
    }

    static PixelSize read(JsonObject model) {
        double metres = model.number(KEY);
        JsonObject.require(metres >= 0 && Double.isFinite(metres), KEY);
        return new PixelSize(metres);
    }
}
