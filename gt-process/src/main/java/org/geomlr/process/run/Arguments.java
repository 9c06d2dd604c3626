package org.geomlr.process.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.geomlr.engine.InputException;
import org.geomlr.geo.text.Words;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** The values of a request's inputs. All are checked before any work starts. */
public final class Arguments {
    private static final int LONGEST_SHOWN = 60;

    private final List<Input<?>> inputs;
    private final Map<String, List<?>> given = new HashMap<>();

    Arguments(List<Input<?>> inputs, Map<String, Object> request) {
        this.inputs = inputs;
        List<String> keys = inputs.stream().map(Input::key).toList();
        request.forEach((key, value) -> {
            if (!keys.contains(key)) {
                throw new InputException(
                        "There is no input " + key + ". Choose from: " + String.join(", ", keys) + ".");
            }
            given.put(key, values(inputs.get(keys.indexOf(key)), value));
        });
        for (Input<?> input : inputs) {
            if (all(input).size() < input.minOccurs()) {
                throw new InputException("The input " + input.key() + " is missing. " + input.description());
            }
        }
    }

    private static List<?> values(Input<?> input, @Nullable Object value) {
        // This is how GeoServer hands over a number that it could not read.
        if (value == null) {
            throw new InputException("The input " + input.key() + " has no value that can be read as "
                    + input.type().getSimpleName() + ". Correct it, or leave it out.");
        }
        List<?> values = value instanceof SimpleFeatureCollection
                ? List.of(value)
                : value instanceof Collection<?> several
                        ? new ArrayList<>(several)
                        : value instanceof Object[] array ? Arrays.asList(array) : List.of(value);
        if (values.size() > input.maxOccurs() || values.stream().anyMatch(Objects::isNull)) {
            throw new InputException("The input " + input.key() + " takes " + Words.count(input.maxOccurs(), "value")
                    + " at most, and no empty one.");
        }
        return values;
    }

    /** What was given, or else the input's default, if it has one. */
    public <T> List<T> all(Input<T> input) {
        List<?> values = given.get(input.key());
        return values == null
                ? Stream.ofNullable(input.fallback()).toList()
                : values.stream().<T>map(input.reader()).toList();
    }

    public <T> Optional<T> find(Input<T> input) {
        return all(input).stream().findFirst();
    }

    public <T> @Nullable T orNull(Input<T> input) {
        return find(input).orElse(null);
    }

    /** The value of an input that is required or has a default. */
    public <T> T get(Input<T> input) {
        return find(input).orElseThrow(() -> new InputException("The input " + input.key() + " is empty."));
    }

    /** A literal input's value, as a client would write it. */
    public String text(Input<?> input) {
        return Input.spelt(get(input)).toString();
    }

    public boolean has(Input<?> input) {
        return given.containsKey(input.key());
    }

    List<GridCoverage2D> coverages() {
        return inputs.stream()
                .filter(input -> input.type() == GridCoverage2D.class)
                .flatMap(input -> all(input).stream())
                .map(GridCoverage2D.class::cast)
                .toList();
    }

    /** Each short literal input that has a value, given or by default. */
    Map<String, String> settings() {
        Map<String, String> settings = new LinkedHashMap<>();
        for (Input<?> input : inputs) {
            if (input.type() != GridCoverage2D.class && input.type() != SimpleFeatureCollection.class) {
                find(input)
                        .map(value -> Input.spelt(value).toString().strip())
                        .filter(text -> text.length() <= LONGEST_SHOWN && !text.contains("\n"))
                        .ifPresent(text -> settings.put(input.key(), text));
            }
        }
        return settings;
    }
}
