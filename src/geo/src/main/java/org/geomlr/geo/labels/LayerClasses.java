package org.geomlr.geo.labels;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.geomlr.engine.Internal;
import org.geomlr.engine.message.Message;
import org.geomlr.geo.Context;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.text.Words;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Layer;
import org.jspecify.annotations.Nullable;

/** The class of each feature of a layer: from a field or, where each file holds one class, from the layer's name. */
@Internal
public final class LayerClasses {
    /** As the class field, this asks for the names of the files. */
    private static final String FILE = "file";

    /** What programs and people put for "not yet known". */
    private static final Set<String> UNSET = Set.of("-1", "-99", "-999", "-9999", "-32768", "?", "n/a");

    private static final Pattern RUNNING_NUMBER = Pattern.compile("(?<=\\p{L})[ _#.(-]*\\d+\\)?$");

    private final Layer layer;
    private final @Nullable ClassField field;
    private final Function<Feature, Optional<ClassLabel>> values;

    private LayerClasses(Layer layer, @Nullable ClassField field, Function<Feature, Optional<ClassLabel>> values) {
        this.layer = layer;
        this.field = field;
        this.values = values;
    }

    /** One for each layer of the labels. */
    public static List<LayerClasses> of(Labels labels, Context context) {
        String requested = labels.field();
        List<Layer> own = labels.layers().stream()
                .filter(layer -> !ClassField.isAnswers(layer.schema()))
                .toList();
        boolean found = requested != null
                && own.stream()
                        .anyMatch(layer -> ClassField.named(layer, requested).isPresent());
        boolean several = own.size() + labels.rasters().size() > 1 && (requested == null || found);
        List<LayerClasses> all = new ArrayList<>();
        List<String> byName = new ArrayList<>();
        for (Layer layer : labels.layers()) {
            boolean answers = ClassField.isAnswers(layer.schema());
            boolean hasField =
                    requested != null && ClassField.named(layer, requested).isPresent();
            boolean asked = FILE.equalsIgnoreCase(requested) && !found;
            boolean oneClass = !answers && !hasField && (asked || (several && holdsOneClass(layer)));
            Optional<ClassField> constant = oneClass && !asked ? distinguishing(layer, own) : Optional.empty();
            if (oneClass && constant.isEmpty()) {
                Optional<ClassLabel> name = nameOf(layer.schema().name());
                name.ifPresent(label -> byName.add(label.text()));
                all.add(new LayerClasses(layer, null, feature -> name));
            } else {
                ClassField field = constant.map(one -> one.announced(context))
                        .orElseGet(() ->
                                ClassField.choose(layer, found && !hasField && !answers ? null : requested, context));
                all.add(ofField(field, !hasField, NoLabelValues.of(labels.noData()), context));
            }
        }
        if (!byName.isEmpty()) {
            context.notice(
                    "Files with no class field are each one class, named after the file: " + Words.some(byName) + ".");
        }
        return all;
    }

    private static boolean holdsOneClass(Layer layer) {
        FieldGuess guess = new FieldGuess(layer);
        boolean unfilled = ClassField.named(layer, ClassField.ANSWER).isPresent();
        return guess.findsNone() && !unfilled && !namesWithNumbers(layer);
    }

    private static boolean namesWithNumbers(Layer layer) {
        return ClassField.all(layer).stream().anyMatch(LayerClasses::isNumbered);
    }

    /** The layer's one constant field, unless another file has the same value there, as all have ArcGIS's Id of 0. */
    private static Optional<ClassField> distinguishing(Layer layer, List<Layer> all) {
        return new FieldGuess(layer).constant().filter(field -> {
            List<List<String>> values = all.stream()
                    .flatMap(other -> ClassField.named(other, field.name()).map(ClassField::keys).stream())
                    .toList();
            return values.size() == all.size()
                    && values.stream().allMatch(keys -> keys.size() == 1)
                    && values.stream().distinct().count() > 1;
        });
    }

