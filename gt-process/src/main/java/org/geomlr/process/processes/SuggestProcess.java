package org.geomlr.process.processes;

import java.util.List;
import org.geomlr.geo.jobs.Suggest;
import org.geomlr.geo.jobs.Suggestions;
import org.geomlr.geo.jobs.TrainOptions;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.text.Words;
import org.geomlr.geo.vector.Layer;
import org.geomlr.process.options.ImageInputs;
import org.geomlr.process.options.LabelInputs;
import org.geomlr.process.options.LearningInputs;
import org.geomlr.process.run.Input;
import org.geomlr.process.run.JobProcess;
import org.geomlr.process.run.Output;
import org.geomlr.process.run.Run;
import org.geomlr.process.server.Setting;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** {@code mlr:Suggest}. */
public final class SuggestProcess extends JobProcess {
    private static final Input<Integer> COUNT =
            Input.whole("count", "Points", "How many points to suggest.").orElse(10);
    private static final Input<SimpleFeatureCollection> WITHIN =
            Input.features("within", "Area", "Suggests only inside these polygons.");
    private static final Input<GridCoverage2D> WITHIN_RASTER =
            Input.coverage("withinRaster", "Area as a raster", "Suggests only where this raster is not 0 or no-data.");

    public SuggestProcess() {
        super(
                "Suggest",
                "Suggest where to label next",
                "Finds the pixels whose labels would improve the map most, or with no labels, where to start. Fill in"
                        + " their class, and give them as one more input training.");
    }

    @Override
    protected List<Input<?>> inputs() {
        return Input.join(
                ImageInputs.ALL,
                LabelInputs.TRAINING.all(),
                LabelInputs.READING,
                List.of(COUNT, WITHIN, WITHIN_RASTER),
                LearningInputs.ALL);
    }

    @Override
    protected List<Output> outputs() {
        return List.of(Output.POINTS, Output.PATCHES, Output.SUMMARY);
    }

    @Override
    protected String run(Run run) {
        int count = run.arguments().get(COUNT);
        Setting.MAX_FEATURES.require(count, "The input count is " + Words.number(count), "Lower it");
        TrainOptions options = LearningInputs.read(run);
        RasterSource image = ImageInputs.read(run);
        Labels labels = LabelInputs.TRAINING.isGiven(run) ? LabelInputs.TRAINING.read(run) : null;
        Suggestions suggestions = Suggest.ask(image, labels, options, count, area(run), run.context());
        Layer points = suggestions.points();
        points.writeTo(run.results().layer(Output.POINTS));
        if (run.results().wants(Output.PATCHES)) {
            suggestions.patches().writeTo(run.results().layer(Output.PATCHES));
        }
        return Suggest.summary(points);
    }

    private static @Nullable Labels area(Run run) {
        List<Layer> layers = run.layers(WITHIN);
        List<RasterSource> rasters = run.rasters(WITHIN_RASTER);
        return layers.isEmpty() && rasters.isEmpty() ? null : new Labels(layers, rasters, null, Legend.EMPTY);
    }
}
