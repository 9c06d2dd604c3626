package org.geomlr.geo.experiment;

import java.util.function.ToDoubleFunction;
import org.geomlr.engine.accuracy.ConfusionMatrix;
import org.geomlr.engine.experiment.Checkpoint;

/** The two maps that are scored: before the spatial step and after it. */
enum Stage {
    BY_PIXEL("by_pixel", "by pixel"),
    SPATIAL("spatial", "spatial");

    final String key;
    final String title;

    Stage(String key, String title) {
        this.key = key;
        this.title = title;
    }

    /** A measure of this stage's map. */
    ToDoubleFunction<Checkpoint> figure(ToDoubleFunction<ConfusionMatrix> measure) {
        return checkpoint -> measure.applyAsDouble(this == BY_PIXEL ? checkpoint.byPixel() : checkpoint.spatial());
    }
}
