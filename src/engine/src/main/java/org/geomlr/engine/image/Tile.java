package org.geomlr.engine.image;

/**
 * Values over a window, one array a plane: an image's bands, features, or the probability of each class. Where a pixel
 * is not valid its values are finite and mean nothing. The arrays are shared, not copied.
 *
 * @param doubt above 0, and below 1, where gaps in a pixel's bands were filled; empty if there were none
 */
public record Tile(Window window, float[][] planes, boolean[] valid, float[] doubt) {
    public Tile(Window window, float[][] planes, boolean[] valid) {
        this(window, planes, valid, new float[0]);
    }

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
        if (doubt.length == 0) {
            return cropped;
        }
        float[] own = new float[part.size()];
        window.copy(doubt, part, own);
        return new Tile(part, cropped.planes, cropped.valid, own);
    }

    /** Copies the pixels that both tiles hold into the other. */
    public void copyTo(Tile other) {
        for (int p = 0; p < planes.length; p++) {
            window.copy(planes[p], other.window, other.planes[p]);
        }
        window.copy(valid, other.window, other.valid);
    }

    /** Copies what this tile holds of a row of pixels, which starts at a column and row of the image. */
    public void setRow(int x, int y, float[][] values, boolean[] known) {
        new Tile(new Window(x, y, known.length, 1), values, known).copyTo(this);
    }
}
