package org.geomlr.geo.training;

import java.util.Map;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.learn.TrainingSet;
import org.geomlr.geo.Context;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.rasterize.LabelGrid;
import org.geomlr.geo.rasterize.LabelledFeature;

/**
 * The pixels to train on.
 *
 * @param legend the classes that have pixels, with colours; a sample's label is an index into it
 * @param labelled how many valid pixels each of those classes has, before sampling down
 * @param features the feature behind each group of the set that comes from a layer
 */
public record TrainingPixels(Legend legend, TrainingSet set, long[] labelled, Map<Integer, LabelledFeature> features) {
    /** Draws at most {@code budget} valid pixels, evenly over polygons, and tells what was left out. */
    public static TrainingPixels draw(
            LabelGrid labels, String labelsName, Image image, int budget, long seed, Context context) {
        return new TrainingDraw(labels, image, budget, seed, context).run(labelsName, context);
    }
}
