package org.geomlr.process.run;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.geomlr.engine.InputException;
import org.geomlr.engine.settings.Names;
import org.geotools.api.data.Parameter;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.util.SimpleInternationalString;
import org.jspecify.annotations.Nullable;

/**
 * One input of a process: what a client is told of it, and how a given value is checked.
 *
 * @param type the type that clients see
 * @param reader from a given value to a checked one
 * @param fallback the value when none is given
 */
public record Input<T>(
        String key,
        String title,
        String description,
        Class<?> type,
        Function<Object, T> reader,
        int minOccurs,
        int maxOccurs,
        @Nullable T fallback,
        Map<String, Object> metadata) {
    private static final int MAX_REPEATS = 64;

    public static Input<GridCoverage2D> coverage(String key, String title, String description) {
        return typed(key, title, description, GridCoverage2D.class);
    }

    public static Input<SimpleFeatureCollection> features(String key, String title, String description) {
        return typed(key, title, description, SimpleFeatureCollection.class);
    }

    public static Input<String> text(String key, String title, String description) {
        return typed(key, title, description, String.class);
    }

    public static Input<Double> number(String key, String title, String description) {
        return literal(key, title, description, Double.class, "a number", text -> new BigDecimal(text).doubleValue());
    }

    public static Input<Integer> whole(String key, String title, String description) {
        return literal(
                key, title, description, Integer.class, "a whole number", text -> new BigDecimal(text).intValueExact());
    }

    public static Input<Long> seed(String description) {
        return literal(
                "seed",
                "Seed",
                description,
                Long.class,
                "a whole number",
                text -> new BigDecimal(text).longValueExact());
    }

    public static Input<Boolean> flag(String key, String title, String description) {
        return literal(key, title, description, Boolean.class, "true or false", text -> {
            if (!text.matches("(?i)true|false")) {
                throw new IllegalArgumentException(text);
            }
            return Boolean.valueOf(text);
        });
    }

    /** Text, not an enum, so that a value is spelt as on the command line and a wrong one is answered with the list. */
    public static <E extends Enum<E>> Input<E> choice(String key, String title, String description, Class<E> type) {
        List<String> choices = Stream.of(type.getEnumConstants()).map(Names::of).toList();
        Function<Object, E> reader = value -> {
            try {
                return Names.parse(type, value.toString());
            } catch (InputException e) {
                throw new InputException("The input " + key + ": " + e.getMessage() + ".", e);
            }
        };
        return new Input<>(
                key, title, description, String.class, reader, 0, 1, null, Map.of(Parameter.OPTIONS, choices));
    }

    private static <T> Input<T> typed(String key, String title, String description, Class<T> type) {
        Function<Object, T> reader = value -> {
            if (!type.isInstance(value)) {
                throw new InputException("The input " + key + " must be a " + type.getSimpleName() + ", not a "
                        + value.getClass().getSimpleName() + ".");
            }
            return type.cast(value);
        };
        return new Input<>(key, title, description, type, reader, 0, 1, null, Map.of());
    }

    private static <T> Input<T> literal(
            String key, String title, String description, Class<T> type, String kind, Function<String, T> parser) {
        Function<Object, T> reader = value -> {
            try {
                return parser.apply(value.toString().strip());
            } catch (IllegalArgumentException | ArithmeticException e) {
                throw new InputException("The input " + key + " must be " + kind + ", not " + value + ".", e);
            }
        };
        return new Input<>(key, title, description, type, reader, 0, 1, null, Map.of());
    }

    /** Several groups of inputs, in order. */
    @SafeVarargs
    public static List<Input<?>> join(List<Input<?>>... groups) {
        List<Input<?>> all = new ArrayList<>();
        for (List<Input<?>> group : groups) {
            all.addAll(group);
        }
        return List.copyOf(all);
    }

    public Input<T> required() {
        return new Input<>(key, title, description, type, reader, 1, maxOccurs, fallback, metadata);
    }

    public Input<T> repeated() {
        return new Input<>(key, title, description, type, reader, minOccurs, MAX_REPEATS, fallback, metadata);
    }

    public Input<T> orElse(T value) {
        return new Input<>(key, title, description, type, reader, minOccurs, maxOccurs, value, metadata);
    }

    /** Tells clients the range that the job checks. */
    public Input<T> between(T min, T max) {
        Map<String, Object> range = Map.of(Parameter.MIN, min, Parameter.MAX, max);
        return new Input<>(key, title, description, type, reader, minOccurs, maxOccurs, fallback, range);
    }

    /** A value as a client would write it. */
    static Object spelt(Object value) {
        return value instanceof Enum<?> constant ? Names.of(constant) : value;
    }

    Parameter<?> parameter() {
        return parameter(type);
    }

    private <V> Parameter<V> parameter(Class<V> seen) {
        return new Parameter<>(
                key,
                seen,
                new SimpleInternationalString(title),
                new SimpleInternationalString(description),
                minOccurs > 0,
                minOccurs,
                maxOccurs,
                fallback == null ? null : seen.cast(spelt(fallback)),
                metadata);
    }
}
