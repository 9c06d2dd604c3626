package org.geomlr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javassist.CtClass;
import org.geomlr.testing.Releases;
import org.geomlr.testing.SharedData;
import org.junit.jupiter.api.Test;

/** Programs that were written or compiled against a release's stable classes keep working, as japicmp judges it. */
class ReleasedApiTest {
    private static final List<String> CLASSES =
            ArchitectureTest.CLASSES.stream().map(JavaClass::getName).toList();

    @Test
    void noStableClassOrMemberIsLost() throws IOException {
        byte[] now = ApiStubs.jar(ApiStubs.of(CLASSES));
        for (Path released : Releases.files("api.jar", file -> Files.write(file, now))) {
            assertThat(breaches(Files.readAllBytes(released), now))
                    .as("breaches of %s", released)
                    .isEmpty();
        }
    }

    @Test
    void theManualListsTheStableTypes() throws IOException {
        List<String> listed = new ArrayList<>();
        for (String line : Files.readAllLines(SharedData.root().resolve("docs/library.md"))) {
            Matcher row = Pattern.compile("\\| `((?:engine|geo|formats)(?:\\.\\w+)*)` \\| `(.+)` \\|")
                    .matcher(line);
            if (row.matches()) {
                Stream.of(row.group(2).split("`, `"))
                        .forEach(type -> listed.add("org.geomlr." + row.group(1) + "." + type));
            }
        }
        assertThat(ApiStubs.of(CLASSES).stream().map(CtClass::getName).filter(name -> !name.contains("$")))
                .containsExactlyInAnyOrderElementsOf(listed);
    }

    @Test
    void aLossWouldBeNoticed() throws IOException {
        List<CtClass> fewer = new ArrayList<>(ApiStubs.of(CLASSES));
        fewer.removeIf(type -> type.getSimpleName().equals("Segment"));
        fewer.stream()
                .filter(type -> type.getSimpleName().equals("TrainOptions"))
                .forEach(type -> type.getClassFile()
                        .getMethods()
                        .removeIf(method -> method.getName().equals("withBands")));
        assertThat(breaches(ApiStubs.jar(ApiStubs.of(CLASSES)), ApiStubs.jar(fewer)))
                .contains(
                        "org.geomlr.geo.jobs.Segment: CLASS_REMOVED",
                        "org.geomlr.geo.jobs.TrainOptions.withBands: METHOD_REMOVED");
    }

    private static List<String> breaches(byte[] released, byte[] now) {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setNoAnnotations(true);
        return new JarArchiveComparator(options)
                .compare(new JApiCmpArchive(released, "0", "released"), new JApiCmpArchive(now, "1", "now")).stream()
                        .flatMap(ReleasedApiTest::breaches)
                        .toList();
    }

    private static Stream<String> breaches(JApiClass type) {
        String name = type.getFullyQualifiedName();
        return Stream.of(
                        breaches(name, type),
                        breaches(name, type.getSuperclass()),
                        type.getInterfaces().stream().flatMap(part -> breaches(name, part)),
                        type.getConstructors().stream().flatMap(part -> breaches(name + ".new", part)),
                        type.getMethods().stream().flatMap(part -> breaches(name + "." + part.getName(), part)),
                        type.getFields().stream().flatMap(part -> breaches(name + "." + part.getName(), part)))
                .flatMap(lines -> lines);
    }

    private static Stream<String> breaches(String name, JApiCompatibility part) {
        return part.getCompatibilityChanges().stream()
                .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                .map(change -> name + ": " + change.getType());
    }
}
