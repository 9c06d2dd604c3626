package org.geomlr.formats.tiff;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.legend.PaletteNames;

/** The classes of a TIFF of one band. */
final class Legends {
    private Legends() {}

    /** The values that have names or, if none has, those that have a colour other than a palette's unused black. */
    static Legend read(Directory directory, BandMetadata metadata, AuxFile aux, double noData) throws IOException {
        Map<Integer, String> names = metadata.classNames();
        Map<Integer, Integer> colors = palette(directory.numbers(Tag.COLOR_MAP));
        aux.addClasses(names, colors);
        if (names.isEmpty()) {
            PaletteNames.read(IntStream.range(0, colors.size())
                            .map(code -> colors.getOrDefault(code, 0))
                            .toArray())
                    .ifPresent(legend -> legend.classes().forEach(c -> names.put(c.code(), c.name())));
        }
        Stream<Integer> codes = names.isEmpty()
                ? colors.entrySet().stream()
                        .filter(entry -> entry.getValue() > 0)
                        .map(Map.Entry::getKey)
                : names.keySet().stream();
        return new Legend(codes.filter(code -> code >= 0 && code <= MapClass.MAX_CODE && code.doubleValue() != noData)
                .map(code -> new MapClass(
                        code, names.getOrDefault(code, code.toString()), colors.getOrDefault(code, MapClass.NO_COLOR)))
                .toList());
    }

    private static Map<Integer, Integer> palette(long[] levels) {
        int size = Math.min(levels.length / 3, MapClass.MAX_CODE + 1);
        // Levels should run to 65,535, but some writers stop at 255.
        int shift = Arrays.stream(levels).allMatch(level -> level < 256) ? 0 : 8;
        Map<Integer, Integer> colors = new HashMap<>();
        for (int code = 0; code < size; code++) {
            int color = 0;
            for (int channel = 0; channel < 3; channel++) {
                color = (color << 8) | (int) ((levels[channel * size + code] >> shift) & 0xff);
            }
            colors.put(code, color);
        }
        return colors;
    }

    /** The ColorMap field for a legend: all reds, then all greens, then all blues. */
    static long[] colorMap(Legend legend, int bits) {
        int size = 1 << bits;
        long[] levels = new long[3 * size];
        for (MapClass mapClass : legend.classes()) {
            for (int channel = 0; channel < 3; channel++) {
                levels[channel * size + mapClass.code()] = 257L * ((mapClass.color() >> (16 - 8 * channel)) & 0xff);
            }
        }
        return levels;
    }
}
