package org.geomlr.process.processes;

import java.util.List;
import org.geomlr.geo.jobs.Info;
import org.geomlr.process.options.ImageInputs;
import org.geomlr.process.options.LabelInputs;
import org.geomlr.process.options.LearningInputs;
import org.geomlr.process.run.Input;
import org.geomlr.process.run.JobProcess;
import org.geomlr.process.run.Output;
import org.geomlr.process.run.Run;

/** {@code mlr:Info}. */
public final class InfoProcess extends JobProcess {
    public InfoProcess() {
        super(
                "Info",
                "Describe an image and its labels",
                "Says, without learning, what a job would see: the grid, the bands, the gaps and the labelled pixels of each class.");
    }

    @Override
    protected List<Input<?>> inputs() {
        return Input.join(
                ImageInputs.ALL, LabelInputs.TRAINING.all(), LabelInputs.READING, List.of(LearningInputs.BANDS));
    }

    @Override
    protected List<Output> outputs() {
        return List.of(Output.SUMMARY, Output.JSON);
    }

    @Override
    protected String run(Run run) {
        Info info = Info.run(
                ImageInputs.read(run),
                run.arguments().orNull(LearningInputs.BANDS),
                LabelInputs.TRAINING.isGiven(run) ? LabelInputs.TRAINING.read(run) : null,
                run.context());
        run.results().text(Output.JSON, info::toJson);
        return info.summary();
    }
}
