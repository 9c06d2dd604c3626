package org.geomlr.process.processes;

import java.util.List;
import org.geomlr.geo.jobs.Predict;
import org.geomlr.geo.jobs.PredictOptions;
import org.geomlr.geo.model.Model;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.process.options.ImageInputs;
import org.geomlr.process.options.MapResults;
import org.geomlr.process.options.ModelInput;
import org.geomlr.process.options.SpatialInputs;
import org.geomlr.process.run.Input;
import org.geomlr.process.run.JobProcess;
import org.geomlr.process.run.Output;
import org.geomlr.process.run.Run;

/** {@code mlr:Predict}. */
public final class PredictProcess extends JobProcess {
    public PredictProcess() {
        super(
                "Predict",
                "Classify an image with a saved model",
                "Maps an image that has the bands and units that the model was trained on.");
    }

    @Override
    protected List<Input<?>> inputs() {
        return Input.join(
                ImageInputs.ALL, List.of(ModelInput.MODEL, ModelInput.NORMALIZE), SpatialInputs.ALL, MapResults.INPUTS);
    }

    @Override
    protected List<Output> outputs() {
        return MapResults.with(Output.UNFAMILIAR, Output.RENDER_STYLE);
    }

    @Override
    protected String run(Run run) {
        PredictOptions options = PredictOptions.DEFAULTS
                .withSmoothing(SpatialInputs.read(run))
                .withNormalize(run.arguments().get(ModelInput.NORMALIZE));
        Model model = ModelInput.read(run);
        ModelInput.style(model, run);
        RasterSource image = ImageInputs.read(run);
        return MapResults.make(
                        image,
                        model.parts().classifier().knowsUnfamiliarity(),
                        run,
                        outputs -> Predict.run(image, model, options, outputs, run.context()))
                .summary();
    }
}
