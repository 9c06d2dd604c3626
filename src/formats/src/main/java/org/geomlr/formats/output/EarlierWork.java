package org.geomlr.formats.output;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geomlr.engine.InputException;
import org.geomlr.formats.Vectors;
import org.geomlr.formats.bytes.FileNames;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.geopackage.LayerMerge;
import org.geomlr.geo.labels.ClassField;

/** Saves what an output must not destroy: the other layers of a GeoPackage, and answers typed into an earlier output. */
final class EarlierWork implements Closeable {
    private static final Set<String> LAYER_EXTENSIONS = Set.of("gpkg", "shp", "csv", "geojson", "json");

    /** Enough of a file to hold the names of its fields. */
    private static final int HEAD_BYTES = 1 << 18;

    private final Map<Path, LayerMerge> merges = new LinkedHashMap<>();
    private final List<String> notices = new ArrayList<>();

    /** Arranges for a staged file to arrive: as a further layer, or else in place of the older file. */
    void add(Path staged, Path target, StagingFolder folder, Replacement replacement) throws IOException {
        String extension = FileNames.extension(target);
        if (extension.equals("gpkg") && LayerMerge.isNeeded(staged, target)) {
            LayerMerge merge = LayerMerge.begin(staged, target, ClassField::hasAnswers);
            merges.put(target, merge);
            notices.add(target.getFileName() + " keeps what else it holds. The output is its layer \"" + merge.layer()
                    + "\".");
            return;
        }
        if (LAYER_EXTENSIONS.contains(extension) && Files.isRegularFile(target) && mayHoldAnswers(target)) {
            keep(target, folder, replacement);
        }
        replacement.add(staged, target, folder);
    }

    /** Makes the further layers last, and returns whole sentences on what was kept. */
    List<String> commit() throws IOException {
        for (LayerMerge merge : merges.values()) {
            merge.commit();
        }
        return notices;
    }

    /** The name that an output has got, for each GeoPackage that holds other things too. */
    Map<Path, String> layers() {
        return merges.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, merge -> merge.getValue().layer()));
    }

    /** An earlier list of questions that cannot be read any more has been edited, and is kept too. */
    private static boolean mayHoldAnswers(Path file) throws IOException {
        Path table = SideFiles.isShapefile(file) ? SideFiles.withExtension(file, "dbf") : file;
        String head = Files.isRegularFile(table)
                ? new String(Location.of(table).head(HEAD_BYTES), StandardCharsets.ISO_8859_1)
                : "";
        // The zeros are those of UTF-16.
        String letters = head.replace("\0", "").toLowerCase(Locale.ROOT);
        boolean logged = Files.exists(file.resolveSibling(file.getFileName() + "-wal"));
        if (!logged && !(letters.contains(ClassField.RANK) && letters.contains(ClassField.ANSWER))) {
            return false;
        }
        try {
            return ClassField.hasAnswers(Vectors.read(file));
        } catch (InputException e) {
            return letters.contains(ClassField.RANK)
                    && !FileNames.extension(file).equals("json");
        }
    }

    /** Copies all parts of a file, byte for byte, to a free name. */
    private void keep(Path file, StagingFolder folder, Replacement replacement) throws IOException {
        List<Path> parts = new ArrayList<>();
        for (Path part : Stream.concat(Stream.of(file), SideFiles.outdatedBy(file).stream())
                .toList()) {
            if (Files.exists(part)
                    && !part.toString().endsWith("-shm")
                    && parts.stream().noneMatch(other -> OutputSet.isSameFile(other, part))) {
                parts.add(part);
            }
        }
        String stem = FileNames.stem(file);
        BiFunction<Path, Integer, Path> renamed = (part, n) -> part.resolveSibling(stem + "-answered"
                + (n == 1 ? "" : "-" + n) + String.valueOf(part.getFileName()).substring(stem.length()));
        int free = IntStream.iterate(1, n -> n + 1)
                .filter(n -> Stream.concat(parts.stream(), SideFiles.outdatedBy(file).stream())
                        .noneMatch(part -> Files.exists(renamed.apply(part, n))))
                .findFirst()
                .orElseThrow();
        for (Path part : parts) {
            Path copy = renamed.apply(part, free);
            replacement.add(Files.copy(part, folder.staged(copy)), copy, folder);
        }
        notices.add("The earlier " + file.getFileName() + " had answers in it. They are kept in "
                + renamed.apply(file, free).getFileName() + ".");
    }

    @Override
    public void close() throws IOException {
        for (LayerMerge merge : merges.values()) {
            merge.close();
        }
    }
}
