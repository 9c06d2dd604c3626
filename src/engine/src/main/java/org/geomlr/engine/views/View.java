package org.geomlr.engine.views;

import org.geomlr.engine.filter.HalfGrid;

/** One way of describing a pixel. Each has its own kernel, and the labels decide how much each counts. */
public enum View {
    /** Principal components of the standardised bands. */
    SPECTRUM("its own spectrum", 0.8, 0.7),
    /** The same for spectra of unit length, which shade and slope hardly change. */
    SHAPE("the shape of its spectrum", 0.8, 0.7),
    /** Denoised components, averaged over a few pixels without crossing an edge. */
    NEAR("its near neighbours", 0.9, 1.5),
    /** The same over a whole field. */
    FIELD("the field around it", 0.6, 1.2),
    /** How rough the leading components are around the pixel. */
    TEXTURE("the texture around it", 2, 2),
    /** The shares of the scene's commonest kinds of pixel around it. */
    MIXTURE("the mixture around it", 1.2, 1.5);

    private final String phrase;
    private final double pointWidth;
    private final double polygonWidth;

    View(String phrase, double pointWidth, double polygonWidth) {
        this.phrase = phrase;
        this.pointWidth = pointWidth;
        this.polygonWidth = polygonWidth;
    }

    /** What the view says about a pixel, in a user's words. */
    public String phrase() {
        return phrase;
    }

    /** Whether it comes from the pixel alone. The others change slowly, and are computed on a {@link HalfGrid}. */
    public boolean isOwn() {
        return this == SPECTRUM || this == SHAPE;
    }

    /**
     * The kernel's width, relative to the distances between labels of different classes. A polygon's pixels are nearly
     * one point in the averaged views, where a narrow kernel would learn that polygon and no other.
     *
     * @param inPolygons the share of the labelled pixels that are not alone in their group
     */
    public double width(double inPolygons) {
        return pointWidth + inPolygons * (polygonWidth - pointWidth);
    }
}
