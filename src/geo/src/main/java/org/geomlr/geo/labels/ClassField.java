package org.geomlr.geo.labels;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Internal;
import org.geomlr.engine.message.Message;
import org.geomlr.geo.Context;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.text.Words;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Layer;
import org.geomlr.geo.vector.Schema;
import org.jspecify.annotations.Nullable;

/** The attribute of a layer that holds the class. */
@Internal
public record ClassField(Layer layer, int index) {
    /** The empty field of the layers that geomlr writes for the analyst to fill. */
    public static final String ANSWER = "class";

    /** A field that only such layers have. */
    public static final String RANK = "rank";

    /** Joins the names of a code that has several. */
    static final String ALSO = " / ";

    private static final Pattern CLASS_LIKE = Pattern.compile(
            "(?i).*(class|clase|klass|label|cover|categ|type|^lc|lulc).*|crop(_?name)?|land[ _]?use|habitat|vegetation");
    private static final Pattern NAME_LIKE =
            Pattern.compile("(?i).*(name|^nom|desc|^folder).*|" + CLASS_LIKE.pattern());

    /** Fields in which sampling tools, geomlr among them, put what a map says. */
    private static final Pattern OF_MAP = Pattern.compile(
            "(?i)classified|map_(code|name|class|label)|mapped.*|pred(icted|iction)?(_.*)?|strat(um|a).*|(p_)?(best|second)|why_asked|unfamiliar");

    /** A shapefile cuts the names of its fields to this length. */
    private static final int SHORT_NAME = 10;

    /** The field that the user named, in any case, or else the one plausible field. */
    public static ClassField choose(Layer layer, @Nullable String requested, Context context) {
        if (requested == null || layer.schema().fields().isEmpty()) {
            FieldGuess guess = new FieldGuess(layer);
            ClassField field = guess.field().announced(context);
            guess.rival(field)
                    .ifPresent(rival -> context.warn(
                            "The field \"" + rival.name() + "\" of "
                                    + layer.schema().name() + " differs from \"" + field.name()
                                    + "\". If it holds the true class, name it with ",
                            Message.setting("field"),
                            "."));
            return field;
        }
        return named(layer, requested)
                .or(() -> isAnswers(layer.schema()) ? named(layer, ANSWER) : Optional.empty())
                .orElseThrow(() -> new InputException(layer.schema().name() + " has no field \"" + requested
                        + "\". Choose one of: " + describe(all(layer)) + "."));
    }

    /** The index of a field: by its exact name, in any case, or as a shapefile cuts it. */
    public static OptionalInt find(Schema schema, String name) {
        String plain = name.strip();
        String cut = plain.substring(0, Math.min(SHORT_NAME, plain.length()));
        return Stream.<Predicate<String>>of(
                        name::equals, own -> own.strip().equalsIgnoreCase(plain), cut::equalsIgnoreCase)
                .flatMapToInt(test -> IntStream.range(0, schema.fields().size())
                        .filter(i -> test.test(schema.fields().get(i).name())))
                .findFirst();
    }

    /** Whether a layer is one that geomlr wrote for the analyst to fill in. */
    public static boolean isAnswers(Schema schema) {
        return find(schema, RANK).isPresent() && find(schema, ANSWER).isPresent();
    }

    /** Whether someone has typed into such a layer: a class, or anything in a field of their own. */
    public static boolean hasAnswers(Layer layer) {
        return isAnswers(layer.schema())
                && all(layer).stream()
                        .anyMatch(field -> !field.isOfMap()
                                && !field.name().equalsIgnoreCase(RANK)
                                && !field.keys().isEmpty());
    }

    /** Whether a field's name suggests that it holds classes. */
    public static boolean isClassLike(String name) {
        return CLASS_LIKE.matcher(name).matches();
    }

    ClassField announced(Context context) {
        context.notice("The classes of " + layer.schema().name() + " are taken from its field \"" + name() + "\".");
        return this;
    }

    boolean isOfMap() {
        return OF_MAP.matcher(name()).matches();
    }

    public String name() {
        return layer.schema().fields().get(index).name();
    }

    public Optional<ClassLabel> of(Feature feature) {
        return ClassLabel.of(feature.values().get(index));
    }

    /** Names for numbered classes, where another field of the layer plainly gives them. */
    public Map<Integer, String> namesOfCodes(Context context) {
        for (ClassField other : all(layer)) {
            Map<Integer, Map<String, String>> names = other.index != index
                            && !other.isOfMap()
                            && NAME_LIKE.matcher(other.name()).matches()
                    ? namesIn(other)
                    : Map.of();
            long spellings = names.values().stream().mapToLong(Map::size).sum();
            long distinct = names.values().stream()
                    .flatMap(ofCode -> ofCode.keySet().stream())
                    .distinct()
                    .count();
            // A few codes with two names are slips; many mean that the field is something else.
            if (!names.isEmpty() && distinct == spellings && spellings - names.size() <= (names.size() + 2) / 4) {
                Map<Integer, String> chosen = new TreeMap<>();
                names.forEach((code, ofCode) -> {
                    chosen.put(code, String.join(ALSO, ofCode.values()));
                    if (ofCode.size() > 1) {
                        context.notice("Class " + code + " has several names in the field \"" + other.name() + "\" ("
                                + Words.some(ofCode.values()) + "). They count as one class.");
                    }
                });
                return chosen;
            }
        }
        return Map.of();
    }

    private Map<Integer, Map<String, String>> namesIn(ClassField other) {
        Map<Integer, Map<String, String>> names = new TreeMap<>();
        for (Feature feature : layer.features()) {
            of(feature)
                    .filter(value -> !value.isName())
                    .ifPresent(value -> other.of(feature)
                            .filter(ClassLabel::isName)
                            .ifPresent(name -> names.computeIfAbsent(value.code(), code -> new TreeMap<>())
                                    .merge(name.key(), name.text(), (a, b) -> a.compareTo(b) <= 0 ? a : b)));
        }
        return names;
    }

    static List<ClassField> all(Layer layer) {
        return IntStream.range(0, layer.schema().fields().size())
                .mapToObj(i -> new ClassField(layer, i))
                .toList();
    }

    static Optional<ClassField> named(Layer layer, String name) {
        return find(layer.schema(), name).stream()
                .mapToObj(i -> new ClassField(layer, i))
                .findFirst();
    }

    /** Whether no two features share a value. */
    boolean isUnique() {
        Set<String> seen = new HashSet<>();
        return layer.features().stream()
                .flatMap(feature -> of(feature).stream())
                .allMatch(value -> seen.add(value.key()));
    }

    /** The different values, up to one more than there may be classes. */
    List<String> keys() {
        return layer.features().stream()
                .map(feature -> Objects.requireNonNullElse(feature.values().get(index), ""))
                .distinct()
                .flatMap(value -> ClassLabel.of(value).stream())
                .map(ClassLabel::key)
                .distinct()
                .limit(Legend.MAX_CLASSES + 1)
                .toList();
    }

    static String describe(List<ClassField> fields) {
        return fields.stream()
                .map(field -> {
                    int distinct = field.keys().size();
                    return field.name() + " ("
                            + (distinct > Legend.MAX_CLASSES ? "many values" : Words.count(distinct, "value")) + ")";
                })
                .collect(Collectors.joining(", "));
    }
}
