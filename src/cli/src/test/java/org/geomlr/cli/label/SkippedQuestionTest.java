package org.geomlr.cli.label;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.geomlr.cli.Call;
import org.geomlr.engine.json.JsonObject;
import org.geomlr.formats.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SkippedQuestionTest {
    @TempDir
    Path folder;

    @Test
    void staysSkippedAfterARestartAndForSuggestUntilItIsAnswered() {
        Path image = Stripes.write(folder, Stripes.utm(60, 30));
        Path labels = folder.resolve("labels.gpkg");
        JsonObject skipped;
        try (RunningLabel server = new RunningLabel(image, "-t", labels)) {
            Client client = new Client(server.address());
            Stripes.label(client, 60);
            skipped = questions(client).get(0);
            client.edit("skip", "x", skipped.integer("x"), "y", skipped.integer("y"));
        }
        Path points = folder.resolve("next.gpkg");
        assertThat(Call.ok("suggest", image, "-t", labels, "-n", 8, "-o", points)
                        .err())
                .contains("not asked again: 1 point");
        try (RunningLabel server = new RunningLabel(image, "-t", labels)) {
            Client client = new Client(server.address());
            assertThat(questions(client))
                    .doesNotContain(skipped)
                    .extracting(at -> Stripes.utm(60, 30).toWorld(at.integer("x") + 0.5, at.integer("y") + 0.5))
                    .isEqualTo(Vectors.read(points).features().stream()
                            .map(point -> point.geometry().getCoordinate())
                            .toList());

            client.edit("answer", "x", skipped.integer("x"), "y", skipped.integer("y"), "code", 1);
            assertThat(Vectors.read(labels).features())
                    .hasSize(7)
                    .allMatch(feature -> feature.values().get(0) != null);
        }
    }

    private static List<JsonObject> questions(Client client) {
        return client.settled().child("learning").children("questions");
    }
}
