package org.geomlr.process.processes;

import java.util.List;
import org.geomlr.geo.assess.Assessment;
import org.geomlr.geo.assess.SampleDesign;
import org.geomlr.geo.jobs.Assess;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.vector.VectorTarget;
import org.geomlr.process.options.LabelInputs;
import org.geomlr.process.run.Input;
import org.geomlr.process.run.JobProcess;
import org.geomlr.process.run.Output;
import org.geomlr.process.run.Results;
import org.geomlr.process.run.Run;
import org.geotools.coverage.grid.GridCoverage2D;
import org.jspecify.annotations.Nullable;

/** {@code mlr:Assess}. */
public final class AssessProcess extends JobProcess {
    private static final Input<GridCoverage2D> MAP =
            Input.coverage(DATA, "Map", "A classified raster, from any tool.").required();
    private static final Input<String> CLUSTER = Input.text(
            "cluster",
            "Cluster field",
            "The attribute that says which reference features were drawn together, such as the points of one plot.");
    private static final Input<GridCoverage2D> STRATA = Input.coverage(
            "strata",
            "Strata",
            "The classified raster by which the reference points were drawn, if it is not the map.");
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
                List.of(MAP), LabelInputs.REFERENCE.all(), LabelInputs.READING, List.of(CLUSTER, STRATA, CONFIDENCE));
    }

    @Override
    protected List<Output> outputs() {
        return List.of(Output.JSON, Output.REPORT, Output.ACCURACY, Output.SUMMARY);
    }

    @Override
    protected String run(Run run) {
        Results results = run.results();
        RasterSource map = run.raster(MAP);
        Labels reference = LabelInputs.REFERENCE.read(run);
        RasterSource confidence = run.arguments().has(CONFIDENCE) ? run.raster(CONFIDENCE) : null;
        SampleDesign design = SampleDesign.DEFAULTS
                .withCluster(run.arguments().orNull(CLUSTER))
                .withStrata(run.arguments().has(STRATA) ? run.raster(STRATA) : null);
        Assessment assessment =
                Assess.run(map, reference, design, confidence, accuracyLayer(reference, results), run.context());
        results.text(Output.JSON, () -> assessment.toJson());
        results.text(Output.REPORT, () -> Assess.report(map, assessment, run.context()));
        return Assess.summary(assessment);
    }

    /** A reference that is only a raster has no such layer, which is an error only for a request that names it. */
    static @Nullable VectorTarget accuracyLayer(Labels reference, Results results) {
        boolean made = results.names(Output.ACCURACY)
                || (results.wants(Output.ACCURACY) && !reference.layers().isEmpty());
        return made ? results.layer(Output.ACCURACY) : null;
    }
}
