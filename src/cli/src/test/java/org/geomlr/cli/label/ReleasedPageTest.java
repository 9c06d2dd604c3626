package org.geomlr.cli.label;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.geomlr.cli.JsonKeys;
import org.geomlr.engine.json.JsonObject;
import org.geomlr.formats.Vectors;
import org.geomlr.geo.text.Json;
import org.geomlr.testing.Releases;
import org.geomlr.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The routes of a release's labelling page keep answering, and its label files can be continued. */
class ReleasedPageTest {
    private static final Path DATA = SharedData.root().resolve("test-data");
    private static final String VIEW = "red=0&green=1&blue=2&column=0&row=0&step=1&x=5&y=5&seen=-1";

    private final List<String> lines = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void noRouteActionOrKeyIsLost() throws IOException {
        Path image = Stripes.write(folder, Stripes.utm(60, 30));
        try (RunningLabel server = new RunningLabel(image, "-t", folder.resolve("labels.gpkg"))) {
            Client client = server.client();
            Stripes.label(client, 60);
            client.settled();
            edit(client, "add-class", "name", "road");
            edit(client, "rename-class", "code", 4, "name", "track");
            edit(client, "point", "code", 4, "x", 3, "y", 25);
            edit(client, "polygon", "code", 1, "xy", new double[] {2, 20, 6, 20, 6, 23});
            edit(client, "relabel", "id", 7, "code", 1);
            edit(client, "delete", "id", 7);
            edit(client, "answer", "code", 2, "x", 30, "y", 25);
            edit(client, "skip", "x", 50, "y", 25);
            edit(client, "undo");
            edit(client, "remove-class", "code", 4);
            note("POST /api/export", client.post("export", Http.object("name", "map", "replace", false)));
            Wait.until(
                    "the export has ended",
                    () -> !client.state().child("export").text("stage").equals("running"));
            client.settled();
            note("GET /", Http.send("GET", server.address(), ""));
            for (String route : "setup state labels pixel close-up image map confidence report".split(" ", -1)) {
                note("GET /api/" + route, client.get(route, VIEW));
            }
        }
        // What a reply's state holds depends on how far the background work is. The settled one is described.
        lines.removeIf(line -> line.matches("POST .* state\\.(learning|export)\\..*"));
        Releases.assertKept("routes.txt", lines);
    }

    private void edit(Client client, String action, Object... entries) {
        JsonObject order = Http.object(entries).with("action", action);
        HttpResponse<byte[]> reply = client.post("edit", order);
        if (reply.statusCode() == 200) {
            lines.add("POST /api/edit action=" + action);
        }
        note("POST /api/edit", reply);
    }

    private void note(String route, HttpResponse<byte[]> reply) {
        String type = reply.headers().firstValue("Content-Type").orElse("").replaceAll(";.*", "");
        lines.add(route + " " + reply.statusCode() + " " + type);
        if (type.equals("application/json")) {
            lines.addAll(JsonKeys.of(route, Json.read(Http.text(reply))));
        }
    }

    @Test
    void aLabelFileOfTheFirstReleaseIsContinuedInPlace() throws IOException {
        Path file = Files.copy(DATA.resolve("format-1/page.gpkg"), folder.resolve("page.gpkg"));
        try (RunningLabel server = new RunningLabel(DATA.resolve("simulated-image.tif"), "-t", file)) {
            Client client = server.client();
            assertThat(client.classes()).containsExactly("water 2", "forêt 2", "unused 0", "40 1");
            client.edit("point", "code", 3, "x", 100, "y", 100);
        }
        assertThat(Vectors.read(file).features()).hasSize(6);
        assertThat(folder).isDirectoryNotContaining("glob:**-edited.gpkg");
    }
}
