package org.geomlr.engine.select;

import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.math.FloatMatrices;
import org.geomlr.engine.spectral.Examples;

/** A pixel that could be labelled, and the probability of each class there. */
public record Candidate(Pixel pixel, float[] probabilities) {
    public int likeliest() {
        return FloatMatrices.argmax(probabilities);
    }

    /** This pixel, certain of its likeliest class. */
    public Candidate hardened() {
        return new Candidate(pixel, Examples.oneHot(likeliest(), probabilities.length));
    }
}
