package org.geomlr.formats.layers;

import java.util.Locale;
import org.geomlr.engine.InputException;
import org.geomlr.geo.vector.Layer;

/** How large a layer may be. Readers check before they hold anything, so that a refusal costs no memory. */
public final class LayerLimits {
    public static final int MAX_FIELDS = 5_000;

    /** Features times fields. */
    public static final long MAX_VALUES = 25_000_000;

    /** Of a text file, or of what is unpacked from a zip file. */
    public static final long MAX_BYTES = 1L << 30;

    /** Of geometry collections within one another. */
    public static final int MAX_NESTING = 16;

    /** What reading a vertex takes at the least, with room for the job. */
    private static final long BYTES_A_VERTEX = 48;

    private static final long MAX_VERTICES = Runtime.getRuntime().maxMemory() / BYTES_A_VERTEX;

    private LayerLimits() {}

    public static void checkVertices(Object file, long vertices) {
        if (vertices > MAX_VERTICES) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "%s has more than %,d vertices, the most that fit in %,d MB of memory. Simplify its shapes, or give Java more memory.",
                    file,
                    MAX_VERTICES,
                    Runtime.getRuntime().maxMemory() >> 20));
        }
    }

    public static void check(Object file, long features, int fields) {
        if (features > Layer.MAX_FEATURES) {
            throw exceeded(file, Layer.MAX_FEATURES, "features", "Keep a sample of them, or give a raster instead.");
        }
        if (fields > MAX_FIELDS) {
            throw exceeded(file, MAX_FIELDS, "fields", "Keep only those that you need.");
        }
        if (features * fields > MAX_VALUES) {
            throw exceeded(file, MAX_VALUES, "attribute values", "Keep only the fields that you need.");
        }
    }

    private static InputException exceeded(Object file, long limit, String things, String advice) {
        return new InputException(String.format(
                Locale.ROOT, "%s has more than %,d %s, the most that geomlr reads. %s", file, limit, things, advice));
    }
}
