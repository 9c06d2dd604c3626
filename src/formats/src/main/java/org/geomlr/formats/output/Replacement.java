package org.geomlr.formats.output;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts finished files in place of older ones by renaming, and puts everything back if a step fails. */
final class Replacement {
    private record Move(Path from, Path to) {}

    private final Map<Path, Path> retirements = new LinkedHashMap<>();
    private final List<Move> arrivals = new ArrayList<>();
    private final Deque<Move> done = new ArrayDeque<>();

    void add(Path staged, Path target, StagingFolder folder) throws IOException {
        if (Files.isDirectory(target)) {
            throw new IOException("a folder has that name");
        }
        try (FileChannel file = FileChannel.open(staged, StandardOpenOption.WRITE)) {
            file.force(true);
        }
        OpenFiles.requireClosed(target);
        Stream.concat(Stream.of(target), SideFiles.outdatedBy(target).stream())
                .forEach(old -> retirements.put(old, folder.retired(old)));
        arrivals.add(new Move(staged, target));
    }

    /** A shapefile's main file leaves first and arrives last, so that no reader sees old and new parts together. */
    void run() throws IOException {
        Set<Path> replaced = arrivals.stream().map(Move::to).collect(Collectors.toSet());
        try {
            for (Path old : retirements.keySet().stream()
                    .sorted(Comparator.comparing(path -> !SideFiles.isShapefile(path)))
                    .toList()) {
                if (Files.isRegularFile(old)) {
                    retire(
                            old,
                            Objects.requireNonNull(retirements.get(old)),
                            replaced.contains(old) && !SideFiles.isShapefile(old));
                }
            }
            for (Move arrival : arrivals.stream()
                    .sorted(Comparator.comparing(move -> SideFiles.isShapefile(move.to())))
                    .toList()) {
                move(arrival);
            }
        } catch (IOException e) {
            undo();
            throw e;
        }
        forgetOld();
    }

    /** A file that will be replaced in one step keeps its name until then, where the file system has hard links.
     * Not on Windows: a link to an open file could be neither undone nor deleted there. */
    private void retire(Path old, Path retired, boolean keepName) throws IOException {
        if (keepName && !OpenFiles.ARE_PINNED && link(retired, old)) {
            done.push(new Move(old, retired));
        } else {
            move(new Move(old, retired));
        }
    }

    private static boolean link(Path link, Path existing) {
        try {
            Files.createLink(link, existing);
            return true;
        } catch (IOException | UnsupportedOperationException e) {
            return false;
        }
    }

    private void move(Move move) throws IOException {
        Files.move(move.from(), move.to(), StandardCopyOption.ATOMIC_MOVE);
        done.push(move);
    }

    private void undo() throws IOException {
        for (Move move : done) {
            Files.move(move.to(), move.from(), StandardCopyOption.ATOMIC_MOVE);
        }
        forgetOld();
    }

    private void forgetOld() throws IOException {
        for (Path retired : retirements.values()) {
            Files.deleteIfExists(retired);
        }
    }
}
