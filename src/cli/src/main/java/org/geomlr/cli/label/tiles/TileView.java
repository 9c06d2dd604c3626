package org.geomlr.cli.label.tiles;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.geomlr.engine.InputException;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.picture.Picture;

/**
 * One of the tiles on which all work is done, shown by every n-th pixel.
 *
 * @param step that n
 */
public record TileView(Window window, int step) {
    public static TileView of(Window image, int column, int row, int step) {
        int side = Tiling.SIDE;
        boolean exists =
                column >= 0 && row >= 0 && column <= (image.width() - 1) / side && row <= (image.height() - 1) / side;
        if (!exists || step < 1 || step > side) {
            throw new InputException("The image has no such tile.");
        }
        return new TileView(new Window(column * side, row * side, side, side).intersect(image), step);
    }

    /** From the colour at each index of the window. */
    Picture paint(IntUnaryOperator color) {
        int width = (window.width() - 1) / step + 1;
        int height = (window.height() - 1) / step + 1;
        int[] argb = new int[width * height];
        Arrays.setAll(argb, i -> color.applyAsInt((i / width * window.width() + i % width) * step));
        return new Picture(width, height, argb);
    }
}
