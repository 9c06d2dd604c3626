package org.geomlr.engine.questions;

import java.util.List;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.image.Tile;
import org.geomlr.engine.select.Candidate;
import org.geomlr.engine.select.Selector;
import org.geomlr.engine.spatial.TileMapper;

/** The published criteria: each pixel is ranked by its own probabilities, and a batch is kept apart on the ground. */
record RankedQuestions(Image image, TileMapper mapper, Selector selector) {
    /** A batch is kept this many times closer than if it were spread evenly over the pixels that are searched. */
    private static final int CROWDING = 6;

    private static final int MIN_SPACING = 3;
    private static final int MAX_SPACING = 48;

    /** Enough for most of a class's best candidates to be passed over as too close. */
    private static final int SHORTLIST_PER_PICK = 30;

    List<Pixel> pick(List<SearchWindow> windows, int count, Workers workers) {
        long pixels = windows.stream().mapToLong(part -> part.window().size()).sum();
        int spacing = (int) Math.max(MIN_SPACING, Math.min(MAX_SPACING, Math.sqrt(pixels / (double) count) / CROWDING));
        Shortlist shortlist = new Shortlist(SHORTLIST_PER_PICK * count);
        workers.fitting(mapper.workingBytes()).stream(
                "Ranking pixels",
                windows.size(),
                w -> shortlist(windows.get(w), (spacing + 1) / 2, count, workers),
                entries -> entries.forEach(shortlist::offer));
        return selector.pick(shortlist.candidates(), count, spacing).stream()
                .map(Candidate::pixel)
                .toList();
    }

    private List<Shortlist.Entry> shortlist(SearchWindow part, int cell, int count, Workers workers) {
        Tile beliefs = mapper.map(image, part.window(), workers).beliefs().crop(part.window());
        float[] priorities = selector.priorities(beliefs);
        for (int i = part.pixels().nextClearBit(0);
                i < priorities.length;
                i = part.pixels().nextClearBit(i + 1)) {
            priorities[i] = Float.NEGATIVE_INFINITY;
        }
        return Shortlist.of(beliefs, priorities, cell, count);
    }
}
