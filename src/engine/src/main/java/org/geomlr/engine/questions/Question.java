package org.geomlr.engine.questions;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.image.Spectra;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.learn.Estimate;
import org.geomlr.engine.math.FloatMatrices;
import org.geomlr.engine.select.Uncertainty;
import org.geomlr.engine.spatial.TileMapper;
import org.jspecify.annotations.Nullable;

/**
 * A pixel to label, with what a model makes of it.
 *
 * @param probabilities of each class, given the pixel's neighbours; empty with no model
 * @param unfamiliarity as in {@link Estimate}; NaN if the model cannot tell
 */
public record Question(Pixel pixel, Reason reason, float[] probabilities, float unfamiliarity) {
    /** Two classes are close if the second has this share of the first's probability. */
    private static final float CLOSE = 1 / 3f;

    /** Why a label would help. */
    public enum Reason {
        /** There are hardly any labels, and it stands for one of the image's kinds of ground. */
        KIND_OF_GROUND,
        UNLIKE_EVERY_LABEL,
        TWO_CLASSES_CLOSE,
        /** The model leans to one class, but on little evidence. */
        FEW_SIMILAR_LABELS
    }

    /**
     * In the order of the pixels.
     *
     * @param covering whether they were picked to cover the kinds of ground
     */
    public static List<Question> about(
            List<Pixel> pixels, Image image, @Nullable CurrentModel model, boolean covering, Workers workers) {
        if (model == null) {
            return pixels.stream()
                    .map(pixel -> new Question(pixel, Reason.KIND_OF_GROUND, new float[0], Float.NaN))
                    .toList();
        }
        TileMapper mapper = model.mapper();
        // Pixels that share most of their margins are mapped together.
        int side = Tiling.SIDE / 4;
        List<List<Pixel>> groups = List.copyOf(pixels.stream()
                .collect(Collectors.groupingBy(
                        pixel -> new Pixel(pixel.x() / side, pixel.y() / side), TreeMap::new, Collectors.toList()))
                .values());
        Map<Pixel, Question> found = new HashMap<>();
        workers.stream(
                "Explaining questions",
                groups.size(),
                g -> {
                    TileMapper.Mapped mapped = mapper.map(image, Spectra.around(groups.get(g)), 1, Workers.SERIAL);
                    return groups.get(g).stream()
                            .map(pixel -> of(pixel, mapped, covering))
                            .toList();
                },
                questions -> questions.forEach(question -> found.put(question.pixel, question)));
        return pixels.stream()
                .map(pixel -> Objects.requireNonNull(found.get(pixel)))
                .toList();
    }

    /** The classes, likeliest first. */
    public List<Integer> ranking() {
        return IntStream.range(0, probabilities.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -probabilities[k]))
                .toList();
    }

    private static Question of(Pixel pixel, TileMapper.Mapped mapped, boolean covering) {
        float[] p = mapped.beliefs().pixel(mapped.beliefs().window().index(pixel.x(), pixel.y()));
        float[] values = mapped.unfamiliarity();
        float unfamiliarity =
                values.length == 0 ? Float.NaN : values[mapped.window().index(pixel.x(), pixel.y())];
        Reason reason;
        if (covering) {
            reason = Reason.KIND_OF_GROUND;
        } else if (unfamiliarity > Estimate.UNFAMILIAR) {
            reason = Reason.UNLIKE_EVERY_LABEL;
        } else {
            reason = isClose(p) ? Reason.TWO_CLASSES_CLOSE : Reason.FEW_SIMILAR_LABELS;
        }
        return new Question(pixel, reason, p, unfamiliarity);
    }

    private static boolean isClose(float[] p) {
        return Uncertainty.runnerUp(p) >= CLOSE * p[FloatMatrices.argmax(p)];
    }
}
