package org.geomlr.formats.bytes;

import java.nio.file.Path;
import java.util.Locale;

/** The two halves of a file's name. */
public final class FileNames {
    private FileNames() {}

    /** In lower case and without the dot; empty if there is none. */
    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /** The file beside this one that has another extension. */
    public static Path sibling(Path file, String extension) {
        return file.resolveSibling(stem(file) + "." + extension);
    }

    /** The name without its folder and extension. */
    public static String stem(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot < 0 ? name : name.substring(0, dot);
    }
}
