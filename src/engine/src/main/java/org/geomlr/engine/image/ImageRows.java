package org.geomlr.engine.image;

/** Reads a window a few rows at a time, so that its bands are never all held. */
public final class ImageRows {
    /** Takes the rows from the top. It may change the arrays, which the next row then overwrites. */
    @FunctionalInterface
    public interface Reader {
        /** Counts the rows from the window's first. */
        void accept(int y, float[][] bands, boolean[] valid);
    }

    private ImageRows() {}

    public static void read(Image image, Window window, Reader reader) {
        int width = window.width();
        float[][] bands = new float[image.bands()][width];
        boolean[] valid = new boolean[width];
        for (Window chunk : image.chunks(window)) {
            Tile pixels = image.read(chunk);
            for (int row = 0; row < chunk.height(); row++) {
                System.arraycopy(pixels.valid(), row * width, valid, 0, width);
                for (int b = 0; b < bands.length; b++) {
                    System.arraycopy(pixels.planes()[b], row * width, bands[b], 0, width);
                }
                reader.accept(chunk.y() - window.y() + row, bands, valid);
            }
        }
    }
}
