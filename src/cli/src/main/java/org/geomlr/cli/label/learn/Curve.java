package org.geomlr.cli.label.learn;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How learning has gone, model by model. Immutable. */
public final class Curve {
    static final Curve EMPTY = new Curve(List.of(), new int[0]);

    private static final int MAX_STEPS = 200;

    /**
     * One model.
     *
     * @param accuracy cross-validated; NaN if nothing could be left out
     * @param changed the share of the map that differs from the one before; NaN for the first
     */
    public record Step(int labels, double accuracy, double changed) {}

    private final List<Step> steps;
    private final int[] lastMap;

    private Curve(List<Step> steps, int[] lastMap) {
        this.steps = steps;
        this.lastMap = lastMap;
    }

    /** The latest steps, oldest first. */
    public List<Step> steps() {
        return steps;
    }

    /** With one more model, whose map is given as codes of the same pixels each time, negative where they are missing. */
    Curve then(int labels, double accuracy, int[] map) {
        long valid = Arrays.stream(map).filter(code -> code >= 0).count();
        double changed = steps.isEmpty()
                ? Double.NaN
                : IntStream.range(0, map.length)
                                .filter(i -> map[i] != lastMap[i])
                                .count()
                        / (double) valid;
        return new Curve(
                Stream.concat(steps.stream(), Stream.of(new Step(labels, accuracy, changed)))
                        .skip(Math.max(0, steps.size() + 1 - MAX_STEPS))
                        .toList(),
                map);
    }
}
