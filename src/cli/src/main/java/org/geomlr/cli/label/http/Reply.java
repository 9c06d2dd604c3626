package org.geomlr.cli.label.http;

import java.nio.charset.StandardCharsets;
import org.geomlr.engine.json.JsonObject;
import org.geomlr.geo.text.Json;

/**
 * An answer to a request.
 *
 * @param policy what a browser may load and run for it, as a content security policy
 */
public record Reply(int status, String type, byte[] body, String policy) {
    private static final String OWN_FILES =
            "default-src 'self'; img-src 'self' blob: data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
    private static final String NO_SCRIPTS = "default-src 'none'; img-src data:; style-src 'unsafe-inline'; sandbox";

    public static Reply of(String type, byte[] body) {
        return new Reply(200, type, body, OWN_FILES);
    }

    public static Reply png(byte[] picture) {
        return of("image/png", picture);
    }

    public static Reply json(JsonObject value) {
        return of("application/json", Json.write(value).getBytes(StandardCharsets.UTF_8));
    }

    /** A self-contained page, which may run nothing. */
    public static Reply document(String html) {
        return new Reply(200, "text/html; charset=utf-8", html.getBytes(StandardCharsets.UTF_8), NO_SCRIPTS);
    }

    /** The message is a sentence for the page to show. */
    public static Reply error(int status, String message) {
        return new Reply(
                status,
                "application/json",
                json(JsonObject.EMPTY.with("error", message)).body(),
                OWN_FILES);
    }
}
