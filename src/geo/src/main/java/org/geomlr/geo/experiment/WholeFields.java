package org.geomlr.geo.experiment;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.learn.Sample;
import org.geomlr.engine.learn.TrainingSet;
import org.geomlr.geo.training.TrainingPixels;

/** Rejoins the patches of a label raster that tiles cut apart, so that no field is both trained and tested on. */
final class WholeFields {
    private final int[] parents;

    private WholeFields(int groups) {
        parents = IntStream.range(0, groups).toArray();
    }

    static TrainingSet of(TrainingPixels pixels) {
        List<Sample> samples = pixels.set().samples();
        Map<Pixel, Sample> onEdges = new HashMap<>();
        samples.stream()
                .filter(sample -> !pixels.features().containsKey(sample.group()))
                .filter(sample ->
                        isEdge(sample.pixel().x()) || isEdge(sample.pixel().y()))
                .forEach(sample -> onEdges.put(sample.pixel(), sample));
        WholeFields fields = new WholeFields(samples.size());
        onEdges.values().forEach(sample -> fields.joinNeighbors(sample, onEdges));
        return new TrainingSet(
                pixels.set().classes(),
                samples.stream()
                        .map(sample -> new Sample(sample.pixel(), sample.label(), fields.root(sample.group())))
                        .toList());
    }

    private static boolean isEdge(int position) {
        return (position + 1) % Tiling.SIDE <= 1;
    }

    private void joinNeighbors(Sample sample, Map<Pixel, Sample> others) {
        for (int y = sample.pixel().y() - 1; y <= sample.pixel().y() + 1; y++) {
            for (int x = sample.pixel().x() - 1; x <= sample.pixel().x() + 1; x++) {
                Sample other = others.get(new Pixel(x, y));
                if (other != null && other.label() == sample.label()) {
                    int a = root(sample.group());
                    int b = root(other.group());
                    parents[Math.max(a, b)] = Math.min(a, b);
                }
            }
        }
    }

    private int root(int group) {
        int root = group;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }
}
