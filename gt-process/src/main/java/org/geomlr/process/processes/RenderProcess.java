package org.geomlr.process.processes;

import java.util.List;
import java.util.Map;
import org.geomlr.engine.Progress;
import org.geomlr.geo.raster.RasterTarget;
import org.geomlr.process.options.ImageInputs;
import org.geomlr.process.options.MapResults;
import org.geomlr.process.options.ModelInput;
import org.geomlr.process.options.SpatialInputs;
import org.geomlr.process.render.DrawnLayer;
import org.geomlr.process.render.LiveMap;
import org.geomlr.process.render.TileTurns;
import org.geomlr.process.run.Arguments;
import org.geomlr.process.run.Input;
import org.geomlr.process.run.JobProcess;
import org.geomlr.process.run.Output;
import org.geomlr.process.run.Run;
import org.geomlr.process.run.Turn;
import org.geotools.api.coverage.grid.GridCoverageReader;
import org.geotools.api.coverage.grid.GridGeometry;
import org.geotools.api.data.Query;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.GridGeometry2D;
import org.geotools.coverage.grid.io.GridCoverage2DReader;
import org.geotools.process.RenderingProcess;
import org.jspecify.annotations.Nullable;

/** {@code mlr:Render}, the one process that a style can call. It never trains, since anyone may send a style. */
public final class RenderProcess extends JobProcess implements RenderingProcess {
    private static final Input<GridCoverage2D> IMAGE = Input.coverage(
                    DATA, "Image", "An image with the bands and units that the model was trained on.")
            .required();
    private static final Input<Boolean> IGNORE_WARNINGS = Input.flag(
                    "ignoreWarnings",
                    "Ignore warnings",
                    "Draws the map even if the model may not suit the image. Otherwise the warning comes as an error.")
            .orElse(false);

    /** A renderer shows its grid and its reader to the hooks, and then calls the process in the same thread. */
    @SuppressWarnings("ThreadLocalUsage") // One for each style, so that no other caller meets what is left behind.
    private final ThreadLocal<GridGeometry2D> picture = new ThreadLocal<>();

    @SuppressWarnings("ThreadLocalUsage")
    private final ThreadLocal<DrawnLayer> drawn = new ThreadLocal<>();

    public RenderProcess() {
        super(
                "Render",
                "Classify on the fly, in a style",
                "A rendering transformation that applies a saved model to the pixels of each map request. Zoomed out, it gives a preview.");
    }

    @Override
    protected List<Input<?>> inputs() {
        return Input.join(
                List.of(IMAGE, ModelInput.MODEL, ModelInput.NORMALIZE, ImageInputs.NO_DATA),
                SpatialInputs.ALL,
                List.of(MapResults.REJECT, IGNORE_WARNINGS));
    }

    @Override
    protected List<Output> outputs() {
        return List.of(Output.CLASSIFIED);
    }

    @Override
    protected Turn turn(Progress progress) {
        return TileTurns.take(progress);
    }

    @Override
    protected void ended() {
        drawn.remove();
    }

    @Override
    public Query invertQuery(Map<String, Object> inputs, Query query, GridGeometry grid) {
        return query;
    }

    @Override
    public GridGeometry invertGridGeometry(Map<String, Object> inputs, Query query, GridGeometry grid) {
        if (grid instanceof GridGeometry2D flat) {
            picture.set(flat);
        }
        return grid;
    }

    @Override
    public GeneralParameterValue @Nullable [] customizeReadParams(
            Map<String, Object> inputs, GridCoverageReader reader, GeneralParameterValue @Nullable [] settings) {
        if (reader instanceof GridCoverage2DReader layer) {
            drawn.set(new DrawnLayer(layer, settings == null ? List.of() : List.of(settings), picture.get()));
        }
        picture.remove();
        return settings;
    }

    @Override
    protected String run(Run run) {
        Arguments given = run.arguments();
        LiveMap map = new LiveMap(
                ModelInput.read(run),
                new LiveMap.Reading(ImageInputs.noData(given), given.get(ModelInput.NORMALIZE)),
                SpatialInputs.read(run),
                given.get(MapResults.REJECT),
                given.get(IGNORE_WARNINGS),
                run.context());
        RasterTarget target = run.results().rasterInMemory(Output.CLASSIFIED);
        DrawnLayer layer = drawn.get();
        if (layer == null) {
            map.draw(run.raster(IMAGE), target);
        } else {
            map.draw(layer, given.get(IMAGE), target);
        }
        return "";
    }
}
