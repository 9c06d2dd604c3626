package org.geomlr.engine.spectral;

import java.util.Arrays;
import org.geomlr.engine.features.Bands;
import org.geomlr.engine.features.Features;
import org.geomlr.engine.features.RbfKernel;
import org.geomlr.engine.features.Scaling;
import org.geomlr.engine.features.SubspaceDistances;

/** Makes the features that suit some examples. */
@FunctionalInterface
public interface FeatureLearner {
    /** More centres than this add little, and the time to learn grows with their cube. */
    int MAX_CENTERS = 500;

    Features learn(Scaling scaling, Examples examples);

    static FeatureLearner linear() {
        return (scaling, examples) -> Bands.all(scaling.bands());
    }

    /** A kernel centred on the examples, of a width relative to their spread. */
    static FeatureLearner rbf(double sigma) {
        return (scaling, examples) ->
                RbfKernel.on(scaling.bandsOf(examples.thinned(MAX_CENTERS).spectra()), sigma);
    }

    /** The distance to the subspace of each class. */
    static FeatureLearner subspaces() {
        return (scaling, examples) -> SubspaceDistances.of(Arrays.stream(examples.strata())
                .limit(examples.classes())
                .map(members -> scaling.bandsOf(
                        examples.at(members).thinned(MAX_CENTERS / 4).spectra()))
                .toList());
    }
}
