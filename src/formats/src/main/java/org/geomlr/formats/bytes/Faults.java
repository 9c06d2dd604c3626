package org.geomlr.formats.bytes;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.geomlr.engine.InputException;

/** The wording of what can be wrong with a raster file. */
public final class Faults {
    private Faults() {}

    public static InputException truncated(String name, long size, long needed) {
        return new InputException(name + " is truncated: it has " + size + " bytes and needs at least " + needed
                + ". Copy or download it again.");
    }

    public static InputException damaged(String name, String detail) {
        return new InputException(name + " is damaged: " + detail + ". Copy or export it again.");
    }

    /** For a sound file that GDAL can turn into one that geomlr reads. */
    public static InputException unsupported(String name, String what) {
        return new InputException(
                name + " " + what + ", which geomlr does not read. Convert it with: gdal_translate"
                        + " -co COMPRESS=DEFLATE -co TILED=YES \"" + name + "\" converted.tif",
                new Convertible());
    }

    /** For a file in no format that geomlr knows, which GDAL may know. */
    public static InputException foreign(String message) {
        return new InputException(message, new Convertible());
    }

    /** Whether a refusal is {@link #unsupported} or {@link #foreign}. */
    public static boolean isConvertible(InputException refusal) {
        return refusal.getCause() instanceof Convertible;
    }

    private static final class Convertible extends Exception {
        private static final long serialVersionUID = 1;
    }

    /** For a file that ends before its own structure does, by an unknown number of bytes. */
    public static InputException cut(String name, String sign) {
        return new InputException(
                name + " is truncated, as by a download that was cut off: " + sign + ". Copy or download it again.");
    }

    public static InputException unreadable(String name, IOException cause) {
        String fault;
        if (cause instanceof NoSuchFileException) {
            fault = " does not exist. Check the path.";
        } else if (cause instanceof AccessDeniedException) {
            fault = " may not be read. Check its permissions.";
        } else if (cause instanceof EOFException) {
            fault = " is truncated or damaged: it ends too early. Copy or download it again.";
        } else {
            fault = " is damaged or cannot be read: " + Objects.requireNonNullElse(cause.getMessage(), cause.toString())
                    + ". Copy or export it again.";
        }
        return new InputException(name + fault, cause);
    }
}
