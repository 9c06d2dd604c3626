package org.geomlr.geo.suggest;

import java.util.List;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Tile;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.select.Candidate;
import org.geomlr.engine.select.Selector;
import org.geomlr.geo.mapping.TilePredictor;
import org.geomlr.geo.rasterize.LabelGrid;
import org.geomlr.geo.rasterize.LabelTile;
import org.jspecify.annotations.Nullable;

/**
 * Picks the pixels whose labels would teach a model most.
 *
 * @param labelled pixels that have a label, which are never picked
 * @param within if given, only its pixels are picked
 */
public record QueryPicker(
        TilePredictor predictor,
        Selector selector,
        LabelGrid labelled,
        @Nullable LabelGrid within) {
    /** A batch is kept this many times closer than if it were spread evenly over the image. */
    private static final int CROWDING = 6;

    private static final int MIN_SPACING = 3;
    private static final int MAX_SPACING = 48;

    /** Enough for most of a class's best candidates to be passed over as too close. */
    private static final int SHORTLIST_PER_PICK = 30;

    /** The best pixels of some windows, each at most a tile, best first. */
    public List<Candidate> pick(List<Window> windows, int count, Workers workers) {
        long pixels = windows.stream().mapToLong(Window::size).sum();
        int spacing = (int) Math.max(MIN_SPACING, Math.min(MAX_SPACING, Math.sqrt(pixels / (double) count) / CROWDING));
        Shortlist shortlist = new Shortlist(SHORTLIST_PER_PICK * count);
        workers.fitting(predictor.workingBytes()).stream(
                "Ranking pixels",
                windows.size(),
                t -> shortlist(windows.get(t), (spacing + 1) / 2, count, workers),
                entries -> entries.forEach(shortlist::offer));
        return selector.pick(shortlist.candidates(), count, spacing);
    }

    private List<Shortlist.Entry> shortlist(Window window, int cell, int count, Workers workers) {
        LabelTile area = within == null ? null : within.read(window).orElse(null);
        if (within != null && area == null) {
            return List.of();
        }
        Tile beliefs = predictor.map(window, workers).beliefs().crop(window);
        float[] priorities = selector.priorities(beliefs);
        LabelTile known = labelled.read(window).orElse(null);
        for (int i = 0; i < priorities.length; i++) {
            if ((area != null && area.codes()[i] == LabelTile.NONE)
                    || (known != null && known.codes()[i] != LabelTile.NONE)) {
                priorities[i] = Float.NEGATIVE_INFINITY;
            }
        }
        return Shortlist.of(beliefs, priorities, cell, count);
    }
}
