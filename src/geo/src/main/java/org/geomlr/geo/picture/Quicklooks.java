package org.geomlr.geo.picture;

import java.util.Arrays;
import java.util.List;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.image.Tile;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.scene.Scene;

/** Whole rasters of any size as small pictures, from every n-th pixel. */
public final class Quicklooks {
    private static final int MAX_SIDE = 1100;

    private Quicklooks() {}

    /** Three of a scene's bands, counted from 0 in its source, as red, green and blue. */
    public static Picture image(Scene scene, int[] bands, Workers workers) {
        List<Integer> used = Arrays.stream(scene.sourceBands()).boxed().toList();
        Tile small = thin(scene, Arrays.stream(bands).map(used::indexOf).toArray(), workers);
        return Composite.fit(small).paint(small);
    }

    /** A map in its legend's colours; other values are clear. */
    public static Picture map(RasterSource map, Legend legend, Workers workers) {
        int[] colors = new int[MapClass.MAX_CODE + 1];
        legend.classes().forEach(c -> colors[c.code()] = Picture.OPAQUE | c.color());
        return paint(map, workers, code -> code >= 0 && code < colors.length ? colors[(int) code] : 0);
    }

    /** One band of values from 0 to 1. */
    public static Picture ramped(RasterSource raster, Ramp ramp, Workers workers) {
        return paint(raster, workers, value -> ramp.argb((float) value));
    }

    private static Picture paint(RasterSource raster, Workers workers, java.util.function.DoubleToIntFunction color) {
        Tile small = thin(new Scene(raster, new int[] {0}), new int[] {0}, workers);
        int[] argb = new int[small.window().size()];
        Arrays.setAll(argb, i -> small.valid()[i] ? color.applyAsInt(small.planes()[0][i]) : 0);
        return new Picture(small.window().width(), small.window().height(), argb);
    }

    private static Tile thin(Image image, int[] planes, Workers workers) {
        Window bounds = image.bounds();
        int step = (Math.max(bounds.width(), bounds.height()) - 1) / MAX_SIDE + 1;
        Tile small = Tile.blank(
                new Window(0, 0, (bounds.width() - 1) / step + 1, (bounds.height() - 1) / step + 1), planes.length);
        List<Window> tiles = Tiling.tiles(bounds).stream()
                .flatMap(tile -> image.chunks(tile).stream())
                .toList();
        workers.stream("Drawing pictures", tiles.size(), t -> image.read(tiles.get(t)), tile -> {
            Window window = tile.window();
            for (int y = (window.y() + step - 1) / step; y * step < window.bottom(); y++) {
                for (int x = (window.x() + step - 1) / step; x * step < window.right(); x++) {
                    int from = window.index(x * step, y * step);
                    int to = small.window().index(x, y);
                    small.valid()[to] = tile.valid()[from];
                    for (int p = 0; p < planes.length; p++) {
                        small.planes()[p][to] = tile.planes()[planes[p]][from];
                    }
                }
            }
        });
        return small;
    }
}
