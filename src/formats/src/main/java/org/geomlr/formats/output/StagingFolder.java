package org.geomlr.formats.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A hidden folder for unfinished files. It is locked while in use, so that a later run can clear one left by a kill. */
final class StagingFolder {
    private static final String PREFIX = ".geomlr-partial-";
    static final Pattern IN_PATH = Pattern.compile(Pattern.quote(PREFIX) + "[\\d-]+[/\\\\]new[/\\\\]");

    private final Path root;
    private final FileChannel lock;

    private StagingFolder(Path root, FileChannel lock) {
        this.root = root;
        this.lock = lock;
    }

    static StagingFolder in(Path parent) throws IOException {
        String own = PREFIX + ProcessHandle.current().pid() + "-";
        Path root = Files.createTempDirectory(parent, own);
        try {
            Files.createDirectory(root.resolve("new"));
            Files.createDirectory(root.resolve("old"));
            FileChannel lock =
                    FileChannel.open(root.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (tryLock(lock)) {
                // A lock file with content tells others that its lock means something.
                lock.write(ByteBuffer.allocate(1));
            }
            clearAbandoned(parent, own);
            return new StagingFolder(root, lock);
        } catch (IOException e) {
            deleteTree(root);
            throw e;
        }
    }

    Path staged(Path target) {
        return root.resolve("new").resolve(target.getFileName());
    }

    /** Where a target's older version waits until the new one is in place. */
    Path retired(Path target) {
        return root.resolve("old").resolve(target.getFileName());
    }

    List<Path> files() throws IOException {
        return list(root.resolve("new"));
    }

    void delete() {
        try {
            lock.close();
        } catch (IOException e) {
            // Nothing was written that matters, and the folder goes anyway.
        }
        deleteUnlessHoldingOld(root);
    }

    private static void clearAbandoned(Path parent, String own) {
        try (java.nio.file.DirectoryStream<Path> folders = Files.newDirectoryStream(parent, PREFIX + "*")) {
            for (Path folder : folders) {
                if (!String.valueOf(folder.getFileName()).startsWith(own) && isAbandoned(folder)) {
                    deleteUnlessHoldingOld(folder);
                }
            }
        } catch (IOException e) {
            // Tidying up after others is a courtesy, and no reason to fail.
        }
    }

    private static boolean isAbandoned(Path folder) {
        try (FileChannel lock = FileChannel.open(folder.resolve("lock"), StandardOpenOption.WRITE)) {
            return lock.size() > 0 && tryLock(lock);
        } catch (IOException e) {
            return false;
        }
    }

    private static boolean tryLock(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (IOException noLocksOnThisFileSystem) {
            return false;
        }
    }

    /** Older files are there only if a replacement was cut short, and may then be the only copy. */
    private static void deleteUnlessHoldingOld(Path root) {
        String[] old = root.resolve("old").toFile().list();
        if (old == null || old.length == 0) {
            deleteTree(root);
        }
    }

    private static void deleteTree(Path root) {
        try (Stream<Path> tree = Files.walk(root)) {
            for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(path);
            }
        } catch (IOException | UncheckedIOException e) {
            // A later run clears what is left.
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
