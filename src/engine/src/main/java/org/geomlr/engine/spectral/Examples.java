package org.geomlr.engine.spectral;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.image.Spectra;
import org.geomlr.engine.learn.TrainingSet;
import org.geomlr.engine.math.FloatMatrices;

/**
 * Spectra to learn from, at least one. The arrays have one row a pixel and are shared, not copied.
 *
 * @param labels the probability of each class: a hard label has a single 1
 */
public record Examples(float[][] spectra, float[][] labels) {
    public static Examples of(Image image, TrainingSet training) {
        return hard(Spectra.at(image, training.pixels()), training.labels(), training.classes());
    }

    public static Examples hard(float[][] spectra, int[] labels, int classes) {
        return new Examples(
                spectra, Arrays.stream(labels).mapToObj(k -> oneHot(k, classes)).toArray(float[][]::new));
    }

    public static float[] oneHot(int label, int classes) {
        float[] distribution = new float[classes];
        distribution[label] = 1;
        return distribution;
    }

    public int size() {
        return spectra.length;
    }

    public int classes() {
        return labels[0].length;
    }

    /** The likeliest class of each example. */
    public int[] hardLabels() {
        return Arrays.stream(labels).mapToInt(FloatMatrices::argmax).toArray();
    }

    /** For each class, the indices of the examples that are likeliest to be of it. */
    public int[][] byClass() {
        int[] hard = hardLabels();
        return IntStream.range(0, classes())
                .mapToObj(k ->
                        IntStream.range(0, size()).filter(i -> hard[i] == k).toArray())
                .toArray(int[][]::new);
    }

    public Examples at(int[] indices) {
        return new Examples(FloatMatrices.rows(spectra, indices), FloatMatrices.rows(labels, indices));
    }

    public Examples plus(float[][] moreSpectra, float[][] moreLabels) {
        return new Examples(FloatMatrices.stack(spectra, moreSpectra), FloatMatrices.stack(labels, moreLabels));
    }

    /** At most so many, or one a class if that is more. The largest classes are thinned first, at even steps. */
    public Examples thinned(int limit) {
        if (size() <= limit) {
            return this;
        }
        int[][] classes = byClass();
        int quota = quota(classes, limit);
        return at(Arrays.stream(classes)
                .flatMapToInt(members -> {
                    int kept = Math.min(quota, members.length);
                    return IntStream.range(0, kept).map(i -> members[(int) ((long) i * members.length / kept)]);
                })
                .sorted()
                .toArray());
    }

    private static int quota(int[][] classes, int limit) {
        int quota = 1;
        while (count(classes, quota + 1) <= limit) {
            quota++;
        }
        return quota;
    }

    private static int count(int[][] classes, int quota) {
        return Arrays.stream(classes)
                .mapToInt(members -> Math.min(quota, members.length))
                .sum();
    }
}
