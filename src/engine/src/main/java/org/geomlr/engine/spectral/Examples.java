package org.geomlr.engine.spectral;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.image.Spectra;
import org.geomlr.engine.learn.TrainingSet;
import org.geomlr.engine.math.FloatMatrices;

/**
 * Distinct pixels to learn from, at least one. The arrays have one row a pixel and are shared, not copied.
 *
 * @param labels the probability of each class: a hard label has a single 1, and a blank one is all 0
 */
public record Examples(List<Pixel> pixels, float[][] spectra, float[][] labels) {
    public static Examples of(Image image, TrainingSet training) {
        float[][] labels = Arrays.stream(training.labels())
                .mapToObj(label -> oneHot(label, training.classes()))
                .toArray(float[][]::new);
        return new Examples(training.pixels(), Spectra.at(image, training.pixels()), labels);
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

    /** The likeliest class of an example, or -1 if its label is blank. */
    public int label(int index) {
        int best = FloatMatrices.argmax(labels[index]);
        return labels[index][best] > 0 ? best : -1;
    }

    /** The indices of the examples whose labels are not blank. */
    public int[] labeled() {
        return IntStream.range(0, size()).filter(i -> label(i) >= 0).toArray();
    }

    /** The indices of the examples of each class in turn, and then of the blank ones. */
    public int[][] strata() {
        int[] hard = IntStream.range(0, size()).map(this::label).toArray();
        return IntStream.concat(IntStream.range(0, classes()), IntStream.of(-1))
                .mapToObj(k ->
                        IntStream.range(0, size()).filter(i -> hard[i] == k).toArray())
                .toArray(int[][]::new);
    }

    public Examples at(int[] indices) {
        return new Examples(
                Arrays.stream(indices).mapToObj(pixels::get).toList(),
                FloatMatrices.rows(spectra, indices),
                FloatMatrices.rows(labels, indices));
    }

    public Examples plus(Examples more) {
        return new Examples(
                Stream.concat(pixels.stream(), more.pixels.stream()).toList(),
                FloatMatrices.stack(spectra, more.spectra),
                FloatMatrices.stack(labels, more.labels));
    }

    /** At most so many, or one a class if that is more. The largest strata are thinned first, at even steps. */
    public Examples thinned(int limit) {
        if (size() <= limit) {
            return this;
        }
        int[][] strata = strata();
        int quota = quota(strata, limit);
        return at(Arrays.stream(strata)
                .flatMapToInt(members -> {
                    int kept = Math.min(quota, members.length);
                    return IntStream.range(0, kept).map(i -> members[(int) ((long) i * members.length / kept)]);
                })
                .sorted()
                .toArray());
    }

    private static int quota(int[][] strata, int limit) {
        int quota = 1;
        while (count(strata, quota + 1) <= limit) {
            quota++;
        }
        return quota;
    }

    private static int count(int[][] strata, int quota) {
        return Arrays.stream(strata)
                .mapToInt(members -> Math.min(quota, members.length))
                .sum();
    }
}
