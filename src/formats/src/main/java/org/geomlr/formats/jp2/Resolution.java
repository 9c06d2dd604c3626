package org.geomlr.formats.jp2;

import org.geomlr.engine.image.Window;

/**
 * One component of a tile at one resolution: first its interleaved subbands, and after {@link #synthesize} its samples
 * (Annex F). Where the coding is not reversible, the numbers are the bits of floats.
 */
final class Resolution {
    /** The lifting steps of the 9-7 filter in the order of synthesis, and its gain (Table F.4). */
    private static final float[] STEPS = {0.44350687f, 0.8829111f, -0.052980117f, -1.5861343f};

    private static final float GAIN = 1.2301741f;

    private final Window area;
    private final int[][] rows;

    Resolution(Window area) {
        this.area = area;
        this.rows = new int[area.height()][area.width()];
    }

    Window area() {
        return area;
    }

    int[] row(int y) {
        return rows[y - area.y()];
    }

    /** The inverse wavelet transform, with the samples of the next lower resolution as the low-pass subband. */
    void synthesize(Resolution lower, boolean reversible) {
        if (area.isEmpty()) {
            return;
        }
        int firstEven = area.x() & 1;
        for (int y = 0; y < lower.rows.length; y++) {
            int[] from = lower.rows[y];
            int[] to = rows[2 * y + (area.y() & 1)];
            for (int x = 0; x < from.length; x++) {
                to[2 * x + firstEven] = from[x];
            }
        }
        for (int[] row : rows) {
            if (row.length == 1) {
                halveIfOdd(row, firstEven, reversible);
            } else if (reversible) {
                liftRow(row, firstEven);
            } else {
                filterRow(row, firstEven);
            }
        }
        if (rows.length == 1) {
            halveIfOdd(rows[0], area.y() & 1, reversible);
        } else if (reversible) {
            liftColumns();
        } else {
            filterColumns();
        }
    }

    /** A signal of one sample is not filtered (F.3.6). */
    private static void halveIfOdd(int[] samples, int odd, boolean reversible) {
        for (int i = 0; odd == 1 && i < samples.length; i++) {
            samples[i] = reversible ? samples[i] / 2 : scaled(samples[i], 0.5f);
        }
    }

    /** The index after one, reflected at the end. Before it, {@code Math.abs} reflects. */
    private static int after(int index, int length) {
        return index + 1 < length ? index + 1 : index - 1;
    }

    private static void liftRow(int[] row, int firstEven) {
        for (int i = firstEven; i < row.length; i += 2) {
            row[i] -= (row[Math.abs(i - 1)] + row[after(i, row.length)] + 2) >> 2;
        }
        for (int i = 1 - firstEven; i < row.length; i += 2) {
            row[i] += (row[Math.abs(i - 1)] + row[after(i, row.length)]) >> 1;
        }
    }

    private void liftColumns() {
        for (int y = area.y() & 1; y < rows.length; y += 2) {
            update(rows[y], rows[Math.abs(y - 1)], rows[after(y, rows.length)]);
        }
        for (int y = 1 - (area.y() & 1); y < rows.length; y += 2) {
            predict(rows[y], rows[Math.abs(y - 1)], rows[after(y, rows.length)]);
        }
    }

    private static void update(int[] row, int[] above, int[] below) {
        for (int x = 0; x < row.length; x++) {
            row[x] -= (above[x] + below[x] + 2) >> 2;
        }
    }

    private static void predict(int[] row, int[] above, int[] below) {
        for (int x = 0; x < row.length; x++) {
            row[x] += (above[x] + below[x]) >> 1;
        }
    }

    private static void filterRow(int[] row, int firstEven) {
        for (int i = 0; i < row.length; i++) {
            row[i] = scaled(row[i], (i & 1) == firstEven ? GAIN : 1 / GAIN);
        }
        for (int step = 0; step < STEPS.length; step++) {
            for (int i = (firstEven + step) & 1; i < row.length; i += 2) {
                row[i] = lifted(row[i], STEPS[step], row[Math.abs(i - 1)], row[after(i, row.length)]);
            }
        }
    }

    private void filterColumns() {
        for (int y = 0; y < rows.length; y++) {
            float gain = ((area.y() + y) & 1) == 0 ? GAIN : 1 / GAIN;
            for (int x = 0; x < rows[y].length; x++) {
                rows[y][x] = scaled(rows[y][x], gain);
            }
        }
        for (int step = 0; step < STEPS.length; step++) {
            for (int y = (area.y() + step) & 1; y < rows.length; y += 2) {
                int[] above = rows[Math.abs(y - 1)];
                int[] below = rows[after(y, rows.length)];
                for (int x = 0; x < above.length; x++) {
                    rows[y][x] = lifted(rows[y][x], STEPS[step], above[x], below[x]);
                }
            }
        }
    }

    private static int scaled(int bits, float factor) {
        return Float.floatToRawIntBits(Float.intBitsToFloat(bits) * factor);
    }

    private static int lifted(int bits, float weight, int before, int after) {
        return Float.floatToRawIntBits(
                Float.intBitsToFloat(bits) - weight * (Float.intBitsToFloat(before) + Float.intBitsToFloat(after)));
    }
}
