package org.geomlr.cli.label.learn;

import java.util.List;
import org.geomlr.cli.label.store.Snapshot;
import org.geomlr.cli.label.tiles.MapTiles;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.questions.Question;
import org.geomlr.geo.jobs.Trainer;

/**
 * A model of the labels at one moment, with its map.
 *
 * @param number counts the models of a session
 * @param notices what training skipped or left out
 * @param covering whether the labels are so few that questions still cover the kinds of ground
 */
public record LearntModel(
        long number,
        Snapshot snapshot,
        Trainer.Trained trained,
        MapTiles tiles,
        List<String> notices,
        boolean covering) {
    /** What the model makes of a pixel, and why it might ask about it. */
    public Question about(Pixel pixel) {
        return Question.about(List.of(pixel), trained.scene(), trained.current(), covering, Workers.SERIAL)
                .get(0);
    }
}
