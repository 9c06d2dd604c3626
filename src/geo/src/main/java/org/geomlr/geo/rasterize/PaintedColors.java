package org.geomlr.geo.rasterize;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geomlr.engine.InputException;
import org.geomlr.geo.Context;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.text.Words;

/** Recovers the colours that were painted from the shades that soft brushes and lossy compression leave. */
final class PaintedColors {
    /** Shades this near to a paint in every channel are that paint. */
    private static final int SAME_PAINT = 32;

    /** A flat area this near to a commoner paint is that paint gone wrong, and no paint of its own. */
    private static final int APART = 80;

    /** In a painting, so many shades cover most of the picture. */
    private static final int FEW_SHADES = 32;

    /** A paint has at least this share of the flat pixels, those of the canvas aside. */
    private static final double LEAST_SHARE = 0.005;

    private PaintedColors() {}

    /** For each shade, its paint. Shades that are blended from two paints have none. */
    static Map<Integer, Integer> of(String name, ValueTally tally, Context context) {
        List<Integer> shades = tally.values();
        long solid = shades.stream().filter(tally::isSolid).count();
        // With hardly a solid colour and few shades, the labels are single pixels.
        boolean soft = 2 * solid < shades.size() && (shades.size() > FEW_SHADES || (solid >= 3 && shades.size() > 12));
        long all = shades.stream().mapToLong(tally::pixels).sum();
        if (soft
                ? shades.stream().limit(FEW_SHADES).mapToLong(tally::pixels).sum() < all / 2
                : shades.size() > Legend.MAX_CLASSES + 1) {
            throw photograph(name);
        }
        List<Integer> paints = soft ? paints(shades, tally) : shades;
        Map<Integer, Integer> paintOf = new LinkedHashMap<>();
        for (int shade : shades) {
            near(paints, shade, soft ? SAME_PAINT : 0).ifPresent(paint -> paintOf.put(shade, paint));
        }
        if (soft) {
            long blended =
                    all - paintOf.keySet().stream().mapToLong(tally::pixels).sum();
            context.warn(name + " has " + Words.number(shades.size())
                    + " shades, from soft edges or lossy compression. They are taken as "
                    + Words.count(paints.size(), "colour") + " with the background, and "
                    + Words.count(blended, "blended pixel")
                    + " as no label. If that is not the number painted, paint with hard edges and save without loss.");
        }
        return paintOf;
    }

    /** Leader clustering of the flat pixels, the commonest shades first. */
    private static List<Integer> paints(List<Integer> shades, ValueTally tally) {
        Map<Integer, Long> flat = new LinkedHashMap<>();
        shades.stream()
                .filter(shade -> tally.flat(shade) > 0)
                .sorted(Comparator.comparingLong(shade -> -tally.flat(shade)))
                .forEach(shade ->
                        flat.merge(near(flat.keySet(), shade, SAME_PAINT).orElse(shade), tally.flat(shade), Long::sum));
        long painted = flat.values().stream().skip(1).mapToLong(Long::longValue).sum();
        List<Integer> paints = new ArrayList<>();
        flat.forEach((leader, count) -> {
            boolean overshadowed = flat.entrySet().stream()
                    .anyMatch(other ->
                            other.getValue() > 10 * count && ValueTally.distance(other.getKey(), leader) <= APART);
            if (count >= Math.max(2, LEAST_SHARE * painted) && !overshadowed) {
                paints.add(leader);
            }
        });
        return paints;
    }

    private static Optional<Integer> near(Collection<Integer> paints, int shade, int reach) {
        return paints.stream()
                .filter(paint -> ValueTally.distance(paint, shade) <= reach)
                .findFirst();
    }

    static InputException photograph(String name) {
        return new InputException(name + " has the colours of a photograph, not one flat colour for each class."
                + " Check the order of the files, or paint the labels with hard edges and save them without loss.");
    }
}
