package org.geomlr.geo.assess;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.legend.Palette;
import org.geomlr.geo.mapping.AreaTally;

/** The classes that a map or its reference has, each with its extent on the map. */
final class ScoredClasses {
    private final Legend legend;
    private final List<AreaTally.Extent> mapped;
    private final int[] indexOfCode = new int[MapClass.MAX_CODE + 1];
    private final int[] indexOfValue = new int[MapClass.MAX_CODE + 1];

    /**
     * Joins the classes of both.
     *
     * @param values the map's values that are classes
     * @param codeOfValue the code that each has in {@code known} and in the reference
     */
    ScoredClasses(List<Integer> values, IntUnaryOperator codeOfValue, AreaTally areas, Legend known, Legend reference) {
        Map<Integer, MapClass> classes = new TreeMap<>();
        values.stream()
                .map(codeOfValue::applyAsInt)
                .forEach(code -> classes.put(
                        code, known.byCode(code).orElse(new MapClass(code, code.toString(), MapClass.NO_COLOR))));
        reference.classes().forEach(c -> classes.put(c.code(), c));
        legend = Palette.complete(new Legend(List.copyOf(classes.values())));
        Arrays.fill(indexOfCode, -1);
        Arrays.fill(indexOfValue, -1);
        IntStream.range(0, legend.size()).forEach(k -> indexOfCode[code(k)] = k);
        values.forEach(value -> indexOfValue[value] = indexOfCode[codeOfValue.applyAsInt(value)]);
        mapped = IntStream.range(0, legend.size())
                .mapToObj(k -> values.stream()
                        .filter(value -> indexOfValue[value] == k)
                        .map(areas::of)
                        .reduce(areas.of(-1), AreaTally.Extent::plus))
                .toList();
    }

    Legend legend() {
        return legend;
    }

    List<AreaTally.Extent> mapped() {
        return mapped;
    }

    int code(int k) {
        return legend.get(k).code();
    }

    /** The class of a reference's code. A negative one is kept. */
    int indexOfCode(int code) {
        return code < 0 ? code : indexOfCode[code];
    }

    /** The class of a value of the map, or -1. */
    int indexOfValue(int value) {
        return value < 0 ? -1 : indexOfValue[value];
    }

    boolean hasAreas() {
        return mapped.stream().allMatch(extent -> Double.isFinite(extent.hectares()));
    }

    /** The mapped size of each class: its hectares, or else its pixels. */
    double[] sizes() {
        return sizes(hasAreas());
    }

    double total(boolean inHectares) {
        return Arrays.stream(sizes(inHectares)).sum();
    }

    private double[] sizes(boolean inHectares) {
        return mapped.stream()
                .mapToDouble(extent -> inHectares ? extent.hectares() : (double) extent.pixels())
                .toArray();
    }

    Stream<String> names(IntPredicate which) {
        return IntStream.range(0, legend.size())
                .filter(which)
                .mapToObj(k -> legend.get(k).name());
    }
}
