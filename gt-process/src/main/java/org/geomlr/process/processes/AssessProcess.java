package org.geomlr.process.processes;

import java.util.List;
import org.geomlr.geo.assess.Assessment;
import org.geomlr.geo.jobs.Assess;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.vector.VectorTarget;
import org.geomlr.process.options.LabelInputs;
import org.geomlr.process.options.MapInput;
import org.geomlr.process.run.Input;
import org.geomlr.process.run.JobProcess;
import org.geomlr.process.run.Output;
import org.geomlr.process.run.Results;
import org.geomlr.process.run.Run;
import org.geomlr.process.run.Wording;
import org.geotools.coverage.grid.GridCoverage2D;
import org.jspecify.annotations.Nullable;

/** {@code mlr:Assess}. */
public final class AssessProcess extends JobProcess {
    private static final Input<GridCoverage2D> CONFIDENCE = Input.coverage(
            "confidence", "Confidence", "The confidence of the map, for the result accuracy to average.");

    public AssessProcess() {
        super(
                "Assess",
                "Measure the accuracy of a map",
                "Scores any classified raster against reference labels, and estimates the true area of each class.");
    }

    @Override
    protected List<Input<?>> inputs() {
        return Input.join(
                List.of(MapInput.DATA), LabelInputs.REFERENCE.all(), LabelInputs.READING, List.of(CONFIDENCE));
    }

    @Override
    protected List<Output> outputs() {
        return List.of(Output.JSON, Output.REPORT, Output.ACCURACY, Output.SUMMARY);
    }

    @Override
    protected String run(Run run) {
        Results results = run.results();
        RasterSource map = MapInput.read(run);
        Labels reference = LabelInputs.REFERENCE.read(run);
        RasterSource confidence = run.arguments().has(CONFIDENCE) ? run.raster(CONFIDENCE) : null;
        Assessment assessment =
                Assess.run(map, reference, confidence, accuracyLayer(reference, results), run.context());
        results.text(Output.JSON, () -> Wording.ofDocument(assessment.toJson()));
        results.text(Output.REPORT, () -> Wording.ofDocument(Assess.report(map, assessment, run.context())));
        return Assess.summary(assessment);
    }

    /** A reference that is only a raster has no such layer, which is an error only for a request that names it. */
    static @Nullable VectorTarget accuracyLayer(Labels reference, Results results) {
        boolean made = results.names(Output.ACCURACY)
                || (results.wants(Output.ACCURACY) && !reference.layers().isEmpty());
        return made ? results.layer(Output.ACCURACY) : null;
    }
}
