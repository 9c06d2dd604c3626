package org.geomlr.cli.label.http;

import java.util.Map;
import org.geomlr.engine.InputException;
import org.geomlr.engine.json.JsonObject;
import org.geomlr.geo.text.Json;

/** A request that the server has let in. */
public record Request(String method, String path, Map<String, String> query, String body) {
    public String text(String key) {
        String value = query.get(key);
        if (value == null) {
            throw new InputException("The request lacks \"" + key + "\".");
        }
        return value;
    }

    public int integer(String key) {
        try {
            return Integer.parseInt(text(key));
        } catch (NumberFormatException e) {
            throw new InputException("The request's \"" + key + "\" is not a whole number.", e);
        }
    }

    /** The body, as a JSON object. */
    public JsonObject json() {
        try {
            return Json.read(body);
        } catch (InputException e) {
            throw new InputException("The request cannot be read: " + e.getMessage() + ".", e);
        }
    }
}
