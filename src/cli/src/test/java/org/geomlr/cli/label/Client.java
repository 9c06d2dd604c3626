package org.geomlr.cli.label;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.List;
import java.util.regex.Pattern;
import org.geomlr.engine.json.JsonObject;
import org.geomlr.geo.text.Json;

/** Calls a labelling server as its page does. */
final class Client {
    private final String address;
    private final String session;

    Client(String address) {
        this.address = address;
        session = Http.ok(Http.send("GET", address + "api/setup", "")).text("session");
    }

    static String addressIn(String output) {
        return Pattern.compile("http://\\S+")
                .matcher(output)
                .results()
                .findFirst()
                .orElseThrow()
                .group();
    }

    HttpResponse<byte[]> get(String route, String query) {
        return Http.send("GET", address + "api/" + route + "?session=" + session + "&" + query, "");
    }

    JsonObject state() {
        return Http.ok(get("state", "seen=-1"));
    }

    /** The state once the model and the questions have caught up. */
    JsonObject settled() {
        Wait.until("learning has ended", () -> !state().child("learning").flag("busy"));
        return state();
    }

    /** The classes, each as its name and its number of labels. */
    List<String> classes() {
        return state().children("classes").stream()
                .map(c -> c.text("name") + " " + c.integer("labels"))
                .toList();
    }

    JsonObject edit(String action, Object... entries) {
        return Http.ok(post("edit", Http.object(entries).with("action", action)));
    }

    /** Why an edit is refused. */
    String refusal(String action, Object... entries) {
        HttpResponse<byte[]> response = post("edit", Http.object(entries).with("action", action));
        assertThat(response.statusCode()).isEqualTo(400);
        return Json.read(Http.text(response)).text("error");
    }

    /** Asks for an export and waits for its end. Gives the files that kept it from starting. */
    List<String> export(String name, boolean replace) {
        JsonObject reply = Http.ok(post("export", Http.object("name", name, "replace", replace)));
        Wait.until(
                "the export has ended",
                () -> !state().child("export").text("stage").equals("running"));
        return reply.texts("inTheWay");
    }

    HttpResponse<byte[]> post(String route, JsonObject body) {
        return Http.send("POST", address + "api/" + route + "?session=" + session, Json.write(body));
    }
}
