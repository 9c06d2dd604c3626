package org.geomlr.process.options;

import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.geomlr.engine.InputException;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Layer;
import org.geomlr.process.run.Input;
import org.geomlr.process.run.Run;

/** GeoServer reads a zipped shapefile as ISO-8859-1 whatever it declares. That keeps every byte, so it can be undone. */
final class TextRepair {
    static final Input<String> ENCODING = Input.text(
            "encoding",
            "Character set",
            "The character set of labels in a zipped shapefile, such as windows-1251. UTF-8 is recognised.");

    private TextRepair() {}

    static Layer apply(Layer layer, Run run) {
        Optional<Charset> given = run.arguments().find(ENCODING).map(TextRepair::charset);
        Charset charset = given.orElse(StandardCharsets.UTF_8);
        List<Feature> features = layer.features().stream()
                .map(feature -> Feature.of(
                        feature.id(),
                        feature.geometry(),
                        feature.values().stream()
                                .map(value -> value instanceof String text ? reread(text, charset) : value)
                                .toArray()))
                .toList();
        boolean changed = IntStream.range(0, features.size())
                .anyMatch(i ->
                        !features.get(i).values().equals(layer.features().get(i).values()));
        if (changed) {
            run.context().notice("The text of " + layer.schema().name() + " is taken to be in " + charset + ".");
        }
        return new Layer(layer.schema(), features, layer.notices(), layer.told());
    }

    /** Text that was read rightly is almost never valid when read again, and stays as it is. */
    private static String reread(String text, Charset charset) {
        if (!StandardCharsets.ISO_8859_1.newEncoder().canEncode(text)) {
            return text;
        }
        try {
            return charset.newDecoder()
                    .decode(StandardCharsets.ISO_8859_1.encode(text))
                    .toString();
        } catch (CharacterCodingException e) {
            return text;
        }
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name.strip());
        } catch (IllegalArgumentException e) {
            throw new InputException(name + " is not a known character set. Give one such as windows-1251.", e);
        }
    }
}
