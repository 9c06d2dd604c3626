package org.geomlr.geo.experiment;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.learn.Sample;
import org.geomlr.engine.settings.Inference;
import org.geomlr.engine.settings.Smoothing;
import org.geomlr.engine.spatial.TileMapper;
import org.geomlr.geo.picture.Picture;

/** Pictures of an experiment's reference and maps: the whole image if it is small, or else its best-labelled tile. */
final class ExampleMaps {
    private static final int MAX_SIDE = 1100;
    private static final int UNLABELLED = Picture.OPAQUE | 0xf3f5f6;
    private static final Smoothing UNSMOOTHED = new Smoothing(Inference.NONE, null, null);

    private final Experiment experiment;
    private final Window view;

    ExampleMaps(Experiment experiment) {
        this.experiment = experiment;
        Window bounds = experiment.scene().bounds();
        view = Math.max(bounds.width(), bounds.height()) <= MAX_SIDE ? bounds : busiestTile(experiment);
    }

    private static Window busiestTile(Experiment experiment) {
        Map<Pixel, Long> counts = experiment.reference().pixels().stream()
                .map(pixel -> new Pixel(pixel.x() / Tiling.SIDE * Tiling.SIDE, pixel.y() / Tiling.SIDE * Tiling.SIDE))
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        return Tiling.tiles(experiment.scene().bounds()).stream()
                .max(Comparator.comparing(tile -> counts.getOrDefault(new Pixel(tile.x(), tile.y()), 0L)))
                .orElseThrow();
    }

    Window view() {
        return view;
    }

    Picture reference() {
        int[] argb = new int[view.size()];
        Arrays.fill(argb, UNLABELLED);
        for (Sample sample : experiment.reference().samples()) {
            if (view.contains(sample.pixel().x(), sample.pixel().y())) {
                argb[view.index(sample.pixel().x(), sample.pixel().y())] = color(sample.label());
            }
        }
        return new Picture(view.width(), view.height(), argb);
    }

    Picture map(TileMapper example, Stage stage, Workers workers) {
        TileMapper mapper = stage == Stage.SPATIAL
                ? example
                : new TileMapper(example.classifier(), example.prior().with(UNSMOOTHED), List.of());
        List<Window> tiles = Tiling.tiles(view);
        short[] labels = new short[view.size()];
        workers.fitting(mapper.workingBytes()).stream(
                "Drawing pictures",
                tiles.size(),
                t -> mapper.map(experiment.scene(), tiles.get(t), workers),
                mapped -> mapped.window().copy(mapped.labels(), view, labels));
        int[] argb = new int[labels.length];
        Arrays.setAll(argb, i -> labels[i] < 0 ? 0 : color(labels[i]));
        return new Picture(view.width(), view.height(), argb);
    }

    private int color(int label) {
        return Picture.OPAQUE | experiment.legend().get(label).color();
    }
}
