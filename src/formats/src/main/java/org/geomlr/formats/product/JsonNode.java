package org.geomlr.formats.product;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.geomlr.engine.json.JsonObject;
import org.geomlr.formats.raster.HeaderNumbers;
import org.jspecify.annotations.Nullable;

/** Any JSON value, in which what is absent or of another type reads as empty. */
record JsonNode(@Nullable Object value) {
    private static final JsonNode ABSENT = new JsonNode(null);

    boolean isPresent() {
        return value != null;
    }

    /** The member of the first of the keys that it has. */
    JsonNode get(String... keys) {
        return Arrays.stream(keys)
                .map(members()::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(ABSENT);
    }

    JsonNode or(JsonNode other) {
        return isPresent() ? this : other;
    }

    Map<String, JsonNode> members() {
        Map<String, JsonNode> members = new LinkedHashMap<>();
        if (value instanceof JsonObject object) {
            object.values().forEach((key, member) -> members.put(key, new JsonNode(member)));
        }
        return members;
    }

    List<JsonNode> items() {
        if (value instanceof double[] numbers) {
            return Arrays.stream(numbers).mapToObj(JsonNode::new).toList();
        }
        return value instanceof List<?> list ? list.stream().map(JsonNode::new).toList() : List.of();
    }

    JsonNode item(int index) {
        return index >= 0 && index < items().size() ? items().get(index) : ABSENT;
    }

    String text() {
        return value instanceof String || value instanceof Boolean ? value.toString() : "";
    }

    /** A number may be spelt as text, as "nan" has to be. */
    double number(double fallback) {
        return value instanceof Number number
                ? number.doubleValue()
                : HeaderNumbers.parse(text()).orElse(fallback);
    }
}
