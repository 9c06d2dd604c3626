package org.geomlr.geo.mapping;

import java.util.BitSet;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.compose.ComposedImage;
import org.geomlr.geo.raster.Grid;

/** Maps the area of an image that was asked for. Its windows are in the map's grid, which is that area's. */
public record AreaMapper(ComposedImage image, TilePredictor predictor) {
    /**
     * One tile of the map.
     *
     * @param outside how many of its pixels lie outside the area
     * @param clouded how many of the others have no class because of cloud
     */
    public record Part(TilePredictor.Predicted tile, int outside, int clouded) {}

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
            for (float[] plane : tile.probabilities()) {
                plane[i] = MapLayouts.NO_PROBABILITY;
            }
        }
        return new Part(
                new TilePredictor.Predicted(
                        ofMap, tile.labels(), tile.codes(), tile.confidence(), tile.probabilities(), rejected),
                outside.cardinality(),
                clouded(window, tile.confidence(), outside));
    }

    private TilePredictor.Predicted unset(Window window, TilePredictor.Detail detail) {
        int size = window.size();
        int classes =
                detail == TilePredictor.Detail.MAP ? 0 : predictor.legend().size();
        return new TilePredictor.Predicted(
                window, new short[size], new float[size], new float[size], new float[classes][size], 0);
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
