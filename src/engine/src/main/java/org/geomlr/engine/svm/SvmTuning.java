package org.geomlr.engine.svm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Workers;
import org.geomlr.engine.features.RbfKernel;
import org.geomlr.engine.features.Scaling;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.learn.TrainingSet;
import org.geomlr.engine.spectral.Examples;
import org.geomlr.engine.spectral.LinearScores;

/** Chooses a machine's width, cost and slope by cross-validation over whole groups. */
public final class SvmTuning {
    /** The widths to try unless the user gives one. */
    public static final List<Double> SIGMAS = List.of(0.4, 0.8, 1.6, 3.2);

    private static final List<Double> COSTS = List.of(1.0, 10.0, 100.0, 1000.0);
    private static final int FOLDS = 5;
    private static final int MAX_EXAMPLES = 500;
    private static final int NEVER_HELD_OUT = -1;

    /** For labels of one group a class, of which none can be held out. */
    private static final double FALLBACK_COST = 100;

    private static final double FALLBACK_SLOPE = 3;

    private final Scaling scaling;
    private final Examples examples;
    private final int[][] classes;
    private final int[] folds;

    private record Trial(SupportVectorMachine machine, double loss) {}

    private SvmTuning(Scaling scaling, Examples examples, TrainingSet training) {
        this.scaling = scaling;
        this.examples = examples;
        classes = Arrays.copyOf(examples.strata(), examples.classes());
        folds = new int[examples.size()];
        Map<Pixel, Integer> groups = new HashMap<>();
        training.samples().forEach(sample -> groups.put(sample.pixel(), sample.group()));
        for (int[] members : classes) {
            List<Integer> own = Arrays.stream(members)
                    .mapToObj(i -> groups.get(examples.pixels().get(i)))
                    .toList();
            List<Integer> distinct = own.stream().distinct().toList();
            for (int m = 0; m < members.length; m++) {
                folds[members[m]] = distinct.size() < 2 ? NEVER_HELD_OUT : distinct.indexOf(own.get(m)) % FOLDS;
            }
        }
    }

    /** The best machine for the examples of a training set, with one of some widths. */
    public static SupportVectorMachine tune(
            Scaling scaling, Examples examples, TrainingSet training, List<Double> sigmas, Workers workers) {
        if (training.classes() > PairwiseCoupling.MAX_CLASSES) {
            throw new InputException("The support vector machine takes at most " + PairwiseCoupling.MAX_CLASSES
                    + " classes, and the labels have " + training.classes() + ". Use another method.");
        }
        SvmTuning tuning = new SvmTuning(scaling, examples.thinned(MAX_EXAMPLES), training);
        if (Arrays.stream(tuning.folds).allMatch(fold -> fold == NEVER_HELD_OUT)) {
            return new SupportVectorMachine(scaling, sigmas.get(sigmas.size() / 2), FALLBACK_COST, FALLBACK_SLOPE);
        }
        return workers.map("cross-validating", sigmas.size(), s -> tuning.tryCosts(sigmas.get(s))).stream()
                .flatMap(List::stream)
                .min(Comparator.comparingDouble(Trial::loss))
                .orElseThrow()
                .machine();
    }

    private List<Trial> tryCosts(double sigma) {
        float[][] bands = scaling.bandsOf(examples.spectra());
        float[][] kernel = RbfKernel.on(bands, sigma).of(bands);
        KernelMachines machines = new KernelMachines(kernel);
        List<Trial> trials = new ArrayList<>();
        for (double cost : COSTS) {
            double[] margins = IntStream.range(0, FOLDS)
                    .boxed()
                    .flatMapToDouble(fold -> heldOutMargins(machines.train(without(fold), cost), kernel, fold))
                    .toArray();
            PlattScaling platt = PlattScaling.of(margins);
            trials.add(new Trial(new SupportVectorMachine(scaling, sigma, cost, platt.slope()), platt.loss()));
        }
        return trials;
    }

    private int[][] without(int fold) {
        return Arrays.stream(classes)
                .map(members ->
                        Arrays.stream(members).filter(i -> folds[i] != fold).toArray())
                .toArray(int[][]::new);
    }

    /** For each example of a fold and each class but its own, the decision value in favour of its own. */
    private DoubleStream heldOutMargins(LinearScores scores, float[][] kernel, int fold) {
        float[][] values = new float[scores.size()][examples.size()];
        scores.compute(kernel, values, examples.size());
        DoubleStream.Builder margins = DoubleStream.builder();
        for (int a = 0, pair = 0; a < classes.length; a++) {
            for (int b = a + 1; b < classes.length; b++, pair++) {
                float[] value = values[pair];
                Arrays.stream(classes[a]).filter(i -> folds[i] == fold).forEach(i -> margins.add(value[i]));
                Arrays.stream(classes[b]).filter(i -> folds[i] == fold).forEach(i -> margins.add(-value[i]));
            }
        }
        return margins.build();
    }
}
