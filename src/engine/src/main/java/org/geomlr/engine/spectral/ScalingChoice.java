package org.geomlr.engine.spectral;

import static org.geomlr.engine.math.FloatMatrices.dot;

import java.util.Arrays;
import org.geomlr.engine.features.RbfKernel;
import org.geomlr.engine.features.Scaling;
import org.geomlr.engine.math.Eigenbasis;
import org.geomlr.engine.math.FloatMatrices;

/**
 * Chooses a scaling from the labels. Unit length removes shading and leaves noisy bands faint, so it is the rule. The
 * bands are standardised instead where the labels show that brightness, or a band of small values, tells classes apart.
 */
public final class ScalingChoice {
    private static final int MAX_EXAMPLES = 160;
    private static final double SIGMA = 0.8;
    private static final double[] RIDGES = {0.003, 0.01, 0.03, 0.1, 0.3};

    /** The gain in log evidence that counts as more than chance. */
    private static final double CLEAR_GAIN = 2;

    /** Two classes differ by brightness alone if they differ in it this many times more than in shape. */
    private static final double BRIGHTNESS_OVER_SHAPE = 6;

    private ScalingChoice() {}

    public static Scaling of(Examples examples) {
        Scaling unit = Scaling.toUnitLength(examples.spectra());
        Scaling standard = Scaling.standardizing(examples.spectra());
        Examples few = examples.thinned(MAX_EXAMPLES);
        boolean standardize =
                someClassesDifferByBrightnessAlone(few) || evidence(standard, few) > evidence(unit, few) + CLEAR_GAIN;
        return standardize ? standard : unit;
    }

    /** This needs no more than one pixel a class, from which the evidence can tell nothing. */
    private static boolean someClassesDifferByBrightnessAlone(Examples examples) {
        float[][] sums = FloatMatrices.product(FloatMatrices.transpose(examples.labels()), examples.spectra());
        int[][] members = examples.strata();
        for (int a = 0; a < sums.length; a++) {
            for (int b = 0; b < a; b++) {
                double lengthA = Math.sqrt(dot(sums[a], sums[a]));
                double lengthB = Math.sqrt(dot(sums[b], sums[b]));
                double angle = StrictMath.acos(Math.min(1, Math.abs(dot(sums[a], sums[b])) / (lengthA * lengthB)));
                double brightness = StrictMath.log(lengthA / members[a].length / (lengthB / members[b].length));
                // Also true of a black class, whose angle is not a number.
                if (!(Math.abs(brightness) < BRIGHTNESS_OVER_SHAPE * angle)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The log evidence of a Gaussian process for one class's centred labels, at its best scale and ridge. */
    private static double evidence(Scaling scaling, Examples examples) {
        float[][] bands = scaling.bandsOf(examples.spectra());
        Eigenbasis kernel =
                Eigenbasis.of(FloatMatrices.widen(RbfKernel.on(bands, SIGMA).of(bands)));
        float[][] projections = FloatMatrices.product(kernel.vectors(), centered(examples.labels()));
        return Arrays.stream(RIDGES)
                .map(ridge -> {
                    double misfit = 0;
                    double logDeterminant = 0;
                    for (int i = 0; i < projections.length; i++) {
                        misfit += dot(projections[i], projections[i]) / (kernel.values()[i] + ridge);
                        logDeterminant += StrictMath.log(kernel.values()[i] + ridge);
                    }
                    return -(examples.size() * StrictMath.log(misfit) + logDeterminant) / 2;
                })
                .max()
                .orElseThrow();
    }

    private static float[][] centered(float[][] labels) {
        float[][] centered = FloatMatrices.copy(labels);
        for (int k = 0; k < labels[0].length; k++) {
            float count = 0;
            for (float[] label : labels) {
                count += label[k];
            }
            for (float[] label : centered) {
                label[k] -= count / labels.length;
            }
        }
        return centered;
    }
}
