package org.geomlr.cli.label.learn;

import java.util.List;
import org.geomlr.cli.label.store.Snapshot;
import org.geomlr.cli.label.tiles.MapTiles;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.jobs.Trainer;

/**
 * A model of the labels at one moment, with its map.
 *
 * @param number counts the models of a session
 * @param notices what training skipped or left out
 */
public record Lesson(long number, Snapshot snapshot, Trainer.Trained trained, MapTiles tiles, List<String> notices) {
    /** The probability of each class of the model's legend at a pixel, before the spatial prior. */
    public float[] probabilities(Pixel pixel) {
        return trained.model()
                .parts()
                .classifier()
                .probabilities(trained.scene(), new Window(pixel.x(), pixel.y(), 1, 1))
                .pixel(0);
    }
}
