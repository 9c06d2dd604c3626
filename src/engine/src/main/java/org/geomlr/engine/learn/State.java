package org.geomlr.engine.learn;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.geomlr.engine.InputException;

/**
 * Named values from which a part of a model is rebuilt: a tree of texts, numbers and arrays that maps onto JSON. A
 * getter throws {@link InputException} if its value is absent or of another shape. Released keys are a promise.
 *
 * @param values each a {@code String}, {@code Boolean}, {@code Long}, {@code Double}, {@code float[]}, {@code
 *     double[]}, {@code int[]}, {@code State}, or a list of texts or of states
 */
public record State(Map<String, Object> values) {
    public static final State EMPTY = new State(Map.of());

    /** A copy with one more value. A {@code float[][]} is kept as a matrix. */
    public State with(String key, Object value) {
        Map<String, Object> more = new LinkedHashMap<>(values);
        if (value instanceof float[][] matrix) {
            more.put(key, flatten(matrix));
        } else if (value instanceof Integer number) {
            more.put(key, number.longValue());
        } else if (value instanceof Float number) {
            more.put(key, number.doubleValue());
        } else {
            more.put(key, value);
        }
        return new State(Collections.unmodifiableMap(more));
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

    /** A number above 0 that a float holds. */
    public float positive(String key) {
        float value = (float) number(key);
        require(value > 0 && Float.isFinite(value), key);
        return value;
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

    public State child(String key) {
        return get(key, State.class);
    }

    public List<State> children(String key) {
        return list(key, State.class);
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

    public float[] floats(String key, int length) {
        float[] floats = floats(key);
        require(floats.length == length, key);
        return floats;
    }

    public int[] ints(String key) {
        double[] doubles = doubles(key);
        require(Arrays.stream(doubles).allMatch(value -> value == (int) value), key);
        return Arrays.stream(doubles).mapToInt(value -> (int) value).toArray();
    }

    public float[][] matrix(String key) {
        State matrix = child(key);
        float[] flat = matrix.floats("values");
        int rows = matrix.integer("rows", 0, Math.max(flat.length, 1 << 16));
        int columns = matrix.integer("columns", 0, flat.length);
        require((long) rows * columns == flat.length, key);
        return IntStream.range(0, rows)
                .mapToObj(r -> Arrays.copyOfRange(flat, r * columns, (r + 1) * columns))
                .toArray(float[][]::new);
    }

    /** Refuses a model whose value under {@code key} does not fit the rest. */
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

    private static State flatten(float[][] matrix) {
        int columns = matrix.length == 0 ? 0 : matrix[0].length;
        float[] flat = new float[matrix.length * columns];
        for (int r = 0; r < matrix.length; r++) {
            System.arraycopy(matrix[r], 0, flat, r * columns, columns);
        }
        return EMPTY.with("rows", matrix.length).with("columns", columns).with("values", flat);
    }
}
