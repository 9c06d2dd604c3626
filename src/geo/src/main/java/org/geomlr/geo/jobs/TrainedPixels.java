package org.geomlr.geo.jobs;

import java.util.BitSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.mapping.TilePredictor;
import org.geomlr.geo.rasterize.LabelGrid;
import org.jspecify.annotations.Nullable;

/** The pixels that a validation must leave out: all under the training labels, or those that a saved model remembers. */
record TrainedPixels(@Nullable LabelGrid labels, TilePredictor predictor, Window mapped)
        implements Function<Window, BitSet> {
    @Override
    public BitSet apply(Window ofMap) {
        Window window = ofMap.shifted(mapped.x(), mapped.y());
        BitSet trained = new BitSet();
        if (labels != null) {
            labels.read(window)
                    .ifPresent(tile -> IntStream.range(0, window.size())
                            .filter(i -> tile.codes()[i] >= 0)
                            .forEach(trained::set));
        } else {
            predictor
                    .anchors()
                    .in(predictor.image(), window)
                    .forEach(sample -> trained.set(
                            window.index(sample.pixel().x(), sample.pixel().y())));
        }
        return trained;
    }
}
