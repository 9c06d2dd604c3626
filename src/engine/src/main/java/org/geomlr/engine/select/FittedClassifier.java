package org.geomlr.engine.select;

import java.util.List;
import java.util.function.Function;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.spectral.Examples;
import org.geomlr.engine.spectral.SpectralClassifier;
import org.geomlr.engine.spectral.SpectralTrainer;

/**
 * A classifier with how it was learnt, for the criteria that look further than its probabilities.
 *
 * @param spectra reads pixels, one row each
 */
public record FittedClassifier(
        SpectralClassifier classifier,
        SpectralTrainer trainer,
        Examples examples,
        Function<List<Pixel>, float[][]> spectra) {
    float[][] spectraOf(List<Candidate> candidates) {
        return spectra.apply(candidates.stream().map(Candidate::pixel).toList());
    }
}
