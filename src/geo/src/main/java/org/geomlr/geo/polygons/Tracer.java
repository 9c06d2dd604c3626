package org.geomlr.geo.polygons;

import java.util.function.Consumer;
import org.geomlr.geo.raster.GroundArea;
import org.jspecify.annotations.Nullable;

/** Follows the patches of a map down its rows, and hands each on, outlined and measured, as soon as it ends. */
final class Tracer {
    private final int width;
    private final @Nullable GroundArea ground;
    private final @Nullable RowReader<float[]> confidence;
    private final Consumer<Region> sink;
    private PatchRow<Region> last;

    Tracer(int width, @Nullable GroundArea ground, @Nullable RowReader<float[]> confidence, Consumer<Region> sink) {
        this.width = width;
        this.ground = ground;
        this.confidence = confidence;
        this.sink = sink;
        last = PatchRow.outside(width, Region::new);
    }

    void add(Runs runs) {
        PatchRow<Region> above = last;
        PatchRow<Region> row = above.next(runs, Region::new);
        last = row;
        above.runs()
                .forEachOverlap(runs, (upper, lower, from, to) -> part(above.patch(upper), row.patch(lower), from, to));
        for (int run = 0; run < runs.count(); run++) {
            if (runs.codes()[run] != Runs.MISSING) {
                measure(row.patch(run), runs.start(run), runs.ends()[run]);
            }
        }
        above.ended().forEach(sink);
    }

    void finish() {
        add(Runs.missing(width));
    }

    private void part(Region upper, Region lower, int from, int to) {
        if (upper.code != lower.code && !upper.isMissing()) {
            upper.outline.addBottom(last.y(), from, to);
        }
        if (upper.code != lower.code && !lower.isMissing()) {
            lower.outline.addTop(last.y(), from, to);
        }
    }

    private void measure(Region region, int from, int to) {
        for (int x = from; ground != null && x < to; x++) {
            region.squareMetres += ground.pixel(x, last.y());
        }
        for (int x = from; confidence != null && x < to; x++) {
            float value = confidence.strip(last.y())[confidence.start(last.y()) + x];
            if (value >= 0) {
                region.confidenceSum += value;
                region.pixelsWithConfidence++;
            }
        }
    }
}
