package org.geomlr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.geomlr.formats.Models;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What users stored with a release opens in every later one. */
class ReleasedFormatsTest {
    private static final Path IMAGE = SharedData.root().resolve("test-data/simulated-image.tif");
    private static final Path FORMAT_1 = SharedData.root().resolve("test-data/format-1");

    @TempDir
    Path folder;

    /** A few pixels may differ, as processors round differently. */
    @ParameterizedTest
    @ValueSource(strings = {"auto", "mlr", "linear", "graph", "subspace", "svm"})
    void aModelOfFormat1GivesItsMap(String name) {
        Path map = folder.resolve("map.tif");
        Call.ok("predict", IMAGE, "-m", FORMAT_1.resolve(name + ".json"), "-o", map);
        float[] now = Call.pixels(map);
        float[] then = Call.pixels(FORMAT_1.resolve(name + ".tif"));
        assertThat(now).hasSameSizeAs(then);
        assertThat(IntStream.range(0, now.length).filter(i -> now[i] != then[i]).count())
                .isLessThan(10);
    }

    @Test
    void theLabellingPagesFileKeepsItsClasses() {
        Path model = folder.resolve("model.json");
        Call.ok("train", IMAGE, "-t", FORMAT_1.resolve("labels.gpkg"), "-o", model);
        assertThat(Models.read(model).legend().classes())
                .extracting(MapClass::name)
                .containsExactly("bare soil", "built-up", "crops", "forest", "grass", "road", "stream", "water");
    }
}
