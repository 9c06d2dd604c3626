package org.geomlr.process.options;

import org.geomlr.geo.model.Model;
import org.geomlr.process.run.Input;
import org.geomlr.process.run.Run;
import org.geomlr.process.server.ModelStore;

/** A saved model. */
public final class ModelInput {
    public static final Input<String> MODEL = Input.text(
                    "model",
                    "Model",
                    "The text that mlr:Train or mlr:Classify returned, or the name of a model saved on the server.")
            .required();

    private ModelInput() {}

    public static Model read(Run run) {
        return ModelStore.resolve(run.arguments().get(MODEL));
    }
}
