package org.geomlr.engine.gaps;

import java.util.function.Supplier;
import org.geomlr.engine.image.Tile;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.learn.State;
import org.jspecify.annotations.Nullable;

/**
 * Replaces each gap by what the pixel's other bands make likeliest. A classifier then never learns where the gaps were,
 * so a gap cannot itself stand for a class. Safe for several threads.
 */
public final class GapModel {
    private final Supplier<FactorModel> source;
    private @Nullable GapFiller filler;

    private GapModel(Supplier<FactorModel> source) {
        this.source = source;
    }

    /** From a sample, one row a pixel, with NaN in its gaps. It is fitted when first needed, which most images never do. */
    public static GapModel of(float[][] pixels, int bands) {
        return new GapModel(() -> FactorAnalysis.fit(pixels, bands));
    }

    public static GapModel restore(State state, int bands) {
        FactorModel model = FactorModel.restore(state, bands);
        return new GapModel(() -> model);
    }

    public State state() {
        return filler().model().state();
    }

    /**
     * Fills the NaN in some bands over a window, in place. A pixel that has too few bands to tell the others is missing.
     */
    public Tile fill(Window window, float[][] planes) {
        boolean[] valid = new boolean[window.size()];
        GapFiller.Batch batch = new GapFiller.Batch(planes, valid, this::filler);
        for (int from = 0; from < valid.length; from += GapFiller.BATCH) {
            batch.fill(from);
        }
        return new Tile(window, planes, valid, batch.doubt());
    }

    private synchronized GapFiller filler() {
        if (filler == null) {
            filler = new GapFiller(source.get());
        }
        return filler;
    }
}
