package org.geomlr.engine.json;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.geomlr.engine.InputException;

/**
 * An immutable JSON object, whose keys keep their order. A getter throws {@link InputException} if its value is absent or
 * of another shape; the message is a clause, for the caller to put after the text's name.
 *
 * @param values each a {@code String}, {@code Boolean}, {@code Long}, {@code Double}, {@code float[]}, {@code
 *     double[]}, {@code int[]}, {@code JsonObject}, or a list of texts or of objects
 */
public record JsonObject(Map<String, Object> values) {
    public static final JsonObject EMPTY = new JsonObject(Map.of());

    /** A copy with one more value.  */
    public JsonObject with(String key, Object value) {
        Map<String, Object> more = new LinkedHashMap<>(values);
        if (value instanceof Integer number) {
            more.put(key, number.longValue());
        } else if (value instanceof Float number) {
            more.put(key, number.doubleValue());
        } else {
            more.put(key, value);
        }
        return new JsonObject(Collections.unmodifiableMap(more));
    }

    public boolean has(String key) {
        return values.containsKey(key);
    }

    public String text(String key) {
        return get(key, String.class);
    }

    public boolean flag(String key) {
        return get(key, Boolean.class);
    }

    public double number(String key) {
        return get(key, Number.class).doubleValue();
    }

    public long longInteger(String key) {
        return get(key, Long.class);
    }

    public int integer(String key) {
        return integer(key, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    /** A whole number that must lie in a range, as any that sizes an array should. */
    public int integer(String key, int min, int max) {
        long value = longInteger(key);
        require(value >= min && value <= max, key);
        return (int) value;
    }

    public JsonObject child(String key) {
        return get(key, JsonObject.class);
    }

    public List<JsonObject> children(String key) {
        return list(key, JsonObject.class);
    }

    public List<String> texts(String key) {
        return list(key, String.class);
    }

    public double[] doubles(String key) {
        Object value = get(key, Object.class);
        if (value instanceof float[] floats) {
            return IntStream.range(0, floats.length).mapToDouble(i -> floats[i]).toArray();
        }
        return value instanceof int[] ints
                ? Arrays.stream(ints).asDoubleStream().toArray()
                : get(key, double[].class);
    }

    public float[] floats(String key) {
        double[] doubles = doubles(key);
        float[] floats = new float[doubles.length];
        for (int i = 0; i < floats.length; i++) {
            floats[i] = (float) doubles[i];
            require(Float.isFinite(floats[i]), key);
        }
        return floats;
    }

    public int[] ints(String key) {
        double[] doubles = doubles(key);
        require(Arrays.stream(doubles).allMatch(value -> value == (int) value), key);
        return Arrays.stream(doubles).mapToInt(value -> (int) value).toArray();
    }

    /** Refuses an object whose value under {@code key} does not fit the rest. */
    public static void require(boolean sound, String key) {
        if (!sound) {
            throw damaged(key);
        }
    }

    public static InputException damaged(String key) {
        return new InputException("its value \"" + key + "\" is missing or damaged");
    }

    private <T> T get(String key, Class<T> type) {
        Object value = values.get(key);
        if (!type.isInstance(value)) {
            throw damaged(key);
        }
        return type.cast(value);
    }

    private <T> List<T> list(String key, Class<T> type) {
        // In JSON an empty list cannot be told from an empty array of numbers.
        if (values.get(key) instanceof double[] numbers && numbers.length == 0) {
            return List.of();
        }
        List<?> items = get(key, List.class);
        require(items.stream().allMatch(type::isInstance), key);
        return items.stream().map(type::cast).toList();
    }
}
