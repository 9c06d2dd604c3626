package org.geomlr.engine;

/** Bad input or a bad call. The message stands alone: it names the cause, the file, feature or band, and what to do. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
