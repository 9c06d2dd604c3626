package org.geomlr.geo.legend;

import java.util.Locale;

/**
 * One class of a map.
 *
 * @param code its value in the raster, from 0 to 65,535
 * @param name its code in digits, if it has no other
 * @param color as 0xRRGGBB, or {@link #NO_COLOR}
 */
public record MapClass(int code, String name, int color) {
    /** The colour of a class that has not been given one. */
    public static final int NO_COLOR = -1;
    /** The highest code, which 16 bits hold. */
    public static final int MAX_CODE = 65_535;

    /** The colour as {@code #rrggbb}. */
    public String hex() {
        return String.format(Locale.ROOT, "#%06x", color & 0xffffff);
    }

    /** Whether the class has a name other than its code. */
    public boolean isNamed() {
        return !name.equals(Integer.toString(code));
    }
}
