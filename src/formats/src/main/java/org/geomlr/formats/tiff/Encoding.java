package org.geomlr.formats.tiff;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.geomlr.engine.InputException;
import org.geomlr.formats.bytes.Faults;
import org.geomlr.formats.raster.Samples;
import org.geomlr.geo.raster.SampleType;

/**
 * How the rows of a block are stored.
 *
 * @param type the type that holds a sample once it is widened to whole bytes
 * @param perPixel the samples of one pixel in a block
 * @param width the pixels in a row of a block
 */
record Encoding(
        Compression compression, int predictor, ByteOrder order, SampleType type, int bits, int perPixel, int width) {
    static final int NO_PREDICTOR = 1;
    static final int DIFFERENCES = 2;
    static final int FLOAT_DIFFERENCES = 3;

    static final int UNSIGNED = 1;
    static final int SIGNED = 2;
    static final int FLOATING = 3;
    private static final int UNTYPED = 4;

    private static final int YCBCR = 6;

    static Encoding of(Directory directory, int perPixel, int width) throws IOException {
        String name = directory.name();
        Compression compression = Compression.of(name, directory.number(Tag.COMPRESSION, 1));
        long bits = uniform(directory, Tag.BITS_PER_SAMPLE);
        SampleType type = type(name, uniform(directory, Tag.SAMPLE_FORMAT), bits);
        long predictor = compression.predicts() ? directory.number(Tag.PREDICTOR, NO_PREDICTOR) : NO_PREDICTOR;
        boolean wholeBytes = bits >= 8 && Long.bitCount(bits) == 1;
        if (predictor != NO_PREDICTOR
                && !(wholeBytes && (predictor == DIFFERENCES || predictor == FLOAT_DIFFERENCES))) {
            throw Faults.unsupported(name, "uses predictor " + predictor + " on " + bits + "-bit samples");
        }
        if (compression == Compression.JPEG ? bits != 8 : isYCbCr(directory)) {
            throw Faults.unsupported(name, "holds JPEG or YCbCr data of a rare kind");
        }
        if (directory.number(Tag.FILL_ORDER, 1) == 2) {
            throw Faults.unsupported(name, "stores its bits in reverse order");
        }
        return new Encoding(compression, (int) predictor, directory.order(), type, (int) bits, perPixel, width);
    }

    static boolean isYCbCr(Directory directory) throws IOException {
        return directory.number(Tag.PHOTOMETRIC, 1) == YCBCR;
    }

    /** Whether samples have an unusual number of bits, and must be widened. */
    boolean isPacked() {
        return bits != 8 * Samples.size(type);
    }

    long storedRowBytes() {
        return ((long) width * perPixel * bits + 7) / 8;
    }

    long rowBytes() {
        return (long) width * perPixel * Samples.size(type);
    }

    private static long uniform(Directory directory, int tag) throws IOException {
        long first = directory.number(tag, 1);
        if (Arrays.stream(directory.numbers(tag)).anyMatch(value -> value != first)) {
            throw Faults.unsupported(directory.name(), "has bands of different types");
        }
        return first;
    }

    private static SampleType type(String name, long format, long bits) {
        boolean unsigned = format == UNSIGNED || format == UNTYPED;
        // Writers disagree on the order of the bytes in a 24-bit sample.
        if (unsigned && bits >= 1 && bits <= 32 && bits != 24) {
            return bits <= 8 ? SampleType.UINT8 : bits <= 16 ? SampleType.UINT16 : SampleType.UINT32;
        }
        if (format == FLOATING && (bits == 16 || bits == 32 || bits == 64)) {
            return bits == 64 ? SampleType.FLOAT64 : SampleType.FLOAT32;
        }
        if (unsigned && bits == 64) {
            return SampleType.UINT64;
        }
        for (SampleType type : List.of(SampleType.INT8, SampleType.INT16, SampleType.INT32, SampleType.INT64)) {
            if (format == SIGNED && bits == 8L * Samples.size(type)) {
                return type;
            }
        }
        if (format == 5 || format == 6) {
            throw new InputException(name + " holds complex numbers. Take their amplitude with: gdal_translate"
                    + " DERIVED_SUBDATASET:AMPLITUDE:\"" + name + "\" amplitude.tif");
        }
        throw Faults.unsupported(name, "has " + bits + "-bit samples of format " + format);
    }
}
