package org.geomlr.formats.tiff;

import java.util.Arrays;
import java.util.Set;
import org.geomlr.engine.image.Tiling;
import org.geomlr.formats.raster.Samples;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.SampleType;

/** Loops over one band of one output tile, held as little-endian bytes and padded to its full size. */
final class TileSamples {
    static final int SIDE = Tiling.SIDE;
    static final int HALF = SIDE / 2;

    private final SampleType type;
    private final int size;
    private final float noData;

    TileSamples(Band band) {
        type = band.type();
        if (!Set.of(SampleType.UINT8, SampleType.UINT16, SampleType.INT32, SampleType.FLOAT32)
                .contains(type)) {
            throw new IllegalArgumentException("geomlr writes no " + type + " rasters.");
        }
        size = Samples.size(type);
        noData = (float) band.noData();
    }

    int tileBytes() {
        return SIDE * SIDE * size;
    }

    /** Stores values over a window of this size. NaN becomes the no-data value. */
    void pack(float[] values, int width, int height, byte[] tile) {
        if (width < SIDE || height < SIDE) {
            Arrays.fill(tile, (byte) 0);
        }
        for (int y = 0; y < height; y++) {
            packRow(values, y * width, width, tile, y * SIDE);
        }
    }

    private void packRow(float[] values, int from, int count, byte[] tile, int to) {
        for (int x = 0; x < count; x++) {
            float value = Float.isNaN(values[from + x]) ? noData : values[from + x];
            if (size == 1) {
                tile[to + x] = (byte) (int) value;
            } else if (size == 2) {
                Samples.SHORT.set(tile, 2 * (to + x), (short) (int) value);
            } else {
                Samples.INT.set(
                        tile, 4 * (to + x), type == SampleType.INT32 ? (int) value : Float.floatToIntBits(value));
            }
        }
    }

    /** The bytes to compress: the tile itself, or for floats their differences in {@code spare}. */
    byte[] predicted(byte[] tile, byte[] spare) {
        if (type != SampleType.FLOAT32) {
            return tile;
        }
        for (int y = 0; y < SIDE; y++) {
            Predictors.takeFloatDifferences(tile, spare, y * SIDE * size, SIDE * size);
        }
        return spare;
    }

    /** Halves a tile that is filled to this width and height: floats by their mean, and codes by taking one of four. */
    void halve(byte[] tile, int width, int height, byte[] quarter) {
        Arrays.fill(quarter, (byte) 0);
        for (int y = 0; y < height; y += 2) {
            for (int x = 0; x < width; x += 2) {
                int from = (y * SIDE + x) * size;
                int to = (y / 2 * HALF + x / 2) * size;
                if (size == 1) {
                    quarter[to] = tile[from];
                } else if (type == SampleType.FLOAT32) {
                    float mean = mean(tile, from, Math.min(2, width - x), Math.min(2, height - y));
                    Samples.INT.set(quarter, to, Float.floatToIntBits(mean));
                } else {
                    System.arraycopy(tile, from, quarter, to, size);
                }
            }
        }
    }

    private float mean(byte[] tile, int from, int columns, int rows) {
        double sum = 0;
        int count = 0;
        for (int y = 0; y < rows; y++) {
            for (int x = 0; x < columns; x++) {
                float value = Float.intBitsToFloat((int) Samples.INT.get(tile, from + (y * SIDE + x) * Float.BYTES));
                if (!Float.isNaN(value) && value != noData) {
                    sum += value;
                    count++;
                }
            }
        }
        return count == 0 ? noData : (float) (sum / count);
    }

    /** Puts a halved tile in the left or right (0 or 1), upper or lower quarter of a tile. */
    void place(byte[] quarter, int column, int row, byte[] tile) {
        for (int y = 0; y < HALF; y++) {
            System.arraycopy(
                    quarter, y * HALF * size, tile, ((row * HALF + y) * SIDE + column * HALF) * size, HALF * size);
        }
    }
}
