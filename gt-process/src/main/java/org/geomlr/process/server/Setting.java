package org.geomlr.process.server;

import java.util.Locale;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.geomlr.engine.InputException;
import org.geomlr.geo.text.Words;

/**
 * What the administrator may set, as a system property such as {@code geomlr.max.pixels} or as an environment variable
 * such as {@code GEOMLR_MAX_PIXELS}. Each request reads them anew.
 */
public enum Setting {
    /** Worker threads of one request. */
    THREADS(() -> Math.max(1, Runtime.getRuntime().availableProcessors() / 2)),
    /** Working memory of all requests together. */
    MEMORY_MB(() -> (Runtime.getRuntime().maxMemory() >> 20) / 2),
    MAX_PIXELS(() -> 250_000_000),
    MAX_RENDER_PIXELS(() -> 4096 * 4096),
    /** Maps that are drawn at once. */
    MAX_RENDER_TILES(() -> Runtime.getRuntime().availableProcessors()),
    /** The time of one map, with its wait, where the WMS allows more. */
    MAX_RENDER_SECONDS(() -> 30),
    /** Features of one input layer, and points of one output layer. */
    MAX_FEATURES(() -> 100_000),
    /** Training pixels, labelled or unlabelled, where this is under the method's own limit. */
    MAX_SAMPLES(() -> Integer.MAX_VALUE);

    @SuppressWarnings("ImmutableEnumChecker") // The suppliers hold no state.
    private final LongSupplier fallback;

    Setting(LongSupplier fallback) {
        this.fallback = fallback;
    }

    /** The name of the system property. */
    public String key() {
        return "geomlr." + name().toLowerCase(Locale.ROOT).replace('_', '.');
    }

    public long value() {
        return lookUp(key()).map(this::parse).orElseGet(fallback::getAsLong);
    }

    public int intValue() {
        return (int) Math.min(Integer.MAX_VALUE, value());
    }

    /** Refuses an amount past this limit. {@code what} is a clause that states the amount. */
    public void require(long amount, String what, String advice) {
        if (amount > value()) {
            throw refusal(what, advice);
        }
    }

    public InputException refusal(String what, String advice) {
        return new InputException(what + ", and this server takes " + Words.number(value()) + " at most. " + advice
                + ", or ask the administrator to raise " + key() + ".");
    }

    static Optional<String> lookUp(String key) {
        return Optional.ofNullable(System.getProperty(key))
                .or(() -> Optional.ofNullable(
                        System.getenv(key.toUpperCase(Locale.ROOT).replace('.', '_'))))
                .map(String::strip)
                .filter(text -> !text.isEmpty());
    }

    private long parse(String text) {
        if (!text.matches("[1-9]\\d{0,11}")) {
            throw new InputException("The server setting " + key() + " must be a whole number above 0, not " + text
                    + ". Tell the administrator.");
        }
        return Long.parseLong(text);
    }
}
