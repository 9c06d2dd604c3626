package org.geomlr.engine.learn;

import java.util.List;
import org.geomlr.engine.image.Pixel;

/** Distinct, valid, labelled pixels, among which each of the classes, at least two, occurs. */
public record TrainingSet(int classes, List<Sample> samples) {
    public TrainingSet {
        samples = List.copyOf(samples);
    }

    public int size() {
        return samples.size();
    }

    public List<Pixel> pixels() {
        return samples.stream().map(Sample::pixel).toList();
    }

    public int[] labels() {
        return samples.stream().mapToInt(Sample::label).toArray();
    }
}
