package org.geomlr.geo.labels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Internal;
import org.geomlr.engine.message.Message;
import org.geomlr.geo.Context;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.text.Words;

/**
 * Settles the code and name of every class in some labels. Where both sides have a name, the name decides. A number
 * keeps its value unless that would make two named classes one. Other names take the free codes from 1, in sorted order.
 * New classes among answers come last, so that answering never renumbers a map.
 */
@Internal
public final class ClassCoder {
    /**
     * The outcome.
     *
     * @param legend the classes that are used
     * @param declared those of the table and the map, used or not
     * @param codes for each source, the code of each of its values
     * @param invented the names that nothing gave a code
     */
    public record Coding(Legend legend, Legend declared, List<Map<ClassLabel, Integer>> codes, List<String> invented) {}

    /** A value of a source that waits for the code of its name. */
    private record Pending(Map<ClassLabel, Integer> codes, ClassLabel value, ClassLabel name, long uses) {}

    private final Legend table;
    private final Legend map;
    private final Context context;
    private final Map<Integer, MapClass> known = new TreeMap<>();
    private final Map<String, Integer> codeOfName = new HashMap<>();
    private final Set<Integer> used = new TreeSet<>();
    private final List<MapClass> invented = new ArrayList<>();
    private final List<Pending> pending = new ArrayList<>();
    private final Spellings spellings = new Spellings();

    private ClassCoder(Legend table, Legend map, Context context) {
        this.table = table;
        this.map = map;
        this.context = context;
        table.classes().forEach(this::declare);
        map.classes().forEach(this::declare);
    }

    /**
     * Codes the sources. Where two disagree, the earlier keeps its codes.
     *
     * @param table the user's word on codes, which may rename them
     * @param map the classes of the map for which the labels are a reference, if any
     */
    public static Coding code(List<SourceClasses> sources, Legend table, Legend map, Context context) {
        return new ClassCoder(table, map, context).code(sources);
    }

    private Coding code(List<SourceClasses> sources) {
        Legend declared = new Legend(List.copyOf(known.values()));
        List<Map<ClassLabel, Integer>> codes = new ArrayList<>();
        boolean onlyAnswers = sources.stream().allMatch(SourceClasses::answers);
        for (SourceClasses source : sources) {
            codes.add(source.answers() && !onlyAnswers ? Map.of() : take(source));
        }
        boolean namesAlone = known.isEmpty();
        codeNames();
        for (int i = 0; i < sources.size() && !onlyAnswers; i++) {
            if (sources.get(i).answers()) {
                tellOfAnsweredCodes(sources.get(i));
                codes.set(i, take(sources.get(i)));
                codeNames();
            }
        }
        Legend legend = new Legend(used.stream().map(this::classOf).toList());
        if (legend.size() > Legend.MAX_CLASSES) {
            throw tooMany(Words.some(sources.stream().map(SourceClasses::name).toList()));
        }
        spellings.tell(context);
        tellOfInvented(legend, namesAlone);
        return new Coding(
                legend, declared, codes, invented.stream().map(MapClass::name).toList());
    }

    static InputException tooMany(String source) {
        return new InputException(source + " has more than " + Legend.MAX_CLASSES
                + " classes, which is the most that geomlr takes. Check that this is the class field.");
    }

    /** Codes a source's numbers. Its names are entered by {@link #codeNames}. */
    private Map<ClassLabel, Integer> take(SourceClasses source) {
        Map<Integer, Integer> matches = new TreeMap<>();
        source.legend().classes().forEach(own -> match(own).ifPresent(code -> matches.put(own.code(), code)));
        boolean renumbered =
                matches.entrySet().stream().anyMatch(m -> !m.getKey().equals(m.getValue()));
        Map<ClassLabel, Integer> codes = new HashMap<>();
        Map<Agreement, List<String>> remarks = new EnumMap<>(Agreement.class);
        for (ClassLabel value : source.uses().keySet().stream()
                .sorted(Comparator.comparingInt(ClassLabel::code))
                .toList()) {
            long uses = source.uses().getOrDefault(value, 0L);
            if (value.isName()) {
                pending.add(new Pending(codes, value, value, uses));
                continue;
            }
            MapClass own = source.legend().byCode(value.code()).orElse(unnamed(value.code()));
            int code = matches.getOrDefault(own.code(), own.code());
            Agreement agreement = agreement(own, matches, renumbered);
            remarks.computeIfAbsent(agreement, a -> new ArrayList<>()).add(agreement.item(own, classOf(code)));
            if (agreement == Agreement.OTHER_CLASS || agreement == Agreement.NEW_CLASS) {
                String name = own.isNamed() ? own.name() : own.code() + " of " + source.name();
                pending.add(new Pending(codes, value, new ClassLabel(-1, name), uses));
            } else {
                declare(new MapClass(code, own.isNamed() ? own.name() : Integer.toString(code), own.color()));
                used.add(code);
                codes.put(value, code);
            }
        }
        source.legend().classes().stream()
                .filter(own -> !renumbered && !classOf(own.code()).isNamed())
                .forEach(this::declare);
        remarks.forEach((agreement, items) -> agreement.tell(source.name(), items, context));
        return codes;
    }

    private Agreement agreement(MapClass own, Map<Integer, Integer> matches, boolean renumbered) {
        Integer match = matches.get(own.code());
        if (match != null) {
            return match == own.code() ? Agreement.SAME : Agreement.BY_NAME;
        }
        if (!classOf(own.code()).isNamed() || (!own.isNamed() && !renumbered)) {
            return Agreement.SAME;
        }
        if (!renumbered && table.byCode(own.code()).filter(MapClass::isNamed).isPresent()) {
            return Agreement.RENAMED;
        }
        if (own.isNamed() && matches.containsValue(own.code())) {
            return Agreement.NEW_CLASS;
        }
        return matches.isEmpty() && map.byCode(own.code()).isPresent() ? Agreement.BY_CODE : Agreement.OTHER_CLASS;
    }

