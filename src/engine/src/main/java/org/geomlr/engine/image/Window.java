package org.geomlr.engine.image;

import java.util.ArrayList;
import java.util.List;

/** A rectangle of pixels: its top-left column and row, and its size. Arrays over a window run row by row. */
public record Window(int x, int y, int width, int height) {
    /**
     * The corner may be negative, and a side may be 0.
     *
     * @throws IllegalArgumentException if a side is negative
     */
    public Window {
        if (width < 0 || height < 0) {
            throw new IllegalArgumentException("A window cannot be " + width + " x " + height + " pixels.");
        }
    }

    /** The first column past the window. */
    public int right() {
        return x + width;
    }

    /** The first row past the window. */
    public int bottom() {
        return y + height;
    }

    /** The number of pixels, for a window small enough to be an array. */
    public int size() {
        return Math.multiplyExact(width, height);
    }

    /** Whether it has no pixel. */
    public boolean isEmpty() {
        return width == 0 || height == 0;
    }

    /** Whether it holds a pixel, given by the image's column and row. */
    public boolean contains(int column, int row) {
        return column >= x && column < right() && row >= y && row < bottom();
    }

    /** Where the image's pixel lies in an array over this window. */
    public int index(int column, int row) {
        return (row - y) * width + column - x;
    }

    /** The pixels in both windows; possibly none. */
    public Window intersect(Window other) {
        int left = Math.max(x, other.x);
        int top = Math.max(y, other.y);
        return new Window(
                left,
                top,
                Math.max(0, Math.min(right(), other.right()) - left),
                Math.max(0, Math.min(bottom(), other.bottom()) - top));
    }

    /** This window, moved. */
    public Window shifted(int columns, int rows) {
        return new Window(x + columns, y + rows, width, height);
    }

    /** This window with a margin on every side, as far as {@code bounds} allow. */
    public Window grow(int margin, Window bounds) {
        return new Window(x - margin, y - margin, width + 2 * margin, height + 2 * margin).intersect(bounds);
    }

    /** Cuts the window into pieces of at most the given size, row by row from its top-left corner. */
    public List<Window> split(int pieceWidth, int pieceHeight) {
        List<Window> pieces = new ArrayList<>();
        for (long top = y; top < bottom(); top += pieceHeight) {
            for (long left = x; left < right(); left += pieceWidth) {
                pieces.add(new Window((int) left, (int) top, (int) Math.min(pieceWidth, right() - left), (int)
                        Math.min(pieceHeight, bottom() - top)));
            }
        }
        return pieces;
    }

    /** Copies the pixels that both windows hold from an array over this one to a like array over {@code other}. */
    public void copy(Object values, Window other, Object otherValues) {
        Window both = intersect(other);
        for (int row = both.y; !both.isEmpty() && row < both.bottom(); row++) {
            System.arraycopy(values, index(both.x, row), otherValues, other.index(both.x, row), both.width);
        }
    }
}
