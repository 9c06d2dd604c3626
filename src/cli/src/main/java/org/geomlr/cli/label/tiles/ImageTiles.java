package org.geomlr.cli.label.tiles;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.geomlr.engine.InputException;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.image.Tile;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.picture.Composite;
import org.geomlr.geo.picture.Picture;
import org.geomlr.geo.scene.Scene;

/** Pictures of an image in any three of its bands, with one stretch throughout. Safe for several threads. */
public final class ImageTiles {
    /** The side of a close-up, in pixels. It is odd, so that one pixel is in the middle. */
    private static final int CLOSE_UP = 25;

    private static final int SAMPLES_A_SIDE = 4;
    private static final int SAMPLE_SIDE = 128;
    private static final int THUMBNAIL_STEP = 4;
    private static final float SHADOW_ROOM = 0.05f;

    /** Lifts the dark levels, in which most vegetation lies. */
    private static final int[] GAMMA = IntStream.range(0, 256)
            .map(level -> (int) Math.round(255 * Math.pow(level / 255.0, 0.75)))
            .toArray();

    private record Key(List<Integer> bands, TileView view) {}

    private final Scene scene;
    private final List<Integer> usable;
    private final TileCache<List<Integer>, Composite> stretches = new TileCache<>(64);
    private final TileCache<Key, byte[]> tiles = new TileCache<>(48);
    private final TileCache<Key, byte[]> thumbnails = new TileCache<>(1024);

    public ImageTiles(Scene scene) {
        this.scene = scene;
        this.usable = Arrays.stream(scene.sourceBands()).boxed().toList();
    }

    /** A PNG, from bands of the source counted from 0. */
    public byte[] tile(List<Integer> bands, TileView view) {
        requireUsable(bands);
        return (view.step() < THUMBNAIL_STEP ? tiles : thumbnails).get(new Key(bands, view), () -> {
            // From afar, speed matters more than the few pixels that only some other band lacks.
            Tile tile = view.step() == 1
                    ? usablePixels(bands, view.window())
                    : only(bands).read(view.window());
            int[] argb = stretch(bands).paint(tile).argb();
            return view.paint(i -> brighter(argb[i])).png();
        });
    }

    /** A PNG of the surroundings of a pixel, clear beyond the image's edge. */
    public byte[] closeUp(List<Integer> bands, Pixel centre) {
        requireUsable(bands);
        Window around = new Window(centre.x() - CLOSE_UP / 2, centre.y() - CLOSE_UP / 2, CLOSE_UP, CLOSE_UP);
        Tile tile = Tile.blank(around, 3);
        usablePixels(bands, around.intersect(scene.bounds())).copyTo(tile);
        int[] argb = stretch(bands).paint(tile).argb();
        return new TileView(around, 1).paint(i -> brighter(argb[i])).png();
    }

    /** A pixel that the model cannot use is not valid, even if these three bands have values there. */
    private Tile usablePixels(List<Integer> bands, Window window) {
        Tile result = Tile.blank(window, 3);
        for (Window chunk : scene.chunks(window)) {
            Tile all = scene.read(chunk);
            float[][] three = bands.stream()
                    .map(band -> all.planes()[usable.indexOf(band)])
                    .toArray(float[][]::new);
            new Tile(chunk, three, all.valid()).copyTo(result);
        }
        return result;
    }

    private Scene only(List<Integer> bands) {
        return new Scene(
                scene.source(), bands.stream().mapToInt(Integer::intValue).toArray());
    }

    private Composite stretch(List<Integer> bands) {
        return stretches.get(bands, () -> {
            List<Window> windows = Probes.over(scene.bounds(), SAMPLES_A_SIDE, SAMPLE_SIDE);
            int size = windows.stream().mapToInt(Window::size).sum();
            Tile sample = Tile.blank(new Window(0, 0, size, 1), 3);
            int at = 0;
            for (Window window : windows) {
                Tile part = usablePixels(bands, window);
                new Tile(new Window(at, 0, window.size(), 1), part.planes(), part.valid()).copyTo(sample);
                at += window.size();
            }
            return withShadows(Composite.fit(sample));
        });
    }

    /** Water is often the darkest 2 % of a scene, and must not merge with the woods around it. */
    private static Composite withShadows(Composite stretch) {
        float[] low = stretch.low().clone();
        for (int c = 0; c < low.length; c++) {
            low[c] -= SHADOW_ROOM * (stretch.high()[c] - low[c]);
        }
        return new Composite(low, stretch.high());
    }

    private static int brighter(int argb) {
        return (argb & Picture.OPAQUE)
                | GAMMA[argb >> 16 & 255] << 16
                | GAMMA[argb >> 8 & 255] << 8
                | GAMMA[argb & 255];
    }

    private void requireUsable(List<Integer> bands) {
        if (bands.size() != 3 || !usable.containsAll(bands)) {
            throw new InputException("Choose three bands that carry data.");
        }
    }
}
