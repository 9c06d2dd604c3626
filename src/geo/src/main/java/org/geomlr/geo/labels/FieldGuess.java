package org.geomlr.geo.labels;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.geomlr.engine.InputException;
import org.geomlr.engine.message.Message;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.vector.Field;
import org.geomlr.geo.vector.Layer;

/** Finds the field of a layer that holds the class, from the fields' names and values. */
final class FieldGuess {
    /** What assessment tools call the class that a person saw. */
    private static final Pattern TRUTH = Pattern.compile(
            "(?i)(grnd|ground)?[ _]?truth|(true|actual|observed|ref|reference)[ _]?(class|label|code|value|lc)|reference|actual|observed");

    private static final Pattern ROW_NUMBER =
            Pattern.compile("(?i)[fo]?id_?1?|objectid(_1)?|ogc_fid|cat|system:index|_?index|field_1");

    /** Made by programs, or about the visit and not the place. */
    private static final Pattern BOOKKEEPING = Pattern.compile(
            "(?i)_.*|shape_(area|leng.*)|area|perimeter|count|date|time|year|observer|tessellate|extrude|visibility|altitudemode|draworder");

    /** So few features may well each be a class. */
    private static final int FEW = 4;

    private final Layer layer;
    private final List<ClassField> all;

    /** Without those that hold a map's opinion. */
    private final List<ClassField> eligible;

    FieldGuess(Layer layer) {
        this.layer = layer;
        all = ClassField.all(layer);
        eligible = all.stream().filter(field -> !field.isOfMap()).toList();
    }

    /** The field; fails, listing the candidates, where that is not clear. */
    ClassField field() {
        if (all.isEmpty()) {
            throw new InputException(
                    layer.schema().name() + " has no attributes. Add a field with each feature's class.");
        }
        Optional<ClassField> obvious = all.size() == 1 ? Optional.of(all.get(0)) : byName();
        if (obvious.isPresent()) {
            return obvious.get();
        }
        List<ClassField> plausible =
                eligible.stream().filter(FieldGuess::isPlausible).toList();
        List<ClassField> candidates =
                narrow(plausible, field -> !BOOKKEEPING.matcher(field.name()).matches());
        candidates = narrow(candidates, FieldGuess::isTruth);
        candidates = narrow(candidates, field -> ClassField.isClassLike(field.name()));
        candidates =
                narrow(candidates, field -> !field.isUnique() || field.keys().size() <= FEW);
        if (candidates.isEmpty()) {
            candidates = filledClassLike();
        }
        List<ClassField> left = candidates;
        if (layer.features().isEmpty()) {
            throw new InputException(
                    layer.schema().name() + " has no features. Save your edits, or export the layer again.");
        }
        if (left.isEmpty() || !left.stream().allMatch(field -> agree(field, left.get(0)))) {
            throw InputException.of(
                    "It is not clear which field of " + layer.schema().name() + " holds the class. Name one (",
                    Message.setting("field"),
                    "): " + ClassField.describe(plausible.isEmpty() ? all : plausible) + ".");
        }
        return narrow(narrow(left, FieldGuess::isNumbers), FieldGuess::isDeclaredNumbers)
                .get(0);
    }

    /** Whether nothing in the layer tells classes apart, as in one file of several that each hold one class. */
    boolean findsNone() {
        return byName().filter(field -> !field.keys().isEmpty()).isEmpty()
                && filledClassLike().isEmpty()
                && eligible.stream()
                        .noneMatch(field -> isPlausible(field)
                                && !field.isUnique()
                                && !BOOKKEEPING.matcher(field.name()).matches());
    }

    /** A field with one value in all features, which may be the class of the whole layer. */
    Optional<ClassField> constant() {
        List<ClassField> constants = eligible.stream()
                .filter(field -> field.keys().size() == 1
                        && !BOOKKEEPING.matcher(field.name()).matches())
                .toList();
        constants = narrow(constants, field -> !ROW_NUMBER.matcher(field.name()).matches());
        return constants.size() == 1 ? Optional.of(constants.get(0)) : Optional.empty();
    }

    /** A field that claims to be the truth, and differs from the chosen one. */
    Optional<ClassField> rival(ClassField chosen) {
        return eligible.stream()
                .filter(field -> isTruth(field) && isPlausible(field) && !field.isUnique() && !agree(field, chosen))
                .findFirst();
    }

    private Optional<ClassField> byName() {
        return ClassField.named(layer, "GrndTruth").or(() -> ClassField.named(layer, ClassField.ANSWER));
    }

    private List<ClassField> filledClassLike() {
        return eligible.stream()
                .filter(field ->
                        ClassField.isClassLike(field.name()) && !field.keys().isEmpty())
                .toList();
    }

    /** Those that pass, or all if none does. */
    private static List<ClassField> narrow(List<ClassField> fields, Predicate<ClassField> test) {
        List<ClassField> passing = fields.stream().filter(test).toList();
        return passing.isEmpty() ? fields : passing;
    }

    private static boolean isTruth(ClassField field) {
        return TRUTH.matcher(field.name()).matches() && !field.isUnique();
    }

    private static boolean isPlausible(ClassField field) {
        int distinct = field.keys().size();
        boolean rowNumbers =
                field.isUnique() && ROW_NUMBER.matcher(field.name()).matches();
        boolean measurements = !ClassField.isClassLike(field.name())
                && field.layer().features().stream()
                        .anyMatch(feature ->
                                feature.values().get(field.index()) instanceof Double real && real != Math.rint(real));
        return distinct >= 2 && distinct <= Legend.MAX_CLASSES && !rowNumbers && !measurements;
    }

    private static boolean isNumbers(ClassField field) {
        return field.layer().features().stream()
                .flatMap(feature -> field.of(feature).stream())
                .noneMatch(ClassLabel::isName);
    }

    private static boolean isDeclaredNumbers(ClassField field) {
        return field.layer().schema().fields().get(field.index()).type() != Field.Type.TEXT;
    }

    /** Whether two fields say the same in other words, as a code and its name do. */
    private static boolean agree(ClassField a, ClassField b) {
        if (a.index() == b.index()) {
            return true;
        }
        long pairs = a.layer().features().stream()
                .map(feature -> List.of(
                        a.of(feature).map(ClassLabel::key), b.of(feature).map(ClassLabel::key)))
                .filter(pair -> pair.stream().anyMatch(Optional::isPresent))
                .distinct()
                .limit(Legend.MAX_CLASSES + 1)
                .count();
        boolean byChance = a.isUnique() && !(ClassField.isClassLike(a.name()) && ClassField.isClassLike(b.name()));
        return pairs == a.keys().size() && pairs == b.keys().size() && !byChance;
    }
}
