package org.geomlr.geo.jobs;

import java.util.function.Consumer;
import org.geomlr.engine.InputException;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.raster.RasterTarget;
import org.geomlr.geo.vector.VectorTarget;
import org.jspecify.annotations.Nullable;

/** What to make beside a map, and where to put it. Immutable. */
public final class MapOutputs {
    final RasterTarget map;

    @Nullable
    RasterTarget confidence;

    @Nullable
    RasterTarget probabilities;

    @Nullable
    RasterTarget unfamiliar;

    @Nullable
    VectorTarget polygons;

    int minPixels = 1;
    double reject;

    @Nullable
    Labels validation;

    @Nullable
    VectorTarget accuracyLayer;

    boolean report;

    private MapOutputs(RasterTarget map) {
        this.map = map;
    }

    /** The map alone. */
    public static MapOutputs to(RasterTarget map) {
        return new MapOutputs(map);
    }

    /** The probability of each pixel's mapped class. */
    public MapOutputs withConfidence(@Nullable RasterTarget target) {
        return changed(copy -> copy.confidence = target);
    }

    /** One band a class, before the spatial prior. */
    public MapOutputs withProbabilities(@Nullable RasterTarget target) {
        return changed(copy -> copy.probabilities = target);
    }

    /**
     * From 0 to 1, how unlike every label a pixel is. Above 0.5 the model has seen nothing like it, and its class is a
     * guess. The job refuses this for a model that is not of the default method, or is of format 1.
     */
    public MapOutputs withUnfamiliar(@Nullable RasterTarget target) {
        return changed(copy -> copy.unfamiliar = target);
    }

    /** The map as polygons, with patches of fewer than {@code minPixels} merged into a neighbour. */
    public MapOutputs withPolygons(@Nullable VectorTarget target, int minPixels) {
        if (minPixels < 1) {
            throw new InputException("The minimum mapping unit must be at least 1 pixel, not " + minPixels + ".");
        }
        return changed(copy -> {
            copy.polygons = target;
            copy.minPixels = minPixels;
        });
    }

    /** Leaves pixels with less confidence than this unclassified. */
    public MapOutputs withReject(double threshold) {
        if (!(threshold >= 0 && threshold <= 1)) {
            throw new InputException("reject must be a probability from 0 to 1, not " + threshold + ".");
        }
        return changed(copy -> copy.reject = threshold);
    }

    /** Scores the map against a reference, and writes the accuracy layer if it has a target. */
    public MapOutputs withValidation(Labels reference, @Nullable VectorTarget layer) {
        return changed(copy -> {
            copy.validation = reference;
            copy.accuracyLayer = layer;
        });
    }

    /** Makes {@link MapResult#report()} available. */
    public MapOutputs withReport() {
        return changed(copy -> copy.report = true);
    }

    private MapOutputs changed(Consumer<MapOutputs> change) {
        MapOutputs copy = new MapOutputs(map);
        copy.confidence = confidence;
        copy.probabilities = probabilities;
        copy.unfamiliar = unfamiliar;
        copy.polygons = polygons;
        copy.minPixels = minPixels;
        copy.reject = reject;
        copy.validation = validation;
        copy.accuracyLayer = accuracyLayer;
        copy.report = report;
        change.accept(copy);
        return copy;
    }
}
