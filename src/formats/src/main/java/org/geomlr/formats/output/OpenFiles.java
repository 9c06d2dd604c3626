package org.geomlr.formats.output;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.geomlr.engine.InputException;

/** Windows neither renames, replaces nor unlinks a file that a program such as QGIS has open. */
final class OpenFiles {
    static final boolean ARE_PINNED = File.separatorChar == '\\';

    private OpenFiles() {}

    /** Refuses a target that could not be replaced because it, or a file that goes with it, is open. */
    static void requireClosed(Path target) {
        if (ARE_PINNED) {
            Stream.concat(Stream.of(target), SideFiles.outdatedBy(target).stream())
                    // Renaming a file to its own name changes nothing, and fails just as a real renaming would.
                    .filter(file -> Files.isRegularFile(file) && !file.toFile().renameTo(file.toFile()))
                    .findFirst()
                    .ifPresent(file -> {
                        throw new InputException(file + " is open in another program, and cannot be replaced."
                                + " Close it there (in QGIS, remove its layer), or give the output another name.");
                    });
        }
    }
}
