package org.geomlr.formats.envi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.geomlr.formats.raster.HeaderNumbers;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.SampleType;

/** What a header says of the bands and, in a classification, of the classes. */
final class EnviBands {
    private EnviBands() {}

    static List<Band> bands(EnviHeader header, int count, SampleType type) {
        // Tools that drop bands often leave these two lists as they were. They only describe, so they can be left out.
        List<String> names = ifComplete(header.list("band names"), count);
        List<String> wavelengths = ifComplete(header.list("wavelength"), count);
        double[] gains = perBand(header, "data gain values", count, 1);
        double[] offsets = perBand(header, "data offset values", count, 0);
        double[] good = perBand(header, "bbl", count, 1);
        double noData = header.number("data ignore value", Double.NaN);
        List<Band> bands = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double wavelength = HeaderNumbers.nanometres(
                    HeaderNumbers.parse(wavelengths.get(i)).orElse(Double.NaN), header.text("wavelength units"));
            bands.add(new Band(names.get(i), type, noData, gains[i], offsets[i], wavelength, good[i] == 0));
        }
        return bands;
    }

    /** Class n has the value n. ENVI's "Unclassified" is no class. */
    static Legend legend(EnviHeader header) {
        List<String> names = header.list("class names");
        List<String> levels = header.list("class lookup");
        if (!names.isEmpty() && names.size() != header.whole("classes", names.size())) {
            throw header.fault(
                    "class names", "has " + names.size() + " names for " + header.text("classes") + " classes");
        }
        int count = Math.min(names.isEmpty() ? levels.size() / 3 : names.size(), MapClass.MAX_CODE + 1);
        List<MapClass> classes = new ArrayList<>();
        for (int code = 0; code < count; code++) {
            String name = names.isEmpty() ? "" : names.get(code);
            if (code > 0 || !(name.isEmpty() || name.equalsIgnoreCase("unclassified"))) {
                classes.add(new MapClass(code, name.isEmpty() ? Integer.toString(code) : name, color(levels, code)));
            }
        }
        return new Legend(classes);
    }

    private static int color(List<String> levels, int code) {
        int color = 0;
        for (int i = 3 * code; i < 3 * code + 3; i++) {
            if (i >= levels.size() || !levels.get(i).matches("\\d{1,3}")) {
                return MapClass.NO_COLOR;
            }
            color = (color << 8) | Math.min(255, Integer.parseInt(levels.get(i)));
        }
        return color;
    }

    private static List<String> ifComplete(List<String> items, int count) {
        return items.size() == count ? items : Collections.nCopies(count, "");
    }

    private static double[] perBand(EnviHeader header, String key, int count, double fallback) {
        List<String> items = header.list(key);
        if (!items.isEmpty() && items.size() != count) {
            throw header.fault(key, "has " + items.size() + " values for " + count + " bands");
        }
        double[] values = new double[count];
        Arrays.setAll(
                values, i -> items.isEmpty() ? fallback : HeaderNumbers.require(header.name(), key, items.get(i)));
        return values;
    }
}
