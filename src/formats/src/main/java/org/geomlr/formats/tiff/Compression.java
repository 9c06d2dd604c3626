package org.geomlr.formats.tiff;

import java.util.Map;
import org.geomlr.formats.bytes.Faults;
import org.geomlr.formats.bytes.InflateStream;

/** The TIFF codecs that geomlr reads. */
enum Compression {
    NONE(1),
    PACKBITS(64),
    LZW(4096),
    DEFLATE(InflateStream.MAX_RATIO),
    ZSTD(1 << 16),
    JPEG(1 << 10);

    static final int DEFLATE_CODE = 8;

    private static final Map<Long, String> OTHERS = Map.of(
            2L,
            "CCITT",
            3L,
            "CCITT",
            4L,
            "CCITT",
            6L,
            "old-style JPEG",
            34712L,
            "JPEG 2000",
            34887L,
            "LERC",
            34925L,
            "LZMA",
            50001L,
            "WebP",
            50002L,
            "JPEG XL",
            52546L,
            "JPEG XL");

    private final int maxRatio;

    Compression(int maxRatio) {
        this.maxRatio = maxRatio;
    }

    static Compression of(String name, long code) {
        return switch ((int) code) {
            case 1 -> NONE;
            case 5 -> LZW;
            case 7 -> JPEG;
            case DEFLATE_CODE, 32946 -> DEFLATE;
            case 32773 -> PACKBITS;
            case 50000 -> ZSTD;
            default ->
                throw Faults.unsupported(name, "is compressed with " + OTHERS.getOrDefault(code, "codec " + code));
        };
    }

    /** Whether so few stored bytes could ever decode to so many. */
    boolean canYield(long stored, long decoded) {
        return decoded / maxRatio <= stored;
    }

    /** Whether the predictor field applies. */
    boolean predicts() {
        return this == LZW || this == DEFLATE || this == ZSTD;
    }
}
