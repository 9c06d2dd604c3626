package org.geomlr.cli.label.tiles;

import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.mapping.TilePredictor;
import org.geomlr.geo.picture.Picture;
import org.geomlr.geo.picture.Ramp;

/**
 * The map of one model, classified a tile at a time as it is looked at. The tiles are those of {@code classify}, so the
 * pixels are too. Safe for several threads.
 */
public final class MapTiles {
    private static final int KEPT_TILES = 40;
    private static final int PROBES_A_SIDE = 3;
    private static final int PROBE_SIDE = 48;

    private record Mapped(short[] labels, float[] confidence) {}

    private final TilePredictor predictor;
    private final int[] colors;
    private final Semaphore room;
    private final TileCache<Window, Mapped> tiles = new TileCache<>(KEPT_TILES);
    private final TileCache<Window, float[]> unfamiliarity = new TileCache<>(KEPT_TILES);

    /** The palette has at least the predictor's classes. */
    public MapTiles(TilePredictor predictor, Legend palette, Workers workers) {
        this.predictor = predictor;
        this.colors = predictor.legend().classes().stream()
                .mapToInt(
                        c -> Picture.OPAQUE | palette.byCode(c.code()).orElse(c).color())
                .toArray();
        this.room = new Semaphore(workers.fitting(predictor.workingBytes()).threads());
    }

    /** A PNG in the classes' colours. */
    public byte[] map(TileView view) {
        short[] labels = mapped(view.window()).labels();
        return view.paint(i -> labels[i] < 0 ? 0 : colors[labels[i]]).png();
    }

    /** A PNG in the colours of {@link Ramp#CONFIDENCE}. */
    public byte[] confidence(TileView view) {
        float[] confidence = mapped(view.window()).confidence();
        return view.paint(i -> Ramp.CONFIDENCE.argb(confidence[i])).png();
    }

    /** A PNG in the colours of {@link Ramp#UNFAMILIAR}; clear if the model cannot tell. */
    public byte[] unfamiliar(TileView view) {
        float[] values = unfamiliarity.get(
                view.window(),
                () -> predict(view.window(), new TilePredictor.Detail(false, true))
                        .unfamiliar());
        return view.paint(i -> values.length == 0 ? 0 : Ramp.UNFAMILIAR.argb(values[i]))
                .png();
    }

    /** The class codes of a sample of pixels that is the same for every model of an image; -1 where one is missing. */
    public int[] sample() {
        return Probes.over(predictor.image().bounds(), PROBES_A_SIDE, PROBE_SIDE).stream()
                .map(window -> mapped(window).labels())
                .flatMapToInt(labels -> IntStream.range(0, labels.length).map(i -> labels[i]))
                .map(label -> label < 0 ? -1 : predictor.legend().get(label).code())
                .toArray();
    }

    private Mapped mapped(Window window) {
        return tiles.get(window, () -> {
            TilePredictor.Predicted tile = predict(window, TilePredictor.Detail.MAP);
            return new Mapped(tile.labels(), tile.confidence());
        });
    }

    private TilePredictor.Predicted predict(Window window, TilePredictor.Detail detail) {
        room.acquireUninterruptibly();
        try {
            return predictor.predict(window, detail, Workers.SERIAL);
        } finally {
            room.release();
        }
    }
}
