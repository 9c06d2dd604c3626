package org.geomlr.formats.tiff;

import org.geomlr.formats.raster.Samples;

/** TIFF's predictors, on one row of little-endian samples of {@code size} bytes. */
final class Predictors {
    private Predictors() {}

    /** Each sample is stored as its difference from that of the pixel before. */
    static void undoDifferences(byte[] row, int size, int perPixel) {
        int step = size * perPixel;
        switch (size) {
            case 1 -> {
                for (int i = step; i < row.length; i++) {
                    row[i] = (byte) (row[i] + row[i - step]);
                }
            }
            case 2 -> {
                for (int i = step; i < row.length; i += 2) {
                    Samples.SHORT.set(row, i, (short)
                            ((short) Samples.SHORT.get(row, i) + (short) Samples.SHORT.get(row, i - step)));
                }
            }
            case 4 -> {
                for (int i = step; i < row.length; i += 4) {
                    Samples.INT.set(row, i, (int) Samples.INT.get(row, i) + (int) Samples.INT.get(row, i - step));
                }
            }
            default -> {
                for (int i = step; i < row.length; i += 8) {
                    Samples.LONG.set(row, i, (long) Samples.LONG.get(row, i) + (long) Samples.LONG.get(row, i - step));
                }
            }
        }
    }

    /** The samples' highest bytes are stored together, then their next bytes and so on, all as differences. */
    static void undoFloatDifferences(byte[] row, int size, int perPixel) {
        byte[] grouped = row.clone();
        undoDifferences(grouped, 1, perPixel);
        int count = row.length / size;
        for (int group = 0; group < size; group++) {
            for (int i = 0; i < count; i++) {
                row[i * size + size - 1 - group] = grouped[group * count + i];
            }
        }
    }

    /** The inverse of {@link #undoFloatDifferences}, for a row of one band of 32-bit floats. */
    static void takeFloatDifferences(byte[] from, byte[] to, int start, int length) {
        int next = start;
        byte previous = 0;
        for (int group = Float.BYTES - 1; group >= 0; group--) {
            for (int i = start + group; i < start + length; i += Float.BYTES) {
                to[next++] = (byte) (from[i] - previous);
                previous = from[i];
            }
        }
    }
}
