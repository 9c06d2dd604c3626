package org.geomlr.cli.label.learn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.jobs.Suggest;
import org.geomlr.geo.jobs.TrainOptions;
import org.geomlr.geo.jobs.Trainer;
import org.geomlr.geo.suggest.QueryPicker;

/** Chooses what to ask as {@code suggest} does, but quickly: of a large image, other parts are searched each time. */
final class Questions {
    private static final int BATCH = 8;
    private static final int PART_SIDE = 160;
    private static final int PARTS_A_TRY = 3;
    private static final int MAX_TRIES = 50;

    /** Whoever cannot name a pixel cannot name those this near to it either. */
    private static final int SKIP_RADIUS = 2;

    private Questions() {}

    /** Best first; none if every pixel that was searched is labelled, skipped or missing. */
    static List<Pixel> choose(Trainer.Trained trained, TrainOptions options, Set<Pixel> skipped, Workers workers) {
        QueryPicker picker = Suggest.picker(trained, options, null, workers);
        List<Window> parts = parts(
                trained.scene().bounds(), Objects.hash(trained.pixels().set().pixels(), skipped));
        for (int from = 0; from < Math.min(parts.size(), MAX_TRIES * PARTS_A_TRY); from += PARTS_A_TRY) {
            List<Window> searched = parts.subList(from, Math.min(parts.size(), from + PARTS_A_TRY));
            List<Pixel> found = picker.pick(searched, BATCH + 2 * skipped.size(), workers).stream()
                    .map(candidate -> candidate.pixel())
                    .filter(pixel -> skipped.stream().noneMatch(other -> isNear(pixel, other)))
                    .limit(BATCH)
                    .toList();
            if (!found.isEmpty()) {
                return found;
            }
        }
        return List.of();
    }

    private static List<Window> parts(Window image, long seed) {
        if (Tiling.tiles(image).size() == 1) {
            return List.of(image);
        }
        List<Window> parts = new ArrayList<>(image.split(PART_SIDE, PART_SIDE));
        Collections.shuffle(parts, new Random(seed));
        return parts;
    }

    private static boolean isNear(Pixel a, Pixel b) {
        return Math.max(Math.abs(a.x() - b.x()), Math.abs(a.y() - b.y())) <= SKIP_RADIUS;
    }
}
