package org.geomlr.geo.labels;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Internal;
import org.geomlr.engine.message.Message;
import org.geomlr.geo.Context;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.text.Words;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Layer;
import org.jspecify.annotations.Nullable;

/** The attribute of a layer that holds the class. */
@Internal
public record ClassField(Layer layer, int index) {
    /** The empty field of the layers that geomlr writes for the analyst to fill. */
    public static final String ANSWER = "class";

    /** A field that only such layers have. */
    public static final String RANK = "rank";

    private static final Pattern CLASS_LIKE =
            Pattern.compile("(?i).*(class|clase|klass|label|cover|categ|type|^lc|lulc).*");
    private static final Pattern NAME_LIKE = Pattern.compile("(?i).*(name|^nom|desc).*|" + CLASS_LIKE.pattern());
    private static final Pattern ROW_NUMBER = Pattern.compile("(?i)f?id|objectid|ogc_fid|cat");

    /** The field that the user named, in any case, or else the one plausible field. */
    public static ClassField choose(Layer layer, @Nullable String requested, Context context) {
        if (layer.schema().fields().isEmpty()) {
            throw new InputException(
                    layer.schema().name() + " has no attributes. Add a field with each feature's class.");
        }
        if (requested == null) {
            ClassField field = guess(layer);
            context.notice(
                    "The classes of " + layer.schema().name() + " are taken from its field \"" + field.name() + "\".");
            return field;
        }
        return named(layer, requested)
                .or(() -> named(layer, RANK).flatMap(suggestions -> named(layer, ANSWER)))
                .orElseThrow(() -> new InputException(layer.schema().name() + " has no field \"" + requested
                        + "\". Choose one of: " + describe(all(layer)) + "."));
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
            Map<Integer, Map<String, String>> names =
                    other.index != index && NAME_LIKE.matcher(other.name()).matches() ? namesIn(other) : Map.of();
            long spellings = names.values().stream().mapToLong(Map::size).sum();
            long distinct = names.values().stream()
                    .flatMap(ofCode -> ofCode.keySet().stream())
                    .distinct()
                    .count();
            // A few codes with two names are slips; many mean that the field is something else.
            if (!names.isEmpty() && distinct == spellings && spellings - names.size() <= (names.size() + 2) / 4) {
                Map<Integer, String> chosen = new TreeMap<>();
                names.forEach((code, ofCode) -> {
                    chosen.put(code, String.join(" / ", ofCode.values()));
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

    private static List<ClassField> all(Layer layer) {
        return IntStream.range(0, layer.schema().fields().size())
                .mapToObj(i -> new ClassField(layer, i))
                .toList();
    }

    private static Optional<ClassField> named(Layer layer, String name) {
        return all(layer).stream()
                .filter(field -> field.name().equals(name))
                .findFirst()
                .or(() -> all(layer).stream()
                        .filter(field -> field.name().strip().equalsIgnoreCase(name.strip()))
                        .findFirst());
    }

    private static ClassField guess(Layer layer) {
        Optional<ClassField> obvious =
                all(layer).size() == 1 ? Optional.of(all(layer).get(0)) : named(layer, ANSWER);
        if (obvious.isPresent()) {
            return obvious.get();
        }
        List<ClassField> plausible =
                all(layer).stream().filter(ClassField::isPlausible).toList();
        List<ClassField> classLike = plausible.stream()
                .filter(field -> CLASS_LIKE.matcher(field.name()).matches())
                .toList();
        List<ClassField> candidates = classLike.isEmpty() ? plausible : classLike;
        if (candidates.size() != 1) {
            throw InputException.of(
                    "It is not clear which field of " + layer.schema().name() + " holds the class. Name one (",
                    Message.setting("field"),
                    "): " + describe(candidates.isEmpty() ? all(layer) : plausible) + ".");
        }
        return candidates.get(0);
    }

    private boolean isPlausible() {
        int distinct = keys().size();
        boolean rowNumbers = distinct == layer.features().size()
                && ROW_NUMBER.matcher(name()).matches();
        boolean measurements = layer.features().stream()
                .anyMatch(feature -> feature.values().get(index) instanceof Double real && real != Math.rint(real));
        return distinct >= 2 && distinct <= Legend.MAX_CLASSES && !rowNumbers && !measurements;
    }

    private List<String> keys() {
        return layer.features().stream()
                .flatMap(feature -> of(feature).stream())
                .map(ClassLabel::key)
                .distinct()
                .limit(Legend.MAX_CLASSES + 1)
                .toList();
    }

    private static String describe(List<ClassField> fields) {
        return fields.stream()
                .map(field -> {
                    int distinct = field.keys().size();
                    return field.name() + " ("
                            + (distinct > Legend.MAX_CLASSES ? "many values" : Words.count(distinct, "value")) + ")";
                })
                .collect(Collectors.joining(", "));
    }
}
