package org.geomlr.formats;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.geomlr.engine.InputException;
import org.geomlr.formats.archive.Archive;
import org.geomlr.formats.bytes.Faults;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.bytes.RasterLimits;

/** The files within folders and archives, at any depth. Closing it closes the archives, but no file that was opened. */
final class Contents implements Closeable {
    private static final int MAX_DEPTH = 12;

    /** An order of EnMAP is a tar.gz with a zip inside. */
    private static final int MAX_NESTING = 2;

    private static final Pattern ARCHIVE_NAME = Pattern.compile("(?is).*\\.(zip|tar|tgz|tar\\.gz)");

    private final Consumer<Location> used;
    private final List<Archive> archives = new ArrayList<>();

    Contents(Consumer<Location> used) {
        this.used = used;
    }

    /** What a folder or an archive holds, in the order of the names; nothing for any other file. */
    Optional<List<Location>> of(Location argument) throws IOException {
        List<Location> files = new ArrayList<>();
        if (argument.listing().isPresent()) {
            walk(argument, files, 0, 0);
        } else if (Rasters.isFile(argument) && Archive.startsWith(argument.head(RasterLimits.HEAD_BYTES))) {
            unpack(argument, files, 0);
        } else {
            return Optional.empty();
        }
        return Optional.of(files);
    }

    private void walk(Location entry, List<Location> files, int depth, int nesting) throws IOException {
        List<Location> children = entry.listing().orElse(null);
        if (children == null && ARCHIVE_NAME.matcher(entry.fileName()).matches()) {
            unpack(entry, files, nesting);
        } else if (children == null) {
            files.add(entry);
        } else {
            for (Location child : children.stream()
                    .filter(child -> !child.fileName().startsWith("."))
                    .sorted(Comparator.comparing(Location::fileName))
                    .toList()) {
                if (depth == MAX_DEPTH || files.size() > RasterLimits.MAX_ENTRIES) {
                    throw new InputException(entry.name() + " lies among more than " + RasterLimits.MAX_ENTRIES
                            + " files, or deeper than " + MAX_DEPTH + " folders. Name the products themselves.");
                }
                walk(child, files, depth + 1, nesting);
            }
        }
    }

    private void unpack(Location file, List<Location> files, int nesting) {
        if (nesting == MAX_NESTING || files.size() > RasterLimits.MAX_ENTRIES) {
            throw new InputException(
                    file.name() + " lies within " + MAX_NESTING + " other archives, or among more than "
                            + RasterLimits.MAX_ENTRIES + " files, and geomlr goes no further. Unpack the outer one.");
        }
        try {
            used.accept(file);
            Archive archive = Archive.open(file);
            archives.add(archive);
            for (Location entry : archive.files()) {
                walk(entry, files, 0, nesting + 1);
            }
        } catch (IOException e) {
            throw Faults.unreadable(file.name(), e);
        }
    }

    @Override
    public void close() {
        for (Archive archive : archives) {
            try {
                archive.close();
            } catch (IOException e) {
                // Nothing was written, so nothing is lost.
            }
        }
    }
}
