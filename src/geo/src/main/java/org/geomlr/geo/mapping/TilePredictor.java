package org.geomlr.geo.mapping;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.image.Tile;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.learn.Classifier;
import org.geomlr.engine.learn.Sample;
import org.geomlr.engine.math.PlanePool;
import org.geomlr.engine.message.Message;
import org.geomlr.engine.settings.Smoothing;
import org.geomlr.engine.spatial.SpatialPrior;
import org.geomlr.engine.spatial.TileMapper;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.model.Anchors;
import org.geomlr.geo.model.Model;
import org.geomlr.geo.scene.Scene;

/**
 * Turns any tile of an image into the values of the output rasters. Every front, on one machine or many, maps with this.
 *
 * @param reject pixels with less confidence are left unclassified
 */
public record TilePredictor(
        Image image, Classifier classifier, SpatialPrior prior, Anchors anchors, Legend legend, double reject) {
    private static final int SAMPLED_PIXELS = 10_000;

    public static TilePredictor of(Model model, Scene scene, Smoothing smoothing, double reject) {
        Model.Parts parts = model.parts();
        return new TilePredictor(
                scene, parts.classifier(), parts.prior().with(smoothing), parts.anchors(), parts.legend(), reject);
    }

    /**
     * One tile's outputs.
     *
     * @param labels indices in the legend, or -1 where the pixel is missing or rejected
     * @param codes the map's values, with its no-data
     * @param probabilities one plane a class, before the spatial prior; none unless they were asked for
     * @param unfamiliar with no-data; unless it was asked for, the sample at {@link #sampleStep}, or empty
     * @param filled the pixels that lack some bands
     */
    public record Predicted(
            Window window,
            short[] labels,
            float[] codes,
            float[] confidence,
            float[][] probabilities,
            float[] unfamiliar,
            BitSet filled,
            int rejected) {}

    /** Which outputs to work out beside the map and its confidence. */
    public record Detail(boolean probabilities, boolean unfamiliar) {
        public static final Detail MAP = new Detail(false, false);
    }

    /** Refuses at once what {@link #predict} could not give. */
    public void require(Detail detail) {
        if (detail.unfamiliar && !classifier.knowsUnfamiliarity()) {
            throw InputException.of(
                    Message.setting("unfamiliar"),
                    " needs a model that this release has trained with ",
                    Message.setting("method"),
                    " auto. Train it so, or leave that output out.");
        }
    }

    /** Unless all its pixels are asked for, unfamiliarity is worked out at the columns and rows that are multiples of this. */
    public int sampleStep() {
        return 1
                + (int) Math.sqrt(
                        (double) image.bounds().width() * image.bounds().height() / SAMPLED_PIXELS);
    }

    public Predicted predict(Window window, Detail detail, Workers workers) {
        TileMapper.Mapped mapped = map(window, detail.unfamiliar ? 1 : sampleStep(), workers);
        short[] labels = mapped.labels();
        float[] confidence = mapped.confidence();
        float[] codeOfLabel = new float[legend.size() + 1];
        codeOfLabel[0] = MapLayouts.noData(legend);
        for (int k = 0; k < legend.size(); k++) {
            codeOfLabel[k + 1] = legend.get(k).code();
        }
        float[] codes = new float[labels.length];
        int rejected = 0;
        for (int i = 0; i < labels.length; i++) {
            if (labels[i] >= 0 && confidence[i] < reject) {
                labels[i] = -1;
                rejected++;
            }
            codes[i] = codeOfLabel[labels[i] + 1];
        }
        float[][] probabilities =
                detail.probabilities ? withNoData(mapped.probabilities().crop(window)) : new float[0][];
        PlanePool.recycle(Arrays.asList(mapped.probabilities().planes()));
        return new Predicted(
                window,
                labels,
                codes,
                confidence,
                probabilities,
                detail.unfamiliar ? withNoData(mapped.unfamiliarity()) : mapped.unfamiliarity(),
                mapped.filled(),
                rejected);
    }

    private TileMapper.Mapped map(Window window, int step, Workers workers) {
        List<Sample> held = anchors.in(image, window.grow(prior.margin(), image.bounds()));
        return new TileMapper(classifier, prior, held).map(image, window, step, workers);
    }

    /** Roughly the most memory that one tile takes. */
    public long workingBytes() {
        return new TileMapper(classifier, prior, List.of()).workingBytes();
    }

    private static float[][] withNoData(Tile tile) {
        for (float[] plane : tile.planes()) {
            for (int i = 0; i < plane.length; i++) {
                plane[i] = tile.valid()[i] ? plane[i] : MapLayouts.NO_PROBABILITY;
            }
        }
        return tile.planes();
    }

    private static float[] withNoData(float[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = Float.isNaN(values[i]) ? MapLayouts.NO_PROBABILITY : values[i];
        }
        return values;
    }
}
