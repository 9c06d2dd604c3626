package org.geomlr.engine.semisupervised;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.learn.TrainingSet;
import org.geomlr.engine.select.Candidate;
import org.geomlr.engine.select.FittedClassifier;
import org.geomlr.engine.select.Selector;
import org.geomlr.engine.settings.Criterion;
import org.geomlr.engine.spectral.SpectralClassifier;

/**
 * What a labeler knows when it chooses the next pixels.
 *
 * @param recruits the unlabelled pixels in use, with the labels that they were given
 * @param learner the classifier, learnt from the training set and the recruits
 * @param seed differs from round to round
 */
record Round(
        SpectrumCache spectra,
        TrainingSet training,
        List<Candidate> recruits,
        FittedClassifier learner,
        Oracle oracle,
        long seed,
        Workers workers) {
    private static final int[][] STEPS = {{0, -1}, {-1, 0}, {1, 0}, {0, 1}};

    /** The valid pixels that are not in use but beside one that is, each with the classes that it touches. */
    Frontier frontier() {
        List<Pixel> used = learner.examples().pixels();
        Set<Pixel> taken = new HashSet<>(used);
        SortedMap<Pixel, BitSet> around = new TreeMap<>();
        for (int i = 0; i < used.size(); i++) {
            int label = learner.examples().label(i);
            for (int[] step : STEPS) {
                Pixel next = new Pixel(used.get(i).x() + step[0], used.get(i).y() + step[1]);
                if (spectra.image().bounds().contains(next.x(), next.y()) && !taken.contains(next)) {
                    BitSet touched = around.computeIfAbsent(next, unused -> new BitSet());
                    if (label >= 0) {
                        touched.set(label);
                    }
                }
            }
        }
        List<Pixel> pixels = List.copyOf(around.keySet());
        float[][] values = spectra.at(pixels);
        IntStream.range(0, values.length).filter(i -> values[i].length == 0).forEach(i -> around.remove(pixels.get(i)));
        return new Frontier(around);
    }

    /** Some valid pixels with the probabilities that a classifier gives them. */
    List<Candidate> predict(SpectralClassifier classifier, List<Pixel> pixels) {
        float[][] probabilities = classifier.probabilities(spectra.at(pixels));
        return IntStream.range(0, pixels.size())
                .mapToObj(i -> new Candidate(pixels.get(i), probabilities[i]))
                .toList();
    }

    /** The same by the classifier that is being taught. */
    List<Candidate> predict(List<Pixel> pixels) {
        return predict(learner.classifier(), pixels);
    }

    List<Candidate> pick(Criterion criterion, List<Candidate> pool, int count) {
        return Selector.of(criterion, seed, learner, workers).pick(pool, count);
    }
}
