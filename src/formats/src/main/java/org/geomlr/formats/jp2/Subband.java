package org.geomlr.formats.jp2;

import org.geomlr.engine.image.Window;

/**
 * One subband of a resolution, whose coefficients lie interleaved with those of the others.
 *
 * @param orientation 1 if it is high-pass along rows, plus 2 if along columns
 * @param planes the most bit planes that a coefficient has
 * @param step the quantizer's step, where the coding is not reversible
 * @param spacing 2, or 1 for the lowest resolution, which has no other subband
 */
record Subband(Resolution resolution, CodingStyle style, int orientation, int planes, float step, int spacing) {
    /** Its coefficients, in its own coordinates (B-15). */
    Window area() {
        Window whole = resolution.area();
        if (spacing == 1) {
            return whole;
        }
        int left = (whole.x() + 1 - (orientation & 1)) >> 1;
        int top = (whole.y() + 1 - (orientation >> 1)) >> 1;
        return new Window(
                left,
                top,
                ((whole.right() + 1 - (orientation & 1)) >> 1) - left,
                ((whole.bottom() + 1 - (orientation >> 1)) >> 1) - top);
    }

    /** Stores part of a row, given as signs and doubled magnitudes. */
    void store(int x, int y, int[] values, int from, int count) {
        int[] row = resolution.row(y * spacing + (orientation >> 1));
        int at = x * spacing + (orientation & 1) - resolution.area().x();
        if (style.reversible()) {
            for (int i = from; i < from + count; i++, at += spacing) {
                int sign = values[i] >> 31;
                row[at] = (((values[i] & Integer.MAX_VALUE) >> 1) ^ sign) - sign;
            }
        } else {
            for (int i = from; i < from + count; i++, at += spacing) {
                float magnitude = (values[i] & Integer.MAX_VALUE) * step / 2;
                row[at] = Float.floatToRawIntBits(values[i] < 0 ? -magnitude : magnitude);
            }
        }
    }
}
