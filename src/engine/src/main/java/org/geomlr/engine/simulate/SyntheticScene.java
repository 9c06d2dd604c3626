package org.geomlr.engine.simulate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.geomlr.engine.image.ArrayImage;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.learn.Sample;
import org.geomlr.engine.learn.TrainingSet;

/**
 * A simulated image and the truth about it.
 *
 * @param labels the class of each pixel, row by row, as an index into the names
 */
public record SyntheticScene(ArrayImage image, short[] labels, List<String> classNames) {
    /** Random pixels with their true labels: so many of each class, or all that it has. */
    public TrainingSet draw(int perClass, long seed) {
        Random random = new Random(seed);
        int width = image.bounds().width();
        List<Sample> samples = new ArrayList<>();
        for (int label = 0; label < classNames.size(); label++) {
            List<Integer> members = membersOf(label);
            Collections.shuffle(members, random);
            for (int index : members.subList(0, Math.min(perClass, members.size()))) {
                samples.add(new Sample(new Pixel(index % width, index / width), label, samples.size()));
            }
        }
        return new TrainingSet(classNames.size(), samples);
    }

    /** The share of the pixels that a map of the whole scene has right. */
    public double accuracy(short[] map) {
        return IntStream.range(0, labels.length)
                        .filter(i -> map[i] == labels[i])
                        .count()
                / (double) labels.length;
    }

    private List<Integer> membersOf(int label) {
        return new ArrayList<>(IntStream.range(0, labels.length)
                .filter(i -> labels[i] == label)
                .boxed()
                .toList());
    }
}
