package org.geomlr.engine.settings;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Internal;

/** The spelling of settings on the command line and in files: lower case, with hyphens. */
@Internal
public final class Names {
    private Names() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The constant that a text names, in any case; otherwise an error that lists the choices. */
    public static <E extends Enum<E>> E parse(Class<E> type, String text) {
        List<E> choices = List.of(type.getEnumConstants());
        return choices.stream()
                .filter(choice -> of(choice).equalsIgnoreCase(text.strip().replace('_', '-')))
                .findFirst()
                .orElseThrow(() -> new InputException("\"" + text + "\" is not one of: "
                        + choices.stream().map(Names::of).collect(Collectors.joining(", "))));
    }
}
