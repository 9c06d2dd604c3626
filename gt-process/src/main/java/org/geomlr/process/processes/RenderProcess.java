package org.geomlr.process.processes;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.geomlr.engine.InputException;
import org.geomlr.geo.jobs.MapOutputs;
import org.geomlr.geo.jobs.Predict;
import org.geomlr.geo.model.Model;
import org.geomlr.process.options.MapResults;
import org.geomlr.process.options.ModelInput;
import org.geomlr.process.options.SpatialInputs;
import org.geomlr.process.run.Arguments;
import org.geomlr.process.run.Input;
import org.geomlr.process.run.JobProcess;
import org.geomlr.process.run.Output;
import org.geomlr.process.run.Run;
import org.geomlr.process.server.LayerReader;
import org.geomlr.process.server.ModelStore;
import org.geomlr.process.server.Setting;
import org.geotools.api.coverage.grid.GridCoverageReader;
import org.geotools.api.coverage.grid.GridGeometry;
import org.geotools.api.data.Query;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.io.GridCoverage2DReader;
import org.geotools.process.RenderingProcess;
import org.jspecify.annotations.Nullable;

/** {@code mlr:Render}, the one process that a style can call. It never trains, since anyone may send a style. */
public final class RenderProcess extends JobProcess implements RenderingProcess {
    /** A map request has no timeout of its own here. */
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private static final Input<GridCoverage2D> IMAGE = Input.coverage(
                    DATA, "Image", "An image with the bands and units that the model was trained on.")
            .required();

    /** A renderer shows its reader to a hook, and then calls the process in the same thread. */
    @SuppressWarnings("ThreadLocalUsage") // One for each style, so that no other caller meets a reader left behind.
    private final ThreadLocal<LayerReader> drawn = new ThreadLocal<>();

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
    public Query invertQuery(Map<String, Object> inputs, Query query, GridGeometry grid) {
        return query;
    }

    @Override
    public GridGeometry invertGridGeometry(Map<String, Object> inputs, Query query, GridGeometry grid) {
        return grid;
    }

    @Override
    public GeneralParameterValue @Nullable [] customizeReadParams(
            Map<String, Object> inputs, GridCoverageReader reader, GeneralParameterValue @Nullable [] settings) {
        if (reader instanceof GridCoverage2DReader layer) {
            drawn.set(new LayerReader(layer, settings == null ? List.of() : List.of(settings)));
        }
        return settings;
    }

    /** The default method learns texture and neighbours at one scale, and mistakes them in resampled pixels. */
    @Override
    protected GridCoverage2D data(GridCoverage2D given, Arguments arguments) {
        LayerReader layer = drawn.get();
        drawn.remove();
        if (layer == null) {
            return given;
        }
        Model model = ModelStore.resolve(arguments.get(ModelInput.MODEL));
        return model.parts().classifier().readsNeighbors() ? layer.under(given) : given;
    }

    @Override
    protected String run(Run run) {
        MapOutputs outputs = MapOutputs.to(run.results().rasterInMemory(Output.CLASSIFIED))
                .withReject(run.arguments().get(MapResults.REJECT));
        return Predict.run(run.raster(IMAGE), ModelInput.read(run), SpatialInputs.read(run), outputs, run.context())
                .summary();
    }
}
