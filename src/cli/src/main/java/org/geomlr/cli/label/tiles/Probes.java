package org.geomlr.cli.label.tiles;

import java.util.List;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.image.Window;

/** Small windows that stand for an image too large to read whole at every turn. */
final class Probes {
    private Probes() {}

    /** A lattice of windows, evenly spread and apart; or the image itself, if it is one tile. */
    static List<Window> over(Window image, int perSide, int side) {
        if (image.width() <= Tiling.SIDE && image.height() <= Tiling.SIDE) {
            return List.of(image);
        }
        return image.split((image.width() - 1) / perSide + 1, (image.height() - 1) / perSide + 1).stream()
                .map(cell -> new Window(
                                cell.x() + (cell.width() - side) / 2, cell.y() + (cell.height() - side) / 2, side, side)
                        .intersect(cell))
                .toList();
    }
}
