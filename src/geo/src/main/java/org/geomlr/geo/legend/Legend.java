package org.geomlr.geo.legend;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Classes in the order of their codes. */
public record Legend(List<MapClass> classes) {
    public static final Legend EMPTY = new Legend(List.of());

    /** The most classes that geomlr learns or assesses. */
    public static final int MAX_CLASSES = 256;

    public Legend {
        classes =
                classes.stream().sorted(Comparator.comparingInt(MapClass::code)).toList();
    }

    public int size() {
        return classes.size();
    }

    public MapClass get(int index) {
        return classes.get(index);
    }

    public Optional<MapClass> byCode(int code) {
        return classes.stream().filter(c -> c.code() == code).findFirst();
    }
}
