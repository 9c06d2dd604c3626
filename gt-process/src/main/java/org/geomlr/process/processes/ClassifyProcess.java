package org.geomlr.process.processes;

import java.util.List;
import org.geomlr.engine.InputException;
import org.geomlr.geo.jobs.Classify;
import org.geomlr.geo.jobs.MapOutputs;
import org.geomlr.geo.jobs.MapResult;
import org.geomlr.geo.jobs.TrainOptions;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.process.options.ImageInputs;
import org.geomlr.process.options.LabelInputs;
import org.geomlr.process.options.LearningInputs;
import org.geomlr.process.options.MapResults;
import org.geomlr.process.options.ModelInput;
import org.geomlr.process.run.Input;
import org.geomlr.process.run.JobProcess;
import org.geomlr.process.run.Output;
import org.geomlr.process.run.Results;
import org.geomlr.process.run.Run;

/** {@code mlr:Classify}. */
public final class ClassifyProcess extends JobProcess {
    public ClassifyProcess() {
        super(
                "Classify",
                "Classify an image from a few labels",
                "Learns the classes of a few labelled polygons or points, and maps the whole image. With validation"
                        + " labels, it also scores the map.");
    }

    @Override
    protected List<Input<?>> inputs() {
        return Input.join(
                ImageInputs.ALL,
                LabelInputs.TRAINING.all(),
                LabelInputs.READING,
                LearningInputs.ALL,
                MapResults.INPUTS,
                LabelInputs.VALIDATION.all());
    }

    @Override
    protected List<Output> outputs() {
        return MapResults.with(Output.UNFAMILIAR, Output.ACCURACY, Output.JSON, Output.MODEL, Output.RENDER_STYLE);
    }

    @Override
    protected String run(Run run) {
        Results results = run.results();
        boolean validated = LabelInputs.VALIDATION.isGiven(run);
        if (!validated && (results.names(Output.ACCURACY) || results.names(Output.JSON))) {
            throw new InputException(
                    "The results accuracy and json describe a validation. Give its labels as the input validation.");
        }
        TrainOptions options = LearningInputs.read(run);
        RasterSource image = ImageInputs.read(run);
        Labels labels = LabelInputs.TRAINING.read(run);
        MapResult result = MapResults.make(
                image,
                LearningInputs.isAuto(run),
                run,
                outputs -> Classify.run(
                        image, labels, options, validated ? withValidation(outputs, run) : outputs, run.context()));
        result.assessment().ifPresent(scores -> results.text(Output.JSON, scores::toJson));
        results.text(Output.MODEL, () -> result.model().orElseThrow().toJson());
        ModelInput.style(result.model().orElseThrow(), run);
        return result.summary();
    }

    private static MapOutputs withValidation(MapOutputs outputs, Run run) {
        Labels reference = LabelInputs.VALIDATION.read(run);
        return outputs.withValidation(reference, AssessProcess.accuracyLayer(reference, run.results()));
    }
}
