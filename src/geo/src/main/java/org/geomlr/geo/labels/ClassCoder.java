package org.geomlr.geo.labels;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Internal;
import org.geomlr.engine.message.Message;
import org.geomlr.geo.Context;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.text.Words;

/** Settles the code and name of every class met in some labels, whatever the order in which they are met. */
@Internal
public final class ClassCoder {
    private final Map<Integer, MapClass> known = new TreeMap<>();
    private final Set<Integer> numbers = new TreeSet<>();
    private final Map<String, Map<String, Integer>> spellings = new TreeMap<>();

    /** Fixes codes, names and colours. What was declared earlier wins. */
    public void declare(Legend legend) {
        for (MapClass next : legend.classes()) {
            known.merge(
                    next.code(),
                    next,
                    (first, later) -> new MapClass(
                            first.code(),
                            first.isNamed() ? first.name() : later.name(),
                            first.color() != MapClass.NO_COLOR ? first.color() : later.color()));
        }
    }

    /** Notes one use of a class in a source. */
    public void add(ClassLabel value, String source) {
        if (value.isName()) {
            spellings.computeIfAbsent(value.key(), key -> new TreeMap<>()).merge(value.text(), 1, Integer::sum);
        } else {
            numbers.add(value.code());
        }
        if (Math.max(numbers.size(), spellings.size()) > Legend.MAX_CLASSES) {
            throw new InputException(source + " has more than " + Legend.MAX_CLASSES
                    + " classes, which is the most that geomlr takes. Check that this is the class field.");
        }
    }

    /**
     * The classes that were used.
     *
     * @param codes the code for each {@link ClassLabel#key()}
     */
    public record Coding(Legend legend, Map<String, Integer> codes) {
        public int code(ClassLabel value) {
            return value.isName() ? Objects.requireNonNull(codes.get(value.key())) : value.code();
        }
    }

    /** Numbers keep their value. Names take their declared code, or else the free ones from 1, in sorted order. */
    public Coding finish(Context context) {
        Map<Integer, MapClass> used = new TreeMap<>();
        numbers.forEach(code ->
                used.put(code, known.getOrDefault(code, new MapClass(code, code.toString(), MapClass.NO_COLOR))));
        Map<String, MapClass> declared = new HashMap<>();
        known.values()
                .forEach(c -> ClassLabel.of(c.name())
                        .filter(ClassLabel::isName)
                        .ifPresent(name -> declared.putIfAbsent(name.key(), c)));
        Map<String, Integer> codes = new HashMap<>();
        List<String> strangers = new ArrayList<>();
        spellings.forEach((key, counts) -> {
            MapClass found = declared.get(key);
            if (found == null) {
                int code = freeCode(used.keySet());
                String name = Collections.max(counts.entrySet(), Map.Entry.comparingByValue())
                        .getKey();
                found = new MapClass(
                        code, name, known.containsKey(code) ? known.get(code).color() : MapClass.NO_COLOR);
                strangers.add(name + " is " + code);
            }
            if (counts.size() > 1) {
                context.notice("The spellings " + Words.some(counts.keySet()) + " count as one class.");
            }
            used.put(found.code(), found);
            codes.put(key, found.code());
        });
        if (!strangers.isEmpty() && !(known.isEmpty() && numbers.isEmpty())) {
            context.notice(
                    "Some names are not among the classes known so far, and get free codes: " + Words.some(strangers)
                            + ". If they should match other classes, mend their spelling or give a class table (",
                    Message.setting("classes"),
                    ").");
        }
        return new Coding(new Legend(List.copyOf(used.values())), codes);
    }

    private int freeCode(Set<Integer> used) {
        int code = 1;
        while (used.contains(code)
                || (known.containsKey(code) && known.get(code).isNamed())) {
            code++;
        }
        return code;
    }
}
