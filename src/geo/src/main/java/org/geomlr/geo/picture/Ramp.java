package org.geomlr.geo.picture;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Colours for values from 0 to 1, readable in grey and by the colour-blind. */
public final class Ramp {
    /** From dark purple to yellow. */
    public static final Ramp CONFIDENCE = new Ramp(0x440154, 0x3b528b, 0x21918c, 0x5ec962, 0xfde725);

    /** Pale while a pixel is familiar, and from orange to dark red once it is not. */
    public static final Ramp UNFAMILIAR = new Ramp(0xf4f6f8, 0xe3e7ea, 0xfdb863, 0xd7301f, 0x67000d);

    private final int[] stops;

    private Ramp(int... stops) {
        this.stops = stops;
    }

    /** Evenly spaced colours, as {@code #rrggbb}. */
    public List<String> hexStops() {
        return Arrays.stream(stops)
                .mapToObj(color -> String.format(Locale.ROOT, "#%06x", color))
                .toList();
    }

    /** An opaque colour; clear for a value below 0 or NaN. */
    public int argb(float value) {
        if (!(value >= 0)) {
            return 0;
        }
        float position = Math.min(1, value) * (stops.length - 1);
        int stop = Math.min(stops.length - 2, (int) position);
        int color = Picture.OPAQUE;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = stops[stop] >> shift & 255;
            color |= Math.round(from + (position - stop) * ((stops[stop + 1] >> shift & 255) - from)) << shift;
        }
        return color;
    }
}
