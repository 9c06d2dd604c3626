package org.geomlr.geo.assess;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.geomlr.engine.InputException;
import org.geomlr.engine.accuracy.ConfusionMatrix;
import org.geomlr.engine.message.Message;
import org.geomlr.geo.Context;
import org.geomlr.geo.labels.ClassLabel;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.rasterize.LabelGrid;
import org.geomlr.geo.text.Words;

/** Checks that a map and its reference speak of the same classes. Which code is which name is never guessed. */
final class ClassMatch {
    static final Message TABLE = Message.of("a class table (", Message.setting("classes"), ")");

    /** How right a map must be with other codes for that to be worth a warning. */
    private static final double CONVINCING = 0.75;

    private static final int FEWEST_PIXELS = 20;

    private final Legend own;
    private final String reference;
    private final Context context;
    private final Map<Integer, Integer> recoded = new HashMap<>();

    /** A class table may give the map's names the codes of the reference. The map's values then take those codes. */
    ClassMatch(Legend mapLegend, Labels labels, Context context) {
        this.own = mapLegend;
        this.reference = labels.name();
        this.context = context;
        Legend table = labels.classes();
        Map<Integer, Integer> byName = new HashMap<>();
        own.classes().forEach(c -> namesake(c, table).ifPresent(other -> byName.put(c.code(), other.code())));
        if (byName.entrySet().stream().allMatch(pair -> pair.getKey().equals(pair.getValue()))) {
            return;
        }
        context.notice(
                "The class table numbers the classes otherwise than the map. They are matched by name, and shown with the table's codes.");
        recoded.putAll(byName);
        int free = 0;
        for (MapClass c : own.classes()) {
            if (!byName.containsKey(c.code()) && byName.containsValue(c.code())) {
                do {
                    free++;
                } while (own.byCode(free).isPresent() || table.byCode(free).isPresent());
                recoded.put(c.code(), free);
            }
        }
    }

    private static Optional<MapClass> namesake(MapClass wanted, Legend legend) {
        Optional<String> key = ClassLabel.of(wanted.name()).map(ClassLabel::key);
        return legend.classes().stream()
                .filter(c -> c.isNamed()
                        && ClassLabel.of(c.name()).map(ClassLabel::key).equals(key))
                .min(Comparator.comparing(c -> c.code() != wanted.code()));
    }

    /** The code under which a value of the map is scored. */
    int codeOf(int value) {
        return recoded.getOrDefault(value, value);
    }

    /** The map's classes under those codes. */
    Legend mapLegend() {
        return new Legend(own.classes().stream()
                .map(c -> new MapClass(
                        codeOf(c.code()), c.isNamed() ? c.name() : Integer.toString(codeOf(c.code())), c.color()))
                .toList());
    }

    /** Refuses a reference whose names could only be guessed from the values of a map. */
    void require(LabelGrid labels, List<Integer> values) {
        List<Integer> codes = values.stream().map(this::codeOf).toList();
        List<MapClass> classes = labels.legend().classes();
        List<MapClass> unknown = classes.stream()
                .filter(c -> labels.invented().contains(c.name()))
                .toList();
        boolean guessed = unknown.stream().anyMatch(c -> codes.contains(c.code()));
        if (!guessed && unknown.size() < classes.size()) {
            return;
        }
        List<String> names = codes.stream()
                .flatMap(code -> labels.known().byCode(code).filter(MapClass::isNamed).stream())
                .filter(c -> !labels.invented().contains(c.name()))
                .map(MapClass::name)
                .toList();
        throw InputException.of(
                reference + " names its classes (" + Words.some(labels.invented()) + "), but the map "
                        + (names.isEmpty()
                                ? "has only the codes " + Words.some(values)
                                : guessed
                                        ? "has names for only some of its codes (" + Words.some(names) + ")"
                                        : "has other names (" + Words.some(names) + ")")
                        + ". Say which code of the map is which of the reference's names, in ",
                TABLE,
                " with the columns code and name.");
    }

    /** Warns of what suggests that a class goes by another name or code in the map. */
    void doubt(LabelGrid labels, ScoredClasses classes, ConfusionMatrix matrix) {
        List<String> unmatched = classes.names(k -> matrix.referenceTotal(k) == 0 && matrix.mappedTotal(k) > 0)
                .toList();
        if (!labels.invented().isEmpty() && !unmatched.isEmpty()) {
            context.warn(
                    "The map has no class " + Words.some(labels.invented()) + ", and " + reference + " no "
                            + Words.some(unmatched) + ", so all those pixels count as wrong."
                            + " If they are the same under other names, give the map's codes the reference's names in ",
                    TABLE,
                    ".");
        } else if (matrix.total() >= FEWEST_PIXELS) {
            doubtCodes(classes.legend(), matrix);
        }
    }

    /** Pairs the classes greedily by their counts, and tells if that makes a poor map a good one. */
    private void doubtCodes(Legend legend, ConfusionMatrix matrix) {
        int n = matrix.classes();
        BitSet rows = new BitSet();
        BitSet columns = new BitSet();
        List<String> pairs = new ArrayList<>();
        long right = 0;
        for (int cell : IntStream.range(0, n * n)
                .boxed()
                .filter(cell -> matrix.count(cell / n, cell % n) > 0)
                .sorted(Comparator.comparingLong(cell -> -matrix.count(cell / n, cell % n)))
                .toList()) {
            if (!rows.get(cell / n) && !columns.get(cell % n)) {
                rows.set(cell / n);
                columns.set(cell % n);
                right += matrix.count(cell / n, cell % n);
                if (cell / n != cell % n) {
                    pairs.add(legend.get(cell % n).name() + " the map's "
                            + legend.get(cell / n).name());
                }
            }
        }
        double accuracy = right / (double) matrix.total();
        double gain = accuracy - matrix.overallAccuracy();
        if (pairs.size() > 1 && accuracy >= CONVINCING && gain > Math.max(0.1, 1 - accuracy)) {
            context.warn(
                    reference + " may number its classes otherwise than the map. Were its " + Words.some(pairs) + ", "
                            + Words.percent(accuracy) + " would be right. If so, give its codes the map's names in ",
                    TABLE,
                    ", or recode it.");
        }
    }
}
