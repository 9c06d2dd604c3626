package org.geomlr.geo.labels;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.geomlr.engine.Internal;
import org.geomlr.engine.message.Message;
import org.jspecify.annotations.Nullable;

/**
 * The values that the user has declared to mean "no label".
 *
 * @param given whether the user said anything, be it that there are none; if so, nothing is guessed
 */
@Internal
public record NoLabelValues(boolean given, Set<String> keys) {
    public static final Message.Setting SETTING = Message.setting("labels-nodata");

    /** From {@link Labels#noData}. */
    public static NoLabelValues of(@Nullable String list) {
        if (list == null || list.isBlank() || list.strip().equalsIgnoreCase("none")) {
            return new NoLabelValues(list != null && !list.isBlank(), Set.of());
        }
        return new NoLabelValues(
                true,
                Arrays.stream(list.split(",", -1))
                        .flatMap(value -> ClassLabel.of(value).stream())
                        .map(ClassLabel::key)
                        .collect(Collectors.toUnmodifiableSet()));
    }

    /** A number stands for the grey of that level too. */
    public boolean contains(ClassLabel value) {
        int color = value.color();
        return keys.contains(value.key())
                || (color == (color & 0xff) * 0x010101 && keys.contains(Integer.toString(color & 0xff)));
    }
}
