package org.geomlr.engine.svm;

import java.util.Arrays;
import org.geomlr.engine.Workers;
import org.geomlr.engine.features.RbfKernel;
import org.geomlr.engine.features.Scaling;
import org.geomlr.engine.spectral.Examples;
import org.geomlr.engine.spectral.LinearScores;
import org.geomlr.engine.spectral.SpectralClassifier;
import org.geomlr.engine.spectral.SpectralTrainer;

/**
 * One-against-one support vector machines on an RBF kernel. Soft labels count as their likeliest class. {@link SvmTuning}
 * finds the parameters.
 *
 * @param sigma the kernel's width, relative to the spread of the examples
 * @param cost of a pixel inside the margin: C
 * @param slope from decision values to log-odds
 */
public record SupportVectorMachine(Scaling scaling, double sigma, double cost, double slope)
        implements SpectralTrainer {
    /** The kernel of all examples is held in memory. */
    public static final int MAX_EXAMPLES = 2000;

    @Override
    public SpectralClassifier train(Examples examples, Workers workers) {
        workers.report("learning", 0);
        float[][] bands = scaling.bandsOf(examples.spectra());
        RbfKernel kernel = RbfKernel.on(bands, sigma);
        LinearScores scores =
                new KernelMachines(kernel.of(bands)).train(Arrays.copyOf(examples.strata(), examples.classes()), cost);
        int[] support = scores.usedFeatures();
        LinearScores logOdds = scores.keeping(support);
        Arrays.stream(logOdds.weights()).forEach(this::steepen);
        steepen(logOdds.biases());
        return new SpectralClassifier(
                scaling, kernel.keeping(support), new PairwiseCoupling(examples.classes(), logOdds));
    }

    private void steepen(float[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) (values[i] * slope);
        }
    }
}
