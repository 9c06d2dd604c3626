package org.geomlr.cli.label;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import org.geomlr.engine.json.JsonObject;
import org.geomlr.geo.text.Json;

/** JSON over HTTP, to servers that the tests have started. */
final class Http {
    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    private Http() {}

    static HttpResponse<byte[]> send(String method, String address, String body) {
        HttpRequest request = HttpRequest.newBuilder(URI.create(address))
                .header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .timeout(Wait.LIMIT)
                .build();
        return CLIENT.sendAsync(request, HttpResponse.BodyHandlers.ofByteArray())
                .join();
    }

    static String text(HttpResponse<byte[]> response) {
        return new String(response.body(), StandardCharsets.UTF_8);
    }

    /** The body of a reply that must be a success. */
    static JsonObject ok(HttpResponse<byte[]> response) {
        assertThat(response.statusCode()).as(text(response)).isEqualTo(200);
        return Json.read(text(response));
    }

    /** From keys and values in turn. */
    static JsonObject object(Object... entries) {
        JsonObject state = JsonObject.EMPTY;
        for (int i = 0; i < entries.length; i += 2) {
            state = state.with((String) entries[i], entries[i + 1]);
        }
        return state;
    }
}
