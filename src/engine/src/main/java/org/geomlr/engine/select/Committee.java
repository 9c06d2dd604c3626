package org.geomlr.engine.select;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.geomlr.engine.Workers;
import org.geomlr.engine.math.FloatMatrices;
import org.geomlr.engine.spectral.Examples;

/** Normalised entropy query-by-bagging (Copa et al., 2010): how much classifiers of resampled examples disagree. */
final class Committee {
    private static final int MEMBERS = 7;
    private static final int MAX_EXAMPLES = 300;

    /** A small committee gives few distinct scores; the classifier's own doubt, times this, orders the equals. */
    private static final double TIE_BREAK = 1e-6;

    private Committee() {}

    static double[] scores(FittedClassifier fitted, List<Candidate> pool, long seed, Workers workers) {
        float[][] spectra = fitted.spectraOf(pool);
        int[][] votes = new int[pool.size()][fitted.classifier().classes()];
        long[] seeds = new Random(seed).longs(MEMBERS).toArray();
        workers.stream(
                "consulting a committee",
                MEMBERS,
                member -> {
                    Examples bag = resample(fitted.examples(), new Random(seeds[member]));
                    return fitted.trainer().train(bag, Workers.SERIAL).probabilities(spectra);
                },
                probabilities -> {
                    for (int j = 0; j < votes.length; j++) {
                        votes[j][FloatMatrices.argmax(probabilities[j])]++;
                    }
                });
        double[] scores = new double[pool.size()];
        Arrays.setAll(
                scores,
                j -> disagreement(votes[j])
                        + TIE_BREAK * Uncertainty.tie(pool.get(j).probabilities()));
        return scores;
    }

    /** Draws with replacement within each class, so that every member knows every class. */
    private static Examples resample(Examples examples, Random random) {
        int[] drawn = Arrays.stream(examples.strata())
                .flatMapToInt(members -> Arrays.stream(members).map(unused -> members[random.nextInt(members.length)]))
                .distinct()
                .toArray();
        return examples.at(drawn).thinned(MAX_EXAMPLES);
    }

    /** The entropy of the votes over the log of the number of classes that got any; 0 if all agree. */
    static double disagreement(int[] votes) {
        double total = Arrays.stream(votes).sum();
        double[] shares = Arrays.stream(votes)
                .filter(v -> v > 0)
                .mapToDouble(v -> v / total)
                .toArray();
        double entropy =
                -Arrays.stream(shares).map(share -> share * Math.log(share)).sum();
        return shares.length < 2 ? 0 : entropy / Math.log(shares.length);
    }
}
