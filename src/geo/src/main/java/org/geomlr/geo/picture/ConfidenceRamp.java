package org.geomlr.geo.picture;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The colours of confidence, from dark purple at 0 to yellow at 1, readable in grey and by the colour-blind. */
public final class ConfidenceRamp {
    private static final int[] STOPS = {0x440154, 0x3b528b, 0x21918c, 0x5ec962, 0xfde725};

    private ConfidenceRamp() {}

    /** Evenly spaced colours, as {@code #rrggbb}. */
    public static List<String> hexStops() {
        return Arrays.stream(STOPS)
                .mapToObj(color -> String.format(Locale.ROOT, "#%06x", color))
                .toList();
    }

    /** An opaque colour; clear for a value below 0 or NaN. */
    public static int argb(float confidence) {
        if (!(confidence >= 0)) {
            return 0;
        }
        float position = Math.min(1, confidence) * (STOPS.length - 1);
        int stop = Math.min(STOPS.length - 2, (int) position);
        int color = Picture.OPAQUE;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = STOPS[stop] >> shift & 255;
            color |= Math.round(from + (position - stop) * ((STOPS[stop + 1] >> shift & 255) - from)) << shift;
        }
        return color;
    }
}
