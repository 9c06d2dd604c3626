package org.geomlr.cli.label;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.geomlr.cli.Call;
import org.geomlr.engine.json.JsonObject;
import org.geomlr.formats.Vectors;
import org.geomlr.formats.geopackage.EditableLayer;
import org.geomlr.geo.text.Json;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Layer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

class LabelApiTest {
    private static final int WIDTH = 60;

    @TempDir
    Path folder;

    private Path image;
    private Path labels;
    private RunningLabel server;
    private Client client;

    @BeforeEach
    void start() {
        image = Stripes.write(folder, Stripes.utm(WIDTH, 30));
        labels = folder.resolve("labels.gpkg");
        server = new RunningLabel(image, "-t", labels);
        client = server.client();
        Stripes.label(client, WIDTH);
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void undoTakesBackEveryKindOfEdit() {
        Layer before = Vectors.read(labels);
        client.edit("polygon", "code", 1, "xy", new double[] {1, 20, 9, 20, 9, 28});
        client.edit("point", "code", 2, "x", 10, "y", 5);
        client.edit("relabel", "id", 2, "code", 3);
        client.edit("delete", "id", 3);
        client.edit("rename-class", "code", 2, "name", "woods");
        client.edit("remove-class", "code", 3);
        client.edit("add-class", "name", "sand");
        assertThat(client.classes()).containsExactly("water 1", "woods 2", "sand 0");

        for (int i = 0; i < 7; i++) {
            client.edit("undo");
        }
        assertThat(client.classes()).containsExactly("water 2", "forest 2", "town 2");
        assertThat(Vectors.read(labels)).isEqualTo(before);
    }

    @Test
    void aSkippedQuestionIsNotAskedAgainUntilItIsUndone() {
        JsonObject question = questions().get(0);
        client.edit("skip", "x", question.integer("x"), "y", question.integer("y"));
        assertThat(questions()).isNotEmpty().doesNotContain(question);

        assertThat(client.edit("undo").child("question")).isEqualTo(question);
        assertThat(questions()).startsWith(question);
    }

    @Test
    void theQuestionOnShowStaysFirstWhenANewBatchArrives() {
        List<JsonObject> before = questions();
        client.edit("skip", "x", before.get(0).integer("x"), "y", before.get(0).integer("y"));
        assertThat(questions())
                .startsWith(before.get(1))
                .doesNotHaveDuplicates()
                .hasSizeGreaterThan(before.size() - 1);
    }

    @Test
    void anAnswerForAPatchLabelsThePixelsThatWereOutlined() {
        client.settled();
        JsonObject patch = Http.ok(client.get("pixel", "x=4&y=10")).child("patch");
        client.edit("answer-patch", "x", 4, "y", 10, "code", 1);

        List<Feature> saved = Vectors.read(labels).features();
        assertThat(patch.integer("pixels")).isGreaterThan(9);
        assertThat(saved.get(6).geometry().getArea()).isEqualTo(100.0 * patch.integer("pixels"));
        assertThat(client.edit("undo").child("question").integer("x")).isEqualTo(4);
        assertThat(Vectors.read(labels).features()).hasSize(6);
    }

    @Test
    void aPixelShowsItsSpectrumAndItsLikeliestClassFirst() {
        client.settled();
        JsonObject details = Http.ok(client.get("pixel", "x=30&y=25"));
        assertThat(details.doubles("spectrum")).hasSize(4);
        assertThat(details.doubles("spectrum")[1]).isBetween(900.0, 1100.0);
        assertThat(details.children("classes").get(0).integer("code")).isEqualTo(2);
    }

    @Test
    void theCurveCountsThePixelsThatChange() {
        client.settled();
        client.edit("remove-class", "code", 3);
        List<JsonObject> curve = client.settled().child("learning").children("curve");
        assertThat(curve.get(curve.size() - 1).number("changed")).isCloseTo(1 / 3.0, within(0.03));
    }

    @Test
    void withOneClassLeftThereIsNoMapAndNoError() {
        client.edit("remove-class", "code", 3);
        client.edit("remove-class", "code", 2);
        assertThat(client.settled().child("learning").values()).doesNotContainKeys("model", "problem");
    }

    @Test
    void refusesInWords() {
        assertThat(client.refusal("point", "code", 1, "x", 3, "y", 0)).contains("no data");
        assertThat(client.refusal("point", "code", 1, "x", WIDTH, "y", 3)).contains("outside the image");
        assertThat(client.refusal("point", "code", 9, "x", 3, "y", 3)).contains("has been removed");
        assertThat(client.refusal("polygon", "code", 1, "xy", new double[] {1, 1, 2, 2, 3, 3}))
                .contains("no area");
        assertThat(client.refusal("polygon", "code", 1, "xy", new double[] {-9, 1, -2, 2, -3, 8}))
                .contains("outside");
        assertThat(client.refusal("add-class", "name", " Water ")).contains("already a class \"water\"");
        assertThat(client.refusal("add-class", "name", " ")).contains("Type a name");
        assertThat(client.refusal("add-class", "name", "2")).contains("code of the class \"forest\"");
        assertThat(client.refusal("rename-class", "code", 1, "name", "7")).contains("Put a letter");
        assertThat(client.refusal("delete", "id", 99)).contains("has been deleted");
        assertThat(client.classes()).containsExactly("water 2", "forest 2", "town 2");
    }

    @Test
    void takesUpAnEditByAnotherProgram() {
        new EditableLayer(labels, null)
                .change(other -> other.insert(
                        new GeometryFactory().createPoint(new Coordinate(500_055, 5_399_755)), List.of(8L, "sand")));
        assertThat(client.classes()).containsExactly("water 2", "forest 2", "town 2", "sand 1");
        assertThat(client.refusal("undo")).contains("nothing to undo");
    }

    @Test
    void anExportReplacesOnlyItsOwnFilesUnasked() throws IOException {
        Path theirs = Files.writeString(folder.resolve("map.qml"), "someone's style");
        assertThat(client.export("map", false)).containsExactly("map.qml");
        assertThat(theirs).hasContent("someone's style");
        assertThat(folder.resolve("map.tif")).doesNotExist();

        assertThat(client.export("map", true)).isEmpty();
        assertThat(theirs).content().contains("forest");
        assertThat(client.export("map.tif", false)).isEmpty();
        assertThat(Http.text(client.get("report", ""))).isEqualTo(Files.readString(folder.resolve("map-report.html")));
    }

    @Test
    void anExportNeitherReplacesTheImageNorLeavesTheFolder() throws IOException {
        byte[] before = Files.readAllBytes(image);
        client.export("stripes", true);
        assertThat(client.state().child("export").text("problem")).contains("is an input");
        assertThat(image).hasBinaryContent(before);
        assertThat(Http.text(client.post("export", Http.object("name", "../map", "replace", true))))
                .contains("without a folder");
    }

    @Test
    void aPageOfAnEarlierRunCanChangeNothing() {
        String undo = Json.write(Http.object("action", "undo"));
        assertThat(Http.send("POST", server.address() + "api/edit?session=earlier", undo)
                        .statusCode())
                .isEqualTo(410);
        assertThat(client.classes()).contains("town 2");
    }

    @Test
    void aPortInUseIsRefusedBeforeAnyFileIsMade() {
        Path other = folder.resolve("other.gpkg");
        Call call = Call.of(
                "label",
                image,
                "-t",
                other,
                "--port",
                URI.create(server.address()).getPort());
        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.err()).contains("is in use");
        assertThat(other).doesNotExist();
    }

    private List<JsonObject> questions() {
        return client.settled().child("learning").children("questions");
    }
}
