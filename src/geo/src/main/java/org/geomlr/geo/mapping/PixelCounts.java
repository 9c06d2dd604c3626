package org.geomlr.geo.mapping;

/**
 * How many pixels of a map, or of a tile, are of each kind that its summary tells of.
 *
 * @param rejected with too little confidence
 * @param outside outside the area to map
 * @param clouded left unmapped by a cloud mask
 * @param filled mapped although they lack some bands
 * @param sampled those whose unfamiliarity was worked out
 * @param unfamiliar those among them that are unlike every label
 */
public record PixelCounts(long rejected, long outside, long clouded, long filled, long sampled, long unfamiliar) {
    public static final PixelCounts NONE = new PixelCounts(0, 0, 0, 0, 0, 0);

    public PixelCounts plus(PixelCounts other) {
        return new PixelCounts(
                rejected + other.rejected,
                outside + other.outside,
                clouded + other.clouded,
                filled + other.filled,
                sampled + other.sampled,
                unfamiliar + other.unfamiliar);
    }

    /** The share of the map that is unlike every label; NaN if that is not known. */
    public double unfamiliarShare() {
        return unfamiliar / (double) sampled;
    }
}
