package org.geomlr.bench;

import java.util.List;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Tile;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.learn.Fit;
import org.geomlr.engine.methods.Methods;
import org.geomlr.engine.settings.Inference;
import org.geomlr.engine.settings.Learning;
import org.geomlr.engine.settings.Method;
import org.geomlr.engine.settings.Names;
import org.geomlr.engine.simulate.SceneSimulator;
import org.geomlr.engine.simulate.SyntheticScene;
import org.geomlr.engine.spatial.Segmentation;
import org.geomlr.engine.spatial.SpatialPrior;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The spatial prior on one tile of a method's probabilities, at that method's strength, in time a pixel. */
@OperationsPerInvocation(Tiling.SIDE * Tiling.SIDE)
public class SpatialBenchmark extends ShortBenchmark {
    @Param({"auto", "mlr"})
    String method;

    @Param("4")
    int neighbors;

    private Tile probabilities;
    private double mu;

    @Setup
    public void classify() {
        SyntheticScene scene = SceneSimulator.landscape(Tiling.SIDE, Tiling.SIDE, 1);
        Learning settings = Learning.DEFAULTS.withMethod(Names.parse(Method.class, method));
        Fit fit = Methods.learner(scene.image(), settings).fit(scene.draw(10, 1), Workers.SERIAL);
        probabilities =
                fit.classifier().probabilities(scene.image(), scene.image().bounds());
        mu = fit.mu();
    }

    @Benchmark
    public Segmentation alphaExpansion() {
        return new SpatialPrior(Inference.MAP, mu, neighbors).segment(probabilities, List.of());
    }

    @Benchmark
    public Segmentation beliefPropagation() {
        return new SpatialPrior(Inference.MPM, mu, neighbors).segment(probabilities, List.of());
    }
}
