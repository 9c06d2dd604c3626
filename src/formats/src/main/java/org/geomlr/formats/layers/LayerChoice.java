package org.geomlr.formats.layers;

import java.util.List;
import org.geomlr.engine.InputException;
import org.geomlr.engine.message.Message;
import org.jspecify.annotations.Nullable;

/** Picks a layer from a file that may hold several. */
public final class LayerChoice {
    private LayerChoice() {}

    /** The wanted one, matched without case if need be; or the only one, if none is wanted. */
    public static String of(Object file, List<String> layers, @Nullable String wanted) {
        List<String> matches = layers.stream()
                .filter(name -> wanted == null || name.equalsIgnoreCase(wanted))
                .toList();
        if (wanted != null && matches.contains(wanted)) {
            return wanted;
        }
        if (matches.size() == 1) {
            return matches.get(0);
        }
        String problem = wanted == null ? " holds several layers" : " has no layer \"" + wanted + "\"";
        throw InputException.of(
                file + problem + ". Choose one with ",
                Message.setting("layer-name"),
                ": " + String.join(", ", layers) + ".");
    }
}