    /** The class that a file or layer is named after: its name without folders and extension. */
    public static Optional<ClassLabel> nameOf(String source) {
        String last = source.replaceFirst("(?s).*[/\\\\:]", "");
        return ClassLabel.of(last.replaceFirst("(?i)(?<=.)(\\.shp)?\\.[a-z]{3,8}$", ""));
    }

    private static LayerClasses ofField(ClassField field, boolean guessed, NoLabelValues declared, Context context) {
        Layer layer = field.layer();
        String where = "the field \"" + field.name() + "\" of " + layer.schema().name();
        if (guessed && isNumbered(field)) {
            context.notice("The running numbers in " + where + " are no part of the classes' names.");
            return new LayerClasses(
                    layer, field, feature -> withoutNumber(field, feature).filter(v -> !declared.contains(v)));
        }
        if (guessed && field.isUnique() && layer.features().size() > 2 && !ClassField.isClassLike(field.name())) {
            context.warn(
                    "Each feature has its own value in " + where + ", and so is a class of its own. If that is no class"
                            + " field, add one, or name the right one with ",
                    Message.setting("field"),
                    ".");
        }
        Set<String> unset = declared.given() ? declared.keys() : unset(field);
        if (!declared.given() && !unset.isEmpty()) {
            context.notice(
                    "In " + where + ", " + Words.some(unset) + " is taken as not labelled. If it is a class, set ",
                    NoLabelValues.SETTING,
                    " to none.");
        }
        return new LayerClasses(
                layer, field, feature -> field.of(feature).filter(v -> unset.isEmpty() || !unset.contains(v.key())));
    }

    /** Not the -1 of two classes, -1 and 1, nor that of a loss beside 0 and 1. */
    private static Set<String> unset(ClassField field) {
        List<String> keys = field.keys();
        boolean signs =
                Set.of("-1", "0", "1").containsAll(keys) && !field.name().equalsIgnoreCase("GrndTruth");
        boolean negativeCodes = keys.stream().anyMatch(key -> key.matches("-\\d+") && !UNSET.contains(key));
        return signs || negativeCodes
                ? Set.of()
                : keys.stream().filter(UNSET::contains).collect(Collectors.toCollection(TreeSet::new));
    }

    /** Whether the values are like "forest 1", "forest 2", "water 1": names of features that begin with their class. */
    private static boolean isNumbered(ClassField field) {
        if (ClassField.isClassLike(field.name()) || !field.isUnique()) {
            return false;
        }
        long stems = field.layer().features().stream()
                .flatMap(feature -> withoutNumber(field, feature).stream())
                .map(ClassLabel::key)
                .distinct()
                .count();
        return stems >= 2 && 3 * stems <= 2L * field.keys().size();
    }

    private static Optional<ClassLabel> withoutNumber(ClassField field, Feature feature) {
        return field.of(feature)
                .flatMap(value ->
                        ClassLabel.of(RUNNING_NUMBER.matcher(value.text()).replaceFirst("")));
    }

    public Layer layer() {
        return layer;
    }

    /** The class field, or {@code file} where the layer's name is the class. */
    public String fieldName() {
        return field == null ? FILE : field.name();
    }

    public Optional<ClassLabel> classOf(Feature feature) {
        return values.apply(feature);
    }

    /** The classes of the features that have a place. */
    public SourceClasses classes(Context context) {
        Map<ClassLabel, Long> uses = new HashMap<>();
        Set<String> keys = new HashSet<>();
        for (Feature feature : layer.features()) {
            classOf(feature).filter(value -> !feature.geometry().isEmpty()).ifPresent(value -> {
                if (uses.merge(value, 1L, Long::sum) == 1
                        && keys.add(value.key())
                        && keys.size() > Legend.MAX_CLASSES) {
                    throw ClassCoder.tooMany("The field \"" + fieldName() + "\" of "
                            + layer.schema().name());
                }
            });
        }
        Map<Integer, String> names = field == null ? Map.of() : field.namesOfCodes(context);
        Legend legend = new Legend(names.entrySet().stream()
                .map(name -> new MapClass(name.getKey(), name.getValue(), MapClass.NO_COLOR))
                .toList());
        return new SourceClasses(layer.schema().name(), uses, legend, ClassField.isAnswers(layer.schema()));
    }
}
