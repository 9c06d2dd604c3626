package org.geomlr.geo.legend;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Classes in the order of their codes. */
public record Legend(List<MapClass> classes) {
    /** No classes, as for a raster that is not a map. */
    public static final Legend EMPTY = new Legend(List.of());

    /** The most classes that geomlr learns or assesses. */
    public static final int MAX_CLASSES = 256;

    /** Keeps a copy of the classes, sorted by code. */
    public Legend {
        classes =
                classes.stream().sorted(Comparator.comparingInt(MapClass::code)).toList();
    }

    /** The number of classes. */
    public int size() {
        return classes.size();
    }

    /** The class at a position counted from 0, which need not be its code. */
    public MapClass get(int index) {
        return classes.get(index);
    }

    /** The class that a value of the raster stands for, if any. */
    public Optional<MapClass> byCode(int code) {
        return classes.stream().filter(c -> c.code() == code).findFirst();
    }
}
