package org.geomlr.cli.label.store;

import java.util.List;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.vector.Layer;

/**
 * The label file at one moment.
 *
 * @param classes all that were named, with or without labels, in the colours that a map of them all gets
 * @param layer the features as the file holds them
 */
public record Snapshot(Legend classes, List<Label> labels, Layer layer) {
    /** The labels as a job takes them. */
    public Labels forTraining() {
        return Labels.of(layer, Columns.classField(layer.schema()));
    }

    /** Whether the two classes that a model needs have labels. */
    public boolean isEnough() {
        return labels.stream().mapToInt(Label::code).distinct().count() >= 2;
    }
}
