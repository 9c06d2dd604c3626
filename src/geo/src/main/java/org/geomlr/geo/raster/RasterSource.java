package org.geomlr.geo.raster;

import java.util.List;
import java.util.stream.IntStream;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Internal;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.message.Notice;
import org.geomlr.geo.legend.Legend;

/** A raster of any size. Several threads may read at once. Bad content throws {@link InputException}. */
public interface RasterSource extends AutoCloseable {
    /** The most bands that geomlr takes. */
    int MAX_BANDS = 4096;

    /** What to call the raster in messages: for a file, its path as the user gave it. */
    String name();

    /** Its size and place, which never change. */
    Grid grid();

    /** The bands that hold data. An alpha band is a mask, and is not among them. */
    List<Band> bands();

    /**
     * The stored values of some bands, counted from 0, over a window within the grid: one new array a band, row by row.
     * A masked or transparent pixel is NaN. No-data values, scale and offset are left to the caller.
     */
    float[][] read(Window window, int[] bands);

    /** The names and colours that a classified raster gives its values, if any. */
    default Legend legend() {
        return Legend.EMPTY;
    }

    /** Whole sentences on what opening the raster had to assume. */
    default List<String> notices() {
        return List.of();
    }

    /** The {@link #notices} as data. A source whose notices are warnings or name a setting overrides both. */
    @Internal
    default List<Notice> told() {
        return notices().stream().map(Notice::note).toList();
    }

    /** The windows from which to take samples: the rest is empty, or of no concern to the job. They may overlap. */
    @Internal
    default List<Window> populated() {
        return List.of(grid().bounds());
    }

    /** Copies the stored values to a target, which must take the bands' type. */
    default void writeTo(RasterTarget target) {
        int[] all = IntStream.range(0, bands().size()).toArray();
        try (RasterSink sink = target.create(new RasterLayout(grid(), bands(), legend()))) {
            Tiling.tiles(grid().bounds()).forEach(tile -> sink.write(tile, read(tile, all)));
            sink.finish();
        }
    }

    /** Frees its files. It may not be read afterwards. */
    @Override
    default void close() {}
}
