package org.geomlr.cli;

import java.util.List;
import java.util.stream.Stream;
import org.geomlr.engine.json.JsonObject;

/** The keys of a JSON tree, each as its path and its kind of value, such as {@code classes[].code number}. */
public final class JsonKeys {
    private JsonKeys() {}

    public static List<String> of(String owner, JsonObject json) {
        return of(owner + " ", (Object) json).distinct().toList();
    }

    private static Stream<String> of(String path, Object value) {
        if (value instanceof JsonObject object) {
            String prefix = path.endsWith(" ") ? path : path + ".";
            return object.values().entrySet().stream().flatMap(entry -> of(prefix + entry.getKey(), entry.getValue()));
        }
        if (value instanceof List<?> items) {
            return Stream.concat(Stream.of(path + " array"), items.stream().flatMap(item -> of(path + "[]", item)));
        }
        String kind = value instanceof Number ? "number" : value instanceof Boolean ? "boolean" : "text";
        return Stream.of(path + " " + (value instanceof double[] ? "array" : kind));
    }
}
