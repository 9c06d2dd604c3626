package org.geomlr.process.processes;

import java.time.Duration;
import java.util.List;
import org.geomlr.engine.InputException;
import org.geomlr.geo.jobs.MapOutputs;
import org.geomlr.geo.jobs.Predict;
import org.geomlr.process.options.MapResults;
import org.geomlr.process.options.ModelInput;
import org.geomlr.process.options.SpatialInputs;
import org.geomlr.process.run.Input;
import org.geomlr.process.run.JobProcess;
import org.geomlr.process.run.Output;
import org.geomlr.process.run.Run;
import org.geomlr.process.server.Setting;
import org.geotools.coverage.grid.GridCoverage2D;

/** {@code mlr:Render}, the one process that a style can call. It never trains, since anyone may send a style. */
public final class RenderProcess extends JobProcess {
    /** A map request has no timeout of its own here. */
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private static final Input<GridCoverage2D> IMAGE = Input.coverage(
                    DATA, "Image", "An image with the bands and units that the model was trained on.")
            .required();

    public RenderProcess() {
        super(
                "Render",
                "Classify on the fly, in a style",
                "A rendering transformation that applies a saved model to the pixels of each map request.");
    }

    @Override
    protected List<Input<?>> inputs() {
        return Input.join(List.of(IMAGE, ModelInput.MODEL), SpatialInputs.ALL, List.of(MapResults.REJECT));
    }

    @Override
    protected List<Output> outputs() {
        return List.of(Output.CLASSIFIED);
    }

    @Override
    protected Setting pixelLimit() {
        return Setting.MAX_RENDER_PIXELS;
    }

    @Override
    protected void waited(Duration time) {
        if (time.compareTo(PATIENCE) > 0) {
            throw new InputException(
                    "Other jobs hold all the memory that " + Setting.MEMORY_MB.key() + " allows. Try again later.");
        }
    }

    @Override
    protected String run(Run run) {
        MapOutputs outputs = MapOutputs.to(run.results().rasterInMemory(Output.CLASSIFIED))
                .withReject(run.arguments().get(MapResults.REJECT));
        return Predict.run(run.raster(IMAGE), ModelInput.read(run), SpatialInputs.read(run), outputs, run.context())
                .summary();
    }
}
