package org.geomlr.cli.label.learn;

import java.util.List;
import org.geomlr.cli.label.store.Snapshot;
import org.geomlr.cli.label.tiles.MapTiles;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.settings.Inference;
import org.geomlr.engine.settings.Smoothing;
import org.geomlr.geo.jobs.Trainer;
import org.geomlr.geo.mapping.TilePredictor;

/**
 * A model of the labels at one moment, with its map.
 *
 * @param number counts the models of a session
 * @param notices what training skipped or left out
 */
public record Lesson(long number, Snapshot snapshot, Trainer.Trained trained, MapTiles tiles, List<String> notices) {
    /** The probability of each class of the model's legend at a pixel, given its neighbours: what questions are chosen on. */
    public float[] probabilities(Pixel pixel) {
        boolean spatial = trained.model().parts().prior().inference() != Inference.NONE;
        Smoothing marginals = new Smoothing(spatial ? Inference.MPM : Inference.NONE, null, null);
        Window one = new Window(pixel.x(), pixel.y(), 1, 1);
        return TilePredictor.of(trained.model(), trained.scene(), marginals, 0)
                .map(one, Workers.SERIAL)
                .beliefs()
                .crop(one)
                .pixel(0);
    }
}
