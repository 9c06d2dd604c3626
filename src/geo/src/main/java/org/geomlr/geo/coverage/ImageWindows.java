package org.geomlr.geo.coverage;

import java.awt.Rectangle;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import org.geomlr.engine.image.Window;
import org.jspecify.annotations.Nullable;

/** Reads windows of an image along its own tiles, so that nothing is copied but the bands that are wanted. */
final class ImageWindows {
    private record Fetched(int column, int row, Raster raster) {}

    private final RenderedImage image;
    private final Rectangle bounds;
    private final int left;
    private final int top;
    private @Nullable Fetched last;

    /** Windows count from the image's pixel at {@code left} and {@code top}. */
    ImageWindows(RenderedImage image, int left, int top) {
        this.image = image;
        this.bounds = new Rectangle(image.getMinX(), image.getMinY(), image.getWidth(), image.getHeight());
        this.left = left;
        this.top = top;
    }

    /** One array a band, with 0 outside the image. */
    float[][] read(Window window, int[] bands) {
        float[][] values = new float[bands.length][window.size()];
        Rectangle area = new Rectangle(left + window.x(), top + window.y(), window.width(), window.height())
                .intersection(bounds);
        if (area.isEmpty()) {
            return values;
        }
        for (int row = row(area.y); row <= row(area.y + area.height - 1); row++) {
            for (int column = column(area.x); column <= column(area.x + area.width - 1); column++) {
                Raster tile = tile(column, row);
                copy(tile, tile.getBounds().intersection(area), bands, window, values);
            }
        }
        return values;
    }

    /** Row by row, as the bands of a pixel usually lie together. */
    private void copy(Raster tile, Rectangle part, int[] bands, Window window, float[][] values) {
        float[] line = new float[part.width];
        for (int y = part.y; y < part.y + part.height; y++) {
            for (int b = 0; b < bands.length; b++) {
                tile.getSamples(part.x, y, part.width, 1, bands[b], line);
                System.arraycopy(line, 0, values[b], window.index(part.x - left, y - top), part.width);
            }
        }
    }

    /** One at a time, and the last is kept: a tile of many bands can be too large for the library's cache. */
    private synchronized Raster tile(int column, int row) {
        if (last == null || last.column() != column || last.row() != row) {
            last = null;
            last = new Fetched(column, row, image.getTile(column, row));
        }
        return last.raster();
    }

    private int column(int x) {
        return Math.floorDiv(x - image.getTileGridXOffset(), image.getTileWidth());
    }

    private int row(int y) {
        return Math.floorDiv(y - image.getTileGridYOffset(), image.getTileHeight());
    }
}
