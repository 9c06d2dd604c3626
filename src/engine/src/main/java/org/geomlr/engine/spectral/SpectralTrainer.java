package org.geomlr.engine.spectral;

import org.geomlr.engine.Workers;

/** Learns a spectral classifier from examples. Immutable. */
@FunctionalInterface
public interface SpectralTrainer {
    SpectralClassifier train(Examples examples, Workers workers);

    /** Learns from examples much like those that gave {@code previous}, starting from it if that saves time. */
    default SpectralClassifier retrain(SpectralClassifier previous, Examples examples, Workers workers) {
        return train(examples, workers);
    }

    /** This trainer, starting afresh every time. */
    default SpectralTrainer withoutWarmStarts() {
        return (examples, workers) -> train(examples, workers);
    }
}
