package org.geomlr.formats.layers;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.geomlr.engine.InputException;
import org.geomlr.engine.message.Message;
import org.geomlr.geo.vector.Layer;
import org.jspecify.annotations.Nullable;

/**
 * Picks layers from a file that may hold several.
 *
 * @param wanted names in any case, or "all"; none asks for the only layer
 * @param shared whether the names were given for several files, so that a file of one layer need not have them
 */
public record LayerChoice(List<String> wanted, boolean shared) {
    /** Reads one layer by its exact name. */
    public interface Reader {
        Layer read(String layer) throws IOException;
    }

    public static LayerChoice exactly(@Nullable String wanted) {
        return new LayerChoice(Stream.ofNullable(wanted).toList(), false);
    }

    /** The wanted one, matched without case if need be; or the only one, if none is wanted. */
    public static String of(Object file, List<String> layers, @Nullable String wanted) {
        return exactly(wanted).among(file, layers).get(0);
    }

    /** The chosen layers. Where the file holds several, each is called by the file's name, a colon and its own. */
    public List<Layer> read(Object file, List<String> layers, Reader reader) throws IOException {
        List<Layer> read = new ArrayList<>();
        for (String name : among(file, layers)) {
            Layer layer = reader.read(name);
            read.add(layers.size() > 1 && shared ? layer.withName(file + ":" + name) : layer);
        }
        return read;
    }

    private List<String> among(Object file, List<String> layers) {
        List<String> matches = wanted.stream()
                .flatMap(name -> layers.contains(name)
                        ? Stream.of(name)
                        : layers.stream().filter(name::equalsIgnoreCase))
                .distinct()
                .toList();
        if (!matches.isEmpty()) {
            requireAll(file, layers, matches);
            return matches;
        }
        if ((layers.size() == 1 && (shared || wanted.isEmpty())) || (shared && wanted.equals(List.of("all")))) {
            return layers;
        }
        throw refusal(
                file,
                layers,
                wanted.isEmpty()
                        ? " holds several layers"
                        : " has no layer \"" + String.join("\" or \"", wanted) + "\"");
    }

    private void requireAll(Object file, List<String> layers, List<String> matches) {
        if (layers.size() > 1 && matches.size() < Set.copyOf(wanted).size()) {
            String absent = wanted.stream()
                    .filter(name -> matches.stream().noneMatch(name::equalsIgnoreCase))
                    .findFirst()
                    .orElse("");
            throw refusal(file, layers, " has no layer \"" + absent + "\"");
        }
    }

    private static InputException refusal(Object file, List<String> layers, String problem) {
        return InputException.of(
                file + problem + ". Choose with ",
                Message.setting("layer-name"),
                ": " + String.join(", ", layers) + ".");
    }
}
