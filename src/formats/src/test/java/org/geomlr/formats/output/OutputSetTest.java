package org.geomlr.formats.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputSetTest {
    @TempDir
    Path folder;

    private Path file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }

    private String[] names() {
        return folder.toFile().list();
    }

    @Test
    void nothingChangesWithoutACommit() throws IOException {
        Path old = file("map.tif", "old");
        try (OutputSet outputs = new OutputSet(List.of())) {
            outputs.stageText(old).accept("new");
            outputs.stageText(folder.resolve("report.html")).accept("new");
        }
        assertThat(names()).containsExactly("map.tif");
        assertThat(old).hasContent("old");
    }

    @Test
    void sideFilesArriveTogetherAndOutdatedOnesGo() throws IOException {
        file("a.shp", "old");
        file("a.qix", "old");
        file("a.PRJ", "old");
        file("a.txt", "kept");
        try (OutputSet outputs = new OutputSet(List.of())) {
            Path staged = Files.writeString(outputs.stage(folder.resolve("a.shp")), "new");
            Files.writeString(staged.resolveSibling("a.dbf"), "new");
            assertThat(OutputSet.withoutStaging(staged.toString()))
                    .isEqualTo(folder.toRealPath().resolve("a.shp").toString());
            outputs.commit();
        }
        assertThat(names()).containsExactlyInAnyOrder("a.shp", "a.dbf", "a.txt");
        assertThat(folder.resolve("a.shp")).hasContent("new");
    }

    @Test
    void aStepThatFailsPutsEveryOlderFileBack() throws IOException {
        Path first = file("a.tif", "old");
        file("a.tif.ovr", "old");
        Path second = file("b.shp", "old");
        StagingFolder staging = StagingFolder.in(folder);
        Replacement replacement = new Replacement();
        for (Path target : List.of(first, second)) {
            replacement.add(Files.writeString(staging.staged(target), "new"), target, staging);
        }
        Files.delete(staging.staged(second));
        assertThatThrownBy(replacement::run).isInstanceOf(IOException.class);
        staging.delete();
        assertThat(names()).containsExactlyInAnyOrder("a.tif", "a.tif.ovr", "b.shp");
        assertThat(List.of(Files.readString(first), Files.readString(second))).containsOnly("old");
    }

    @Test
    void inputsAreSafeUnderAnyName() throws IOException {
        Path image = file("image.tif", "input");
        Path link = Files.createSymbolicLink(folder.resolve("link.tif"), image);
        Path shapes = file("labels.shp", "input");
        try (OutputSet outputs = new OutputSet(List.of(image, file("labels.dbf", "input")))) {
            for (Path target : List.of(link, folder.resolve("./image.tif"), shapes)) {
                assertThatThrownBy(() -> outputs.stage(target)).hasMessageContaining("is an input");
            }
        }
    }

    @Test
    void badTargetsAreFoundAtOnce() throws IOException {
        file("b.shp", "a user's layer");
        try (OutputSet outputs = new OutputSet(List.of())) {
            outputs.stage(folder.resolve("a.tif"));
            assertThatThrownBy(() -> outputs.stage(folder.resolve("a.tif"))).hasMessageContaining("two outputs");
            assertThatThrownBy(() -> outputs.stage(folder.resolve("no/a.tif"))).hasMessageContaining("no folder");
            assertThatThrownBy(() -> outputs.stage(folder.resolve("b.csv"))).hasMessageContaining("the .prj of");
            assertThatThrownBy(() -> outputs.stage(folder)).hasMessageContaining("is a folder");
        }
    }

    @Test
    void whatAKilledRunLeftIsClearedByTheNext() throws IOException {
        Files.createDirectories(folder.resolve(".geomlr-partial-0-1/new"));
        file(".geomlr-partial-0-1/lock", "x");
        file(".geomlr-partial-0-1/new/map.tif", "half");
        try (OutputSet outputs = new OutputSet(List.of())) {
            outputs.stage(folder.resolve("map.tif"));
        }
        assertThat(names()).isEmpty();
    }
}
