package org.geomlr.geo.jobs;

import java.util.List;
import java.util.function.Supplier;
import org.geomlr.engine.image.Pixel;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.suggest.QuestionLayers;
import org.geomlr.geo.vector.Layer;

/** A batch of questions, best first. Each layer has an empty field {@code class}: filled in, it serves as more labels. */
public final class Suggestions {
    private final QuestionLayers layers;
    private final Legend classes;
    private final Supplier<List<List<Pixel>>> patches;

    Suggestions(QuestionLayers layers, Legend classes, Supplier<List<List<Pixel>>> patches) {
        this.layers = layers;
        this.classes = classes;
        this.patches = patches;
    }

    /** A point at the centre of each pixel that is asked about. */
    public Layer points() {
        return layers.points();
    }

    /** The small even patch around each point, with the same fields. It reads the image, which must still be open. */
    public Layer patches() {
        return layers.patches(patches.get());
    }

    /** The classes that the labels name. */
    public Legend classes() {
        return classes;
    }
}
