package org.geomlr.geo.jobs;

import java.util.List;
import org.geomlr.geo.Context;
import org.geomlr.geo.compose.ComposedImage;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.report.ImageFacts;
import org.geomlr.geo.report.ImageSummary;
import org.jspecify.annotations.Nullable;

/** Says what a job would see, without learning: the grid, the bands, the gaps, and the labelled pixels of each class. */
public final class Info {
    private final ImageFacts facts;
    private final List<String> notices;

    private Info(ImageFacts facts, List<String> notices) {
        this.facts = facts;
        this.notices = notices;
    }

    /**
     * Counts a small image whole, and a large one in a sample of blocks. Labelled pixels are always counted exactly.
     *
     * @param bands those to use, such as {@code 1-5,7}; null for all
     */
    public static Info run(RasterSource image, @Nullable String bands, @Nullable Labels labels, Context context) {
        ComposedImage composed = ComposedImage.of(image, context);
        if (labels != null) {
            composed.requireApartFrom(labels);
        }
        return new Info(new ImageFacts(composed, bands, labels, context), context.notices());
    }

    /** A few lines and tables of plain text. */
    public String summary() {
        return ImageSummary.text(facts);
    }

    /** docs/scenes.md lists the keys. */
    public String toJson() {
        return ImageSummary.json(facts, notices);
    }
}
