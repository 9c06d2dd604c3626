package org.geomlr.formats.raster;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.geomlr.geo.raster.SampleType;

/** Loops over samples in byte arrays. */
public final class Samples {
    public static final VarHandle SHORT = MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.LITTLE_ENDIAN);
    public static final VarHandle INT = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    public static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private Samples() {}

    /** The bytes in one sample. */
    public static int size(SampleType type) {
        return switch (type) {
            case UINT8, INT8 -> 1;
            case UINT16, INT16 -> 2;
            case UINT32, INT32, FLOAT32 -> 4;
            case UINT64, INT64, FLOAT64 -> 8;
        };
    }

    /** Reverses the bytes of each sample of {@code size} bytes among the first {@code length}. */
    public static void swap(byte[] bytes, int length, int size) {
        if (size == 2) {
            for (int i = 0; i < length; i += 2) {
                SHORT.set(bytes, i, Short.reverseBytes((short) SHORT.get(bytes, i)));
            }
        } else if (size == 4) {
            for (int i = 0; i < length; i += 4) {
                INT.set(bytes, i, Integer.reverseBytes((int) INT.get(bytes, i)));
            }
        } else if (size == 8) {
            for (int i = 0; i < length; i += 8) {
                LONG.set(bytes, i, Long.reverseBytes((long) LONG.get(bytes, i)));
            }
        }
    }

    /** Fills {@code into[from..to)} with little-endian samples that start at {@code at} and lie {@code step} apart. */
    static void toFloats(SampleType type, byte[] bytes, int at, int step, float[] into, int from, int to) {
        switch (type) {
            case UINT8, INT8 -> fromBytes(bytes, at, step, type == SampleType.UINT8 ? 0xff : -1, into, from, to);
            case UINT16, INT16 -> fromShorts(bytes, at, step, type == SampleType.UINT16 ? 0xffff : -1, into, from, to);
            case FLOAT32 -> fromFloats(bytes, at, step, into, from, to);
            default -> {
                for (int i = from; i < to; i++, at += step) {
                    into[i] = wide(type, bytes, at);
                }
            }
        }
    }

    private static void fromBytes(byte[] bytes, int at, int step, int mask, float[] into, int from, int to) {
        for (int i = from; i < to; i++, at += step) {
            into[i] = bytes[at] & mask;
        }
    }

    private static void fromShorts(byte[] bytes, int at, int step, int mask, float[] into, int from, int to) {
        for (int i = from; i < to; i++, at += step) {
            into[i] = (bytes[at + 1] << 8 | (bytes[at] & 0xff)) & mask;
        }
    }

    private static void fromFloats(byte[] bytes, int at, int step, float[] into, int from, int to) {
        for (int i = from; i < to; i++, at += step) {
            into[i] = Float.intBitsToFloat((int) INT.get(bytes, at));
        }
    }

    private static float wide(SampleType type, byte[] bytes, int at) {
        if (size(type) == 4) {
            int bits = (int) INT.get(bytes, at);
            return type == SampleType.INT32 ? (float) bits : (float) Integer.toUnsignedLong(bits);
        }
        long bits = (long) LONG.get(bytes, at);
        if (type == SampleType.FLOAT64) {
            return (float) Double.longBitsToDouble(bits);
        }
        return type == SampleType.INT64 || bits >= 0 ? (float) bits : 2f * (float) (bits >>> 1);
    }
}
