package org.geomlr.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What each release promised, as kept in {@code test-data/releases}. With {@code -Dgeomlr.release=VERSION}, the tests first
 * record the present code as that release.
 */
public final class Releases {
    /** Ends a line that is a demand on callers, and not a promise to them. Its first word says who makes it. */
    public static final String REQUIRED = " required";

    private static final Path FOLDER = SharedData.root().resolve("test-data/releases");

    private Releases() {}

    /** Writes one file of a release's record. */
    public interface Recorder {
        void write(Path file) throws IOException;
    }

    /** The file of this name from each release that has one. A record is never replaced. */
    public static List<Path> files(String name, Recorder present) throws IOException {
        String version = System.getProperty("geomlr.release");
        if (version != null && !Files.exists(FOLDER.resolve(version).resolve(name))) {
            present.write(Files.createDirectories(FOLDER.resolve(version)).resolve(name));
        }
        try (Stream<Path> releases = Files.list(FOLDER)) {
            List<Path> files = releases.map(release -> release.resolve(name))
                    .filter(Files::exists)
                    .sorted()
                    .toList();
            assertThat(files).as("the records named %s in %s", name, FOLDER).isNotEmpty();
            return files;
        }
    }

    /** Fails if the present lines break the promises in any release's file of this name. */
    public static void assertKept(String name, Collection<String> present) throws IOException {
        Set<String> now = new TreeSet<>(present);
        for (Path file : files(name, record -> Files.writeString(record, String.join("\n", now) + "\n"))) {
            assertThat(broken(Files.readAllLines(file), now))
                    .as("broken promises of %s", file)
                    .isEmpty();
        }
    }

    /** The promises that are lost, and the demands that something released has added. */
    public static List<String> broken(Collection<String> released, Collection<String> now) {
        Set<String> owners = released.stream().map(Releases::owner).collect(Collectors.toSet());
        return Stream.concat(
                        released.stream()
                                .filter(line -> !line.endsWith(REQUIRED) && !now.contains(line))
                                .map(line -> "lost: " + line),
                        now.stream()
                                .filter(line -> line.endsWith(REQUIRED) && !released.contains(line))
                                .filter(line -> owners.contains(owner(line)))
                                .map(line -> "added: " + line))
                .toList();
    }

    private static String owner(String line) {
        return line.split(" ", 2)[0];
    }
}
