package org.geomlr.process.processes;

import java.util.List;
import org.geomlr.geo.jobs.SampleMap;
import org.geomlr.geo.text.Words;
import org.geomlr.geo.vector.Layer;
import org.geomlr.process.options.ClassTable;
import org.geomlr.process.run.Arguments;
import org.geomlr.process.run.Input;
import org.geomlr.process.run.JobProcess;
import org.geomlr.process.run.Output;
import org.geomlr.process.run.Run;
import org.geomlr.process.server.Setting;
import org.geotools.coverage.grid.GridCoverage2D;

/** {@code mlr:Sample}. */
public final class SampleProcess extends JobProcess {
    private static final Input<GridCoverage2D> MAP =
            Input.coverage(DATA, "Map", "A classified raster, from any tool.").required();
    private static final Input<Integer> COUNT =
            Input.whole("count", "Points", "How many points to draw.").orElse(300);
    private static final Input<Integer> MIN_PER_CLASS = Input.whole(
            "minPerClass",
            "Fewest for a class",
            "The fewest points for a rare class. By default 30, or half an equal share if that is less.");
    private static final Input<Long> SEED = Input.seed("The seed of the draw.").orElse(1L);

    public SampleProcess() {
        super(
                "Sample",
                "Draw validation points from a map",
                "Draws random points from each class of a map. Fill in their true class, and give them to mlr:Assess.");
    }

    @Override
    protected List<Input<?>> inputs() {
        return List.of(MAP, COUNT, MIN_PER_CLASS, SEED, ClassTable.CLASSES);
    }

    @Override
    protected List<Output> outputs() {
        return List.of(Output.POINTS, Output.SUMMARY);
    }

    @Override
    protected String run(Run run) {
        Arguments given = run.arguments();
        int count = given.get(COUNT);
        Setting.MAX_FEATURES.require(count, "The input count is " + Words.number(count), "Lower it");
        Layer points = SampleMap.run(
                run.raster(MAP),
                count,
                given.orNull(MIN_PER_CLASS),
                given.get(SEED),
                ClassTable.read(run),
                run.context());
        points.writeTo(run.results().layer(Output.POINTS));
        return SampleMap.summary(points);
    }
}
