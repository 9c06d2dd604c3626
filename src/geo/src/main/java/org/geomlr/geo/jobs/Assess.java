package org.geomlr.geo.jobs;

import java.util.List;
import org.geomlr.engine.InputException;
import org.geomlr.geo.Context;
import org.geomlr.geo.assess.Assessment;
import org.geomlr.geo.assess.SampleDesign;
import org.geomlr.geo.assess.Scoring;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.raster.BandStack;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.report.AssessmentReport;
import org.geomlr.geo.report.Summaries;
import org.geomlr.geo.scene.ClassRaster;
import org.geomlr.geo.vector.VectorTarget;
import org.jspecify.annotations.Nullable;

/** Scores any classified raster against a reference. */
public final class Assess {
    private Assess() {}

    /**
     * Compares a map of class codes with a reference, in any coordinate system. Read {@link Assessment#caveats()}
     * before quoting the result.
     *
     * @throws InputException if the map is not one band of codes, or no reference pixel can be scored
     */
    public static Assessment run(RasterSource map, Labels reference, Context context) {
        return run(map, reference, null, null, context);
    }

    /**
     * Also writes the accuracy layer: each reference feature with what the map says of it.
     *
     * @param confidence a raster on the map's grid, whose mean the layer gives for each feature
     */
    public static Assessment run(
            RasterSource map,
            Labels reference,
            @Nullable RasterSource confidence,
            @Nullable VectorTarget layer,
            Context context) {
        return run(map, reference, SampleDesign.DEFAULTS, confidence, layer, context);
    }

    /** The same for a reference that was drawn in clusters, or in strata that it does not store. */
    public static Assessment run(
            RasterSource map,
            Labels reference,
            SampleDesign design,
            @Nullable RasterSource confidence,
            @Nullable VectorTarget layer,
            Context context) {
        ClassRaster classes = new ClassRaster(map);
        if (confidence != null) {
            BandStack.requireOneGrid(List.of(map, confidence));
        }
        return Scoring.of(classes, reference, design, confidence, layer, context);
    }

    /** One self-contained HTML page on a map and its assessment. */
    public static String report(RasterSource map, Assessment assessment, Context context) {
        return AssessmentReport.html(map, assessment, context);
    }

    /** A few lines and tables of plain text. */
    public static String summary(Assessment assessment) {
        return Summaries.of(assessment);
    }
}
