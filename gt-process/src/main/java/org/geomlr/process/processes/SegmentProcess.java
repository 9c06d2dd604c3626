package org.geomlr.process.processes;

import java.util.List;
import org.geomlr.engine.settings.Smoothing;
import org.geomlr.geo.jobs.Segment;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.process.options.ClassTable;
import org.geomlr.process.options.MapResults;
import org.geomlr.process.options.SpatialInputs;
import org.geomlr.process.run.Input;
import org.geomlr.process.run.JobProcess;
import org.geomlr.process.run.Output;
import org.geomlr.process.run.Run;
import org.geotools.coverage.grid.GridCoverage2D;

/** {@code mlr:Segment}. */
public final class SegmentProcess extends JobProcess {
    private static final Input<GridCoverage2D> PROBABILITIES = Input.coverage(
                    DATA, "Probabilities", "One band a class: probabilities, percentages or votes.")
            .required();

    public SegmentProcess() {
        super(
                "Segment",
                "Turn class probabilities into a smooth map",
                "Applies the spatial prior to class probabilities from any tool.");
    }

    @Override
    protected List<Input<?>> inputs() {
        return Input.join(List.of(PROBABILITIES, ClassTable.CLASSES), SpatialInputs.ALL, MapResults.INPUTS);
    }

    @Override
    protected List<Output> outputs() {
        return MapResults.with();
    }

    @Override
    protected String run(Run run) {
        Smoothing smoothing = SpatialInputs.read(run);
        Legend classes = ClassTable.read(run);
        RasterSource image = run.raster(PROBABILITIES);
        return MapResults.make(
                        image, false, run, outputs -> Segment.run(image, classes, smoothing, outputs, run.context()))
                .summary();
    }
}
