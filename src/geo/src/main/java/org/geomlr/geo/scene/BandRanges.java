package org.geomlr.geo.scene;

import java.util.Arrays;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.geomlr.engine.InputException;
import org.geomlr.geo.raster.RasterSource;
import org.jspecify.annotations.Nullable;

/** Band numbers as users write them, counted from 1: {@code 1-5,7}. */
public final class BandRanges {
    private static final Pattern RANGE = Pattern.compile("\\s*(\\d{1,6})\\s*(?:-\\s*(\\d{1,6})\\s*)?");

    private BandRanges() {}

    /** The bands that a text names, counted from 0, in its order and each once; all of them for null. */
    public static int[] parse(@Nullable String text, RasterSource image) {
        int count = image.bands().size();
        if (text == null) {
            return IntStream.range(0, count).toArray();
        }
        return Arrays.stream(text.split(",", -1))
                .flatMapToInt(part -> {
                    Matcher range = RANGE.matcher(part);
                    if (!range.matches()) {
                        throw new InputException("\"" + text + "\" is not a list of bands. Write it like 1-5,7.");
                    }
                    int first = Integer.parseInt(range.group(1));
                    int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
                    if (first < 1 || last > count || first > last) {
                        throw new InputException("There is no band " + part.strip() + " in " + image.name()
                                + ". Choose from 1 to " + count + ".");
                    }
                    return IntStream.range(first - 1, last);
                })
                .distinct()
                .toArray();
    }

    /** The text for bands that are counted from 0. */
    public static String format(int[] bands) {
        StringJoiner text = new StringJoiner(",");
        int start = 0;
        for (int i = 1; i <= bands.length; i++) {
            if (i == bands.length || bands[i] != bands[i - 1] + 1) {
                text.add((bands[start] + 1) + (i - 1 > start ? "-" + (bands[i - 1] + 1) : ""));
                start = i;
            }
        }
        return text.toString();
    }
}
