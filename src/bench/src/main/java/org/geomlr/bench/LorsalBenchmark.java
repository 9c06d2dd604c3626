package org.geomlr.bench;

import java.util.concurrent.TimeUnit;
import org.geomlr.engine.Workers;
import org.geomlr.engine.learn.Fit;
import org.geomlr.engine.learn.TrainingSet;
import org.geomlr.engine.methods.Methods;
import org.geomlr.engine.settings.Learning;
import org.geomlr.engine.settings.Method;
import org.geomlr.engine.simulate.SceneSimulator;
import org.geomlr.engine.simulate.SyntheticScene;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** One fit of kernel logistic regression by LORSAL to six classes, its kernel matrix included. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class LorsalBenchmark extends ShortBenchmark {
    @Param({"10", "100"})
    int labelsPerClass;

    private final SyntheticScene scene = SceneSimulator.landscape(200, 200, 1);
    private TrainingSet training;

    @Setup
    public void draw() {
        training = scene.draw(labelsPerClass, 1);
    }

    @Benchmark
    public Fit fit() {
        return Methods.learner(scene.image(), Learning.DEFAULTS.withMethod(Method.MLR))
                .fit(training, Workers.SERIAL);
    }
}
