package org.geomlr.engine.spatial;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.image.Tile;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.learn.Sample;
import org.geomlr.engine.settings.Inference;

/** Random probabilities away from the origin, with zeros, missing pixels and anchors, and their energy by definition. */
record RandomField(Tile tile, List<Sample> anchors, double mu, int neighbors) {
    static RandomField of(int width, int height, int classes, long seed) {
        Random random = new Random(seed);
        Tile tile = Tile.blank(new Window(7, 4, width, height), classes);
        List<Sample> anchors = new ArrayList<>();
        for (int i = 0; i < width * height; i++) {
            tile.valid()[i] = random.nextInt(10) > 0;
            for (float[] plane : tile.planes()) {
                plane[i] = random.nextInt(20) == 0 ? 0 : (float) Math.exp(-4 * random.nextDouble());
            }
            if (random.nextInt(15) == 0) {
                anchors.add(new Sample(new Pixel(7 + i % width, 4 + i / width), random.nextInt(classes), i));
            }
        }
        return new RandomField(tile, anchors, 2 * random.nextDouble(), random.nextBoolean() ? 4 : 8);
    }

    Segmentation segment(Inference inference) {
        return new SpatialPrior(inference, mu, neighbors).segment(tile, anchors);
    }

    /** Infinite if an anchor has lost its label. */
    double energy(short[] labels) {
        double energy = 0;
        for (int i = 0; i < labels.length; i++) {
            if (tile.valid()[i]) {
                energy += cost(i, labels[i]);
                for (int j = 0; j < i; j++) {
                    energy += tile.valid()[j] && touch(i, j) && labels[i] != labels[j] ? mu : 0;
                }
            }
        }
        return energy;
    }

    private double cost(int pixel, int label) {
        for (Sample anchor : anchors) {
            if (anchor.group() == pixel) {
                return anchor.label() == label ? 0 : Double.POSITIVE_INFINITY;
            }
        }
        return -Math.log(Math.max(Float.MIN_NORMAL, tile.planes()[label][pixel]));
    }

    private boolean touch(int i, int j) {
        int width = tile.window().width();
        int across = Math.abs(i % width - j % width);
        int down = Math.abs(i / width - j / width);
        return (neighbors == 4 ? across + down : Math.max(across, down)) == 1;
    }

    void forEachLabelling(Consumer<short[]> action) {
        int classes = tile.planes().length;
        short[] labels = new short[tile.window().size()];
        for (int code = 0; code < Math.pow(classes, labels.length); code++) {
            for (int i = 0, rest = code; i < labels.length; i++, rest /= classes) {
                labels[i] = (short) (rest % classes);
            }
            action.accept(labels);
        }
    }
}
