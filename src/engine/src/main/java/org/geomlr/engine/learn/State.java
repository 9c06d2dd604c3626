package org.geomlr.engine.learn;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.geomlr.engine.InputException;
import org.geomlr.engine.json.JsonObject;

/**
 * The fitted parameters from which a classifier, or a part of one, is rebuilt: numbers, vectors, matrices and the states
 * of its own parts. A getter throws {@link InputException} if its value is absent or of another shape. Released keys are
 * a promise.
 *
 * @param json the form in which a model file holds them
 */
public record State(JsonObject json) {
    public static final State EMPTY = new State(JsonObject.EMPTY);

    /** A copy with one more value: what a {@link JsonObject} holds, a {@code float[][]}, a state or a list of states. */
    public State with(String key, Object value) {
        return new State(json.with(key, stored(value)));
    }

    public boolean has(String key) {
        return json.has(key);
    }

    public String text(String key) {
        return json.text(key);
    }

    public boolean flag(String key) {
        return json.flag(key);
    }

    public double number(String key) {
        return json.number(key);
    }

    public int integer(String key, int min, int max) {
        return json.integer(key, min, max);
    }

    public double[] doubles(String key) {
        return json.doubles(key);
    }

    public int[] ints(String key) {
        return json.ints(key);
    }

    public float[] floats(String key) {
        return json.floats(key);
    }

    public float[] floats(String key, int length) {
        float[] floats = floats(key);
        require(floats.length == length, key);
        return floats;
    }

    /** A number above 0 that a float holds. */
    public float positive(String key) {
        float value = (float) number(key);
        require(value > 0 && Float.isFinite(value), key);
        return value;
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

    public State child(String key) {
        return new State(json.child(key));
    }

    public List<State> children(String key) {
        return json.children(key).stream().map(State::new).toList();
    }

    /** Refuses a model whose value under {@code key} does not fit the rest. */
    public static void require(boolean sound, String key) {
        JsonObject.require(sound, key);
    }

    private static Object stored(Object value) {
        if (value instanceof float[][] matrix) {
            return flatten(matrix).json;
        }
        if (value instanceof List<?> items) {
            return items.stream().map(State::stored).toList();
        }
        return value instanceof State state ? state.json : value;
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