    /** How a source's number relates to the classes that were known before it. */
    private enum Agreement {
        SAME,
        BY_NAME,
        RENAMED,
        BY_CODE,
        /** The source has the known class of that code too, so the two differ for certain. */
        NEW_CLASS,
        OTHER_CLASS;

        String item(MapClass own, MapClass other) {
            return this == BY_NAME
                    ? own.name() + " " + own.code() + " becomes " + other.code()
                    : own.code() + " " + own.name() + " (" + other.name() + ")";
        }

        void tell(String source, List<String> items, Context context) {
            String list = Words.some(items);
            switch (this) {
                case SAME, NEW_CLASS -> {}
                case BY_NAME ->
                    context.notice(
                            source + " numbers its classes otherwise, so they are matched by name: " + list + ".");
                case RENAMED -> context.notice("The class table renames classes of " + source + ": " + list + ".");
                case BY_CODE ->
                    context.warn(
                            "No class of " + source + " has a name of the map's, so they are matched by code: " + list
                                    + ". If that is wrong, give the map's codes these names in a class table (",
                            Message.setting("classes"),
                            ").");
                case OTHER_CLASS ->
                    context.warn(
                            source + " has classes whose codes have other names elsewhere: " + list
                                    + ". They count as classes of their own. If they are the same, name each code once in a class table (",
                            Message.setting("classes"),
                            ").");
            }
        }
    }

    /** The known class with a named code's name, or with one of its names. */
    private Optional<Integer> match(MapClass own) {
        List<String> keys = keys(own);
        return keys(classOf(own.code())).stream().anyMatch(keys::contains)
                ? Optional.of(own.code())
                : keys.stream().map(codeOfName::get).filter(Objects::nonNull).findFirst();
    }

    private static List<String> keys(MapClass named) {
        return Stream.concat(Stream.of(named.name()), Arrays.stream(named.name().split(ClassField.ALSO, -1)))
                .flatMap(name -> ClassLabel.of(name).stream())
                .filter(ClassLabel::isName)
                .map(ClassLabel::key)
                .toList();
    }

    /** What was declared earlier wins, and a later name for the same code finds it too. */
    private void declare(MapClass next) {
        known.merge(
                next.code(),
                next,
                (first, later) -> new MapClass(
                        first.code(),
                        first.isNamed() ? first.name() : later.name(),
                        first.color() != MapClass.NO_COLOR ? first.color() : later.color()));
        keys(next).forEach(key -> codeOfName.putIfAbsent(key, next.code()));
    }

    private void codeNames() {
        pending.forEach(one -> spellings.add(one.name(), one.uses()));
        pending.sort(Comparator.comparing(one -> spellings.usual(one.name()).toLowerCase(Locale.ROOT)));
        for (Pending one : pending) {
            ClassLabel name = one.name();
            int code = Optional.ofNullable(codeOfName.get(name.key()))
                    .or(() -> byColor(name.color()))
                    .orElseGet(() -> invent(name));
            used.add(code);
            one.codes().put(one.value(), code);
        }
        pending.clear();
    }

    private Optional<Integer> byColor(int color) {
        return known.values().stream()
                .filter(c -> color != MapClass.NO_COLOR && c.color() == color)
                .map(MapClass::code)
                .findFirst();
    }

    private int invent(ClassLabel name) {
        int code = 1;
        while (used.contains(code) || classOf(code).isNamed()) {
            code++;
        }
        MapClass added = new MapClass(code, spellings.usual(name), name.color());
        known.merge(
                code,
                added,
                (old, next) ->
                        next.color() == MapClass.NO_COLOR ? new MapClass(old.code(), next.name(), old.color()) : next);
        codeOfName.put(name.key(), code);
        invented.add(added);
        return code;
    }

    private MapClass classOf(int code) {
        return known.getOrDefault(code, unnamed(code));
    }

    private static MapClass unnamed(int code) {
        return new MapClass(code, Integer.toString(code), MapClass.NO_COLOR);
    }

    private void tellOfAnsweredCodes(SourceClasses answers) {
        List<String> meanings = invented.stream()
                .filter(c -> answers.uses().containsKey(ClassLabel.ofCode(c.code())))
                .map(c -> c.code() + " is " + c.name())
                .toList();
        if (!meanings.isEmpty()) {
            context.notice("The numbers in " + answers.name() + " are taken as the map's codes: " + Words.some(meanings)
                    + ".");
        }
    }

    private void tellOfInvented(Legend legend, boolean namesAlone) {
        List<String> numbers = legend.classes().stream()
                .filter(c -> !c.isNamed())
                .map(MapClass::name)
                .toList();
        List<String> names = invented.stream()
                .filter(c -> c.name().chars().anyMatch(Character::isLetter) || c.color() != MapClass.NO_COLOR)
                .map(c -> c.name() + " is " + c.code())
                .toList();
        if (!names.isEmpty() && !numbers.isEmpty()) {
            context.warn(
                    "Some classes are numbers (" + Words.some(numbers)
                            + ") and some are names, which get codes of their own: " + Words.some(names)
                            + ". If a number stands for one of the names, join them in a class table (",
                    Message.setting("classes"),
                    ").");
        } else if (!names.isEmpty() && !namesAlone) {
            context.notice(
                    "Some names are not among the classes known so far, and get free codes: " + Words.some(names)
                            + ". If they should match other classes, mend their spelling or give a class table (",
                    Message.setting("classes"),
                    ").");
        }
    }
}
