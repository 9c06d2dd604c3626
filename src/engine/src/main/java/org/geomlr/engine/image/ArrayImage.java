package org.geomlr.engine.image;

import java.util.Arrays;

/** An image held whole in memory, as one tile that starts at column and row 0. */
public record ArrayImage(Tile pixels) implements Image {
    /** An image in which every pixel is valid. */
    public static ArrayImage of(int width, int height, float[]... bands) {
        boolean[] valid = new boolean[width * height];
        Arrays.fill(valid, true);
        return new ArrayImage(new Tile(new Window(0, 0, width, height), bands, valid));
    }

    @Override
    public Window bounds() {
        return pixels.window();
    }

    @Override
    public int bands() {
        return pixels.planes().length;
    }

    @Override
    public Tile read(Window window) {
        return pixels.crop(window);
    }
}
