package org.geomlr.engine.image;

/** A position in an image. Pixels sort row by row. */
public record Pixel(int x, int y) implements Comparable<Pixel> {
    @Override
    public int compareTo(Pixel other) {
        return y != other.y ? Integer.compare(y, other.y) : Integer.compare(x, other.x);
    }
}
