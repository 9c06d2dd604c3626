package org.geomlr.process.processes;

import java.util.List;
import org.geomlr.geo.jobs.Train;
import org.geomlr.geo.jobs.TrainOptions;
import org.geomlr.geo.legend.MapStyles;
import org.geomlr.geo.model.Model;
import org.geomlr.geo.report.Summaries;
import org.geomlr.process.options.ImageInputs;
import org.geomlr.process.options.LabelInputs;
import org.geomlr.process.options.LearningInputs;
import org.geomlr.process.options.ModelInput;
import org.geomlr.process.options.SpatialInputs;
import org.geomlr.process.run.Input;
import org.geomlr.process.run.JobProcess;
import org.geomlr.process.run.Output;
import org.geomlr.process.run.Run;

/** {@code mlr:Train}. */
public final class TrainProcess extends JobProcess {
    public TrainProcess() {
        super(
                "Train",
                "Train a model",
                "Learns the classes of a few labelled polygons or points, and returns a model for mlr:Predict and"
                        + " mlr:Render.");
    }

    @Override
    protected List<Input<?>> inputs() {
        return Input.join(ImageInputs.ALL, LabelInputs.TRAINING.all(), LabelInputs.READING, LearningInputs.ALL);
    }

    @Override
    protected List<Output> outputs() {
        return List.of(Output.MODEL, Output.STYLE, Output.RENDER_STYLE, Output.SUMMARY);
    }

    @Override
    protected String run(Run run) {
        TrainOptions options = LearningInputs.read(run);
        Model model = Train.run(ImageInputs.read(run), LabelInputs.TRAINING.read(run), options, run.context());
        run.results().text(Output.MODEL, model::toJson);
        run.results().text(Output.STYLE, () -> MapStyles.sld(model.legend()));
        ModelInput.style(model, run);
        SpatialInputs.report(model, run);
        return Summaries.of(model);
    }
}
