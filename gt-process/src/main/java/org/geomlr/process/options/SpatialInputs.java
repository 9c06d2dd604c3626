package org.geomlr.process.options;

import java.util.List;
import org.geomlr.engine.settings.Inference;
import org.geomlr.engine.settings.Smoothing;
import org.geomlr.engine.spatial.SpatialPrior;
import org.geomlr.geo.model.Model;
import org.geomlr.process.run.Arguments;
import org.geomlr.process.run.Input;
import org.geomlr.process.run.Run;

/** The spatial prior. */
public final class SpatialInputs {
    private static final Input<Inference> SPATIAL = Input.choice(
            "spatial",
            "Spatial prior",
            "How neighbours are made to agree: map (graph cuts), mpm (belief propagation) or none. By default map,"
                    + " or as in the saved model.",
            Inference.class);
    private static final Input<Double> MU = Input.number(
                    "mu", "Smoothness", "How strongly neighbours agree. By default, as the method or model has it.")
            .between(0.0, 50.0);
    private static final Input<Integer> NEIGHBORS = Input.whole(
                    "neighbors", "Neighbours", "4 or 8. By default 4, or as in the saved model.")
            .between(4, 8);

    public static final List<Input<?>> ALL = List.of(SPATIAL, MU, NEIGHBORS);

    private SpatialInputs() {}

    public static Smoothing read(Run run) {
        Arguments given = run.arguments();
        return new Smoothing(given.orNull(SPATIAL), given.orNull(MU), given.orNull(NEIGHBORS));
    }

    /** Reports the settings that the request and a model come to. */
    public static void report(Model model, Run run) {
        SpatialPrior prior = model.parts().prior().with(read(run));
        run.used(SPATIAL.key(), prior.inference());
        run.used(MU.key(), prior.mu());
        run.used(NEIGHBORS.key(), prior.neighbors());
    }
}
