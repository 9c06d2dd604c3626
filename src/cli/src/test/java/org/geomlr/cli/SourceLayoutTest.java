package org.geomlr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geomlr.testing.SharedData;
import org.junit.jupiter.api.Test;

/** Rules for all modules at once. They read the sources, since no class path holds both Spark and the processes. */
class SourceLayoutTest {
    private static final Pattern PACKAGE = Pattern.compile("(?m)^package ([\\w.]+);");
    private static final Pattern REFERENCE = Pattern.compile("(org\\.geomlr(?:\\.[a-z]\\w*)+)\\.[A-Z]");
    private static final Pattern COMMENT = Pattern.compile("(?s)/\\*\\*.*?\\*/");

    @Test
    void noTwoTopLevelTypesShareAName() throws IOException {
        Map<Path, List<Path>> byName = sources().stream().collect(Collectors.groupingBy(Path::getFileName));
        assertThat(byName).containsKeys(Path.of("SparkPredict.java"), Path.of("MlrProcessFactory.java"));
        assertThat(byName.values()).filteredOn(files -> files.size() > 1).isEmpty();
    }

    @Test
    void packagesHaveNoCycle() throws IOException {
        Map<String, Set<String>> uses = new TreeMap<>();
        for (Path source : sources()) {
            String code = COMMENT.matcher(Files.readString(source)).replaceAll("");
            String own =
                    PACKAGE.matcher(code).results().findFirst().orElseThrow().group(1);
            REFERENCE
                    .matcher(code)
                    .results()
                    .map(reference -> reference.group(1))
                    .filter(other -> !other.equals(own))
                    .forEach(uses.computeIfAbsent(own, key -> new TreeSet<>())::add);
        }
        assertThat(uses.get("org.geomlr.geo.raster")).contains("org.geomlr.geo.crs");
        assertThat(inCycles(uses)).isEmpty();
    }

    @Test
    void aCycleWouldBeNoticed() {
        assertThat(inCycles(Map.of("a", Set.of("b"), "b", Set.of("c"), "c", Set.of("a", "d"), "e", Set.of("a"))))
                .containsExactlyInAnyOrder("a", "b", "c");
    }

    private static List<String> inCycles(Map<String, Set<String>> uses) {
        return uses.keySet().stream()
                .filter(start -> reach(start, uses, new HashSet<>()).contains(start))
                .toList();
    }

    private static Set<String> reach(String from, Map<String, Set<String>> uses, Set<String> reached) {
        for (String next : uses.getOrDefault(from, Set.of())) {
            if (reached.add(next)) {
                reach(next, uses, reached);
            }
        }
        return reached;
    }

    /** Without the packages' comments, which import only annotations. */
    private static List<Path> sources() throws IOException {
        List<Path> sources = new ArrayList<>();
        String pom = Files.readString(SharedData.root().resolve("pom.xml"));
        for (var module :
                Pattern.compile("<module>(.+)</module>").matcher(pom).results().toList()) {
            try (Stream<Path> files =
                    Files.walk(SharedData.root().resolve(module.group(1)).resolve("src/main"))) {
                files.filter(file -> file.toString().endsWith(".java") && !file.endsWith("package-info.java"))
                        .forEach(sources::add);
            }
        }
        return sources;
    }
}
