package org.geomlr.engine.image;

/**
 * Values over a window, one array a plane: an image's bands, features, or the probability of each class. Where a pixel
 * is not valid its values are finite and mean nothing. The arrays are shared, not copied.
 */
public record Tile(Window window, float[][] planes, boolean[] valid) {
    /** A tile of zeros in which no pixel is valid yet. */
    public static Tile blank(Window window, int planes) {
        return new Tile(window, new float[planes][window.size()], new boolean[window.size()]);
    }

    /** The values of the pixel at an index of the window. */
    public float[] pixel(int index) {
        float[] values = new float[planes.length];
        for (int p = 0; p < planes.length; p++) {
            values[p] = planes[p][index];
        }
        return values;
    }

    /** A copy of a part of this tile. */
    public Tile crop(Window part) {
        Tile cropped = blank(part, planes.length);
        copyTo(cropped);
        return cropped;
    }

    /** Copies the pixels that both tiles hold into the other. */
    public void copyTo(Tile other) {
        for (int p = 0; p < planes.length; p++) {
            window.copy(planes[p], other.window, other.planes[p]);
        }
        window.copy(valid, other.window, other.valid);
    }
}
