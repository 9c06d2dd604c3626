package org.geomlr.process.options;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.geomlr.geo.model.Model;
import org.geomlr.process.render.RenderStyle;
import org.geomlr.process.run.Input;
import org.geomlr.process.run.Output;
import org.geomlr.process.run.Run;
import org.geomlr.process.server.ModelStore;

/** A saved model. */
public final class ModelInput {
    public static final Input<String> MODEL = Input.text(
                    "model",
                    "Model",
                    "The text that mlr:Train or mlr:Classify returned, or the name of a model saved on the server.")
            .required();

    public static final Input<Boolean> NORMALIZE = Input.flag(
                    "normalize",
                    "Normalize",
                    "Matches each band's values to those of the training image, for other units, haze or another season.")
            .orElse(false);

    private ModelInput() {}

    /** Makes the style that draws with a model. It holds the model's text, or else the name that the request gave. */
    public static void style(Model model, Run run) {
        run.results().text(Output.RENDER_STYLE, () -> {
            Map<String, String> inputs = new LinkedHashMap<>();
            inputs.put(
                    MODEL.key(), run.arguments().find(MODEL).map(String::strip).orElseGet(model::toJson));
            Stream.concat(SpatialInputs.ALL.stream(), Stream.of(MapResults.REJECT, NORMALIZE, ImageInputs.NO_DATA))
                    .filter(run.arguments()::has)
                    .forEach(input -> inputs.put(input.key(), run.arguments().text(input)));
            return RenderStyle.of(model.legend(), inputs);
        });
    }

    public static Model read(Run run) {
        return ModelStore.resolve(run.arguments().get(MODEL));
    }
}
