package org.geomlr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geomlr.formats.Models;
import org.geomlr.formats.Vectors;
import org.geomlr.geo.labels.ClassField;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Field;
import org.geomlr.geo.vector.Layer;
import org.geomlr.geo.vector.Schema;
import org.geomlr.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Labels as people have them, through the command line. */
class LabelInputsTest {
    private static final Path DATA = SharedData.root().resolve("test-data");
    private static final Path IMAGE = DATA.resolve("simulated-image.tif");
    private static final Path TRAINING = DATA.resolve("simulated-training.gpkg");
    private static final Path TRUTH = DATA.resolve("simulated-truth.tif");

    @TempDir
    Path folder;

    private Legend classes() {
        return Models.read(folder.resolve("model.json")).legend();
    }

    private Call train(Object... labels) {
        return Call.ok("train", "-t", List.of(labels), IMAGE, "--bands", "1-3", "-o", folder.resolve("model.json"));
    }

    @Test
    void filesThatFollowOneOptionAreAClassEach() {
        Layer all = Vectors.read(TRAINING);
        int field = ClassField.find(all.schema(), "class").orElseThrow();
        List<List<Feature>> byClass = List.copyOf(all.features().stream()
                .collect(Collectors.groupingBy(
                        feature -> String.valueOf(feature.values().get(field)), TreeMap::new, Collectors.toList()))
                .values());
        Schema schema = new Schema("", all.schema().crs(), all.schema().shape(), List.of(Field.integer("id")));
        List<Path> files = Stream.of("sand.shp", "ice.shp", "town.shp")
                .map(folder::resolve)
                .toList();
        for (int k = 0; k < files.size(); k++) {
            new Layer(
                            schema,
                            byClass.get(k).stream()
                                    .map(f -> Feature.of(f.id(), f.geometry(), f.id()))
                                    .toList())
                    .writeTo(Vectors.target(files.get(k)));
        }
        assertThat(train(files.toArray()).err()).contains("named after the file");
        assertThat(classes().classes()).extracting(MapClass::name).containsExactly("ice", "sand", "town");
    }

    @Test
    void aValueOfARasterCanBeDeclaredNoLabel() {
        train(TRUTH, "--labels-nodata", "1,2");
        assertThat(classes().classes()).extracting(MapClass::code).contains(3).doesNotContain(1, 2);
    }

    @Test
    void aSampleJoinsAProjectAndItsAnswersOutliveTheNext() throws IOException {
        Path project = Files.copy(TRAINING, folder.resolve("project.gpkg"));
        String training = Vectors.read(project).features().toString();
        assertThat(Call.ok("sample", TRUTH, "-n", 20, "-o", project).err()).contains("layer \"project\"");
        assertThat(Call.ok("sample", TRUTH, "-n", 20, "-o", project).out()).contains("-r " + project + ":project\n");
        assertThat(Vectors.readAll(project, List.of("all"), null))
                .extracting(layer -> layer.features().toString())
                .hasSize(2)
                .contains(training);

        Path check = folder.resolve("check.csv");
        Call.ok("sample", TRUTH, "-n", 20, "-o", check);
        assertThat(Call.ok("sample", TRUTH, "-n", 20, "-o", check).err()).doesNotContain("answers");
        String answered = Files.readString(check).replaceFirst(",(,|\\R)", ",forest$1");
        Files.writeString(check, answered);
        assertThat(Call.ok("sample", TRUTH, "-n", 20, "-o", check).err()).contains("check-answered.csv");
        assertThat(folder.resolve("check-answered.csv")).hasContent(answered);
    }
}
