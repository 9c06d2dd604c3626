package org.geomlr.cli.label.store;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geomlr.engine.InputException;
import org.geomlr.geo.labels.ClassLabel;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Layer;

/** The rules for the classes of a label file. They keep to those by which {@code classify} reads it. */
final class ClassNames {
    private static final int MAX_LENGTH = 80;

    private ClassNames() {}

    /** The saved list, with what another program has since done to the features: new codes, or one new name throughout. */
    static Legend of(Legend saved, Layer layer) {
        Map<Integer, Set<String>> used = new TreeMap<>();
        for (Feature feature : layer.features()) {
            Columns.code(feature).ifPresent(code -> {
                Set<String> names = used.computeIfAbsent(code, unused -> new TreeSet<>());
                Columns.name(feature).ifPresent(names::add);
            });
        }
        Map<Integer, MapClass> classes = new TreeMap<>();
        saved.classes().forEach(listed -> classes.put(listed.code(), listed));
        used.forEach((code, names) -> {
            if (names.size() == 1 || !classes.containsKey(code)) {
                String name = names.stream().findFirst().orElse(code.toString());
                classes.put(code, new MapClass(code, name, MapClass.NO_COLOR));
            }
        });
        return new Legend(List.copyOf(classes.values()));
    }

    /** A number is its own code; a name takes the one after the highest, so that it comes last in the list. */
    static MapClass create(Legend classes, String typed) {
        if (classes.size() >= Legend.MAX_CLASSES) {
            throw new InputException("geomlr takes at most " + Legend.MAX_CLASSES + " classes.");
        }
        ClassLabel value = parse(classes, typed);
        int code = value.isName() ? freeCode(classes) : value.code();
        classes.byCode(code).ifPresent(other -> {
            throw new InputException(code + " is the code of the class \"" + other.name() + "\". Choose another name.");
        });
        return new MapClass(code, value.text(), MapClass.NO_COLOR);
    }

    static MapClass rename(Legend classes, int code, String typed) {
        ClassLabel value = parse(without(classes, code), typed);
        if (!value.isName() && value.code() != code) {
            throw new InputException(
                    "A number would be read as the class's code, which is " + code + ". Put a letter in the name.");
        }
        return new MapClass(code, value.text(), MapClass.NO_COLOR);
    }

    /** No colours are saved: {@code classify} chooses its own, and the page shows the same ones. */
    static Legend colorless(Legend classes) {
        return new Legend(classes.classes().stream()
                .map(c -> new MapClass(c.code(), c.name(), MapClass.NO_COLOR))
                .toList());
    }

    static Legend with(Legend classes, MapClass changed) {
        return new Legend(Stream.concat(without(classes, changed.code()).classes().stream(), Stream.of(changed))
                .toList());
    }

    static Legend without(Legend classes, int code) {
        return new Legend(
                classes.classes().stream().filter(c -> c.code() != code).toList());
    }

    private static ClassLabel parse(Legend others, String typed) {
        ClassLabel value =
                ClassLabel.of(typed).orElseThrow(() -> new InputException("Type a name for the class, such as water."));
        if (value.text().length() > MAX_LENGTH || value.text().chars().anyMatch(Character::isISOControl)) {
            throw new InputException("A class's name is one line of at most " + MAX_LENGTH + " characters.");
        }
        for (MapClass other : others.classes()) {
            if (other.name().toLowerCase(Locale.ROOT).equals(value.key())) {
                throw new InputException("There is already a class \"" + other.name() + "\".");
            }
        }
        return value;
    }

    private static int freeCode(Legend classes) {
        int highest = classes.classes().stream().mapToInt(MapClass::code).max().orElse(0);
        return IntStream.concat(IntStream.rangeClosed(highest + 1, MapClass.MAX_CODE), IntStream.range(1, highest))
                .filter(code -> classes.byCode(code).isEmpty())
                .findFirst()
                .orElseThrow();
    }
}
