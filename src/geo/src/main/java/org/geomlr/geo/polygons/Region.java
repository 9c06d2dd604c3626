package org.geomlr.geo.polygons;

/** A patch on its way to being a polygon. */
final class Region extends Patch<Region> {
    final Outline outline = new Outline();
    double squareMetres;
    double confidenceSum;
    long pixelsWithConfidence;

    Region(int code) {
        super(code);
    }

    @Override
    Region self() {
        return this;
    }

    @Override
    void absorb(Region other) {
        outline.addAll(other.outline);
        squareMetres += other.squareMetres;
        confidenceSum += other.confidenceSum;
        pixelsWithConfidence += other.pixelsWithConfidence;
    }
}
