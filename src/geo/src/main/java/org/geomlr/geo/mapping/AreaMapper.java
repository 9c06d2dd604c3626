package org.geomlr.geo.mapping;

import java.util.BitSet;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.learn.Estimate;
import org.geomlr.geo.compose.ComposedImage;
import org.geomlr.geo.raster.Grid;

/** Maps the area of an image that was asked for. Its windows are in the map's grid, which is that area's. */
public record AreaMapper(ComposedImage image, TilePredictor predictor) {
    /** One tile of the map. */
    public record Part(TilePredictor.Predicted tile, PixelCounts counts) {}

    public Grid grid() {
        return image.grid().part(image.area().window());
    }

    public Part map(Window ofMap, TilePredictor.Detail detail, Workers workers) {
        Window window =
                ofMap.shifted(image.area().window().x(), image.area().window().y());
        BitSet outside = image.area().outside(window);
        boolean idle = outside.cardinality() == window.size();
        TilePredictor.Predicted tile = idle ? unset(window, detail) : predictor.predict(window, detail, workers);
        float noData = MapLayouts.noData(predictor.legend());
        int rejected = tile.rejected();
        for (int i = outside.nextSetBit(0); i >= 0; i = outside.nextSetBit(i + 1)) {
            rejected -= tile.labels()[i] < 0 && tile.confidence()[i] >= 0 ? 1 : 0;
            tile.labels()[i] = -1;
            tile.codes()[i] = noData;
            tile.confidence()[i] = MapLayouts.NO_PROBABILITY;
            if (detail.unfamiliar()) {
                tile.unfamiliar()[i] = MapLayouts.NO_PROBABILITY;
            }
            for (float[] plane : tile.probabilities()) {
                plane[i] = MapLayouts.NO_PROBABILITY;
            }
        }
        tile.filled().andNot(outside);
        int[] familiarity = countUnfamiliar(tile, detail, outside);
        return new Part(
                new TilePredictor.Predicted(
                        ofMap,
                        tile.labels(),
                        tile.codes(),
                        tile.confidence(),
                        tile.probabilities(),
                        tile.unfamiliar(),
                        tile.filled(),
                        rejected),
                new PixelCounts(
                        rejected,
                        outside.cardinality(),
                        clouded(window, tile.confidence(), outside),
                        tile.filled().cardinality(),
                        familiarity[0] + familiarity[1],
                        familiarity[1]));
    }

    /** The familiar and the unfamiliar pixels of the sample, which is the same whatever else was asked for. */
    private int[] countUnfamiliar(TilePredictor.Predicted tile, TilePredictor.Detail detail, BitSet outside) {
        Window window = tile.window();
        int step = predictor.sampleStep();
        int held = detail.unfamiliar() ? 1 : step;
        Window sampled = Estimate.sampled(window, held);
        int[] counts = new int[2];
        for (int y = window.y() + Math.floorMod(-window.y(), step);
                y < window.bottom() && tile.unfamiliar().length > 0;
                y += step) {
            for (int x = window.x() + Math.floorMod(-window.x(), step); x < window.right(); x += step) {
                float value = outside.get(window.index(x, y))
                        ? Float.NaN
                        : tile.unfamiliar()[sampled.index(x / held, y / held)];
                counts[value > Estimate.UNFAMILIAR ? 1 : 0] += value >= 0 ? 1 : 0;
            }
        }
        return counts;
    }

    private TilePredictor.Predicted unset(Window window, TilePredictor.Detail detail) {
        int size = window.size();
        int classes = detail.probabilities() ? predictor.legend().size() : 0;
        return new TilePredictor.Predicted(
                window,
                new short[size],
                new float[size],
                new float[size],
                new float[classes][size],
                new float[detail.unfamiliar() ? size : 0],
                new BitSet(),
                0);
    }

    private int clouded(Window window, float[] confidence, BitSet outside) {
        BitSet missing = new BitSet();
        for (int i = 0; i < confidence.length; i++) {
            if (confidence[i] < 0) {
                missing.set(i);
            }
        }
        missing.andNot(outside);
        if (!missing.isEmpty()) {
            missing.and(image.clouded(window));
        }
        return missing.cardinality();
    }
}
