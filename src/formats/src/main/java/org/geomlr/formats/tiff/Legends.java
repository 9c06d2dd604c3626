package org.geomlr.formats.tiff;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.geomlr.formats.sidecar.Sidecars;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.legend.PaletteNames;

/** The classes of a TIFF of one band. */
final class Legends {
    private Legends() {}

    /** The names are those inside the file, if it has any. */
    static Legend read(Directory directory, Map<Integer, String> ownNames, Sidecars sides, double noData)
            throws IOException {
        Map<Integer, String> names = new HashMap<>(ownNames);
        Map<Integer, Integer> colors = palette(directory.numbers(Tag.COLOR_MAP));
        if (names.isEmpty()) {
            PaletteNames.read(IntStream.range(0, colors.size())
                            .map(code -> colors.getOrDefault(code, 0))
                            .toArray())
                    .ifPresent(legend -> legend.classes().forEach(c -> names.put(c.code(), c.name())));
        }
        return sides.legend(names, colors, noData);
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
