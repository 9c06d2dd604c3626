package org.geomlr.formats.jp2;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * The ranges and steps of a component's subbands, from a marker QCD or QCC (A.6.4, E.1).
 *
 * @param derived whether all follow from the first
 * @param steps each an exponent above a mantissa of 11 bits
 */
record Quantization(int guardBits, boolean derived, List<Integer> steps) {
    static Quantization read(ByteBuffer segment) {
        int style = segment.get() & 0xff;
        List<Integer> steps = new ArrayList<>();
        do {
            steps.add((style & 31) == 0 ? (segment.get() & 0xf8) << 8 : segment.getChar());
        } while (segment.hasRemaining());
        return new Quantization(style >> 5, (style & 31) == 1, List.copyOf(steps));
    }

    /** @param level the resolution's number, from 0 for the lowest */
    Subband subband(Resolution resolution, CodingStyle style, int level, int orientation, int precision)
            throws IOException {
        int index = derived || level == 0 ? 0 : 3 * (level - 1) + orientation;
        if (index >= steps.size()) {
            throw new IOException("a subband has no quantization");
        }
        int exponent = (steps.get(index) >> 11) - (derived ? Math.max(0, level - 1) : 0);
        float step = Math.scalb(
                1 + (steps.get(index) & 0x7ff) / 2048f, precision + Integer.bitCount(orientation) - exponent);
        return new Subband(resolution, style, orientation, guardBits + exponent - 1, step, level == 0 ? 1 : 2);
    }
}
