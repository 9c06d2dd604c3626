package org.geomlr.engine;

import org.geomlr.engine.message.Message;
import org.jspecify.annotations.Nullable;

/** Bad input or a bad call. The message stands alone: it names the cause, the file, feature or band, and what to do. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient @Nullable Message parts;

    /** With a message that can be shown to a user as it is. */
    public InputException(String message) {
        super(message);
        parts = null;
    }

    /** The same, with the failure that lay behind it. */
    public InputException(String message, Throwable cause) {
        super(message, cause);
        parts = null;
    }

    private InputException(Message message) {
        super(message.toString());
        parts = message;
    }

    /** From the pieces of {@link Message#of}, for an error that names a setting or a job. */
    @Internal
    public static InputException of(Object... pieces) {
        return new InputException(Message.of(pieces));
    }

    /** The same error, with what led to it. */
    @Internal
    public InputException causedBy(Throwable cause) {
        initCause(cause);
        return this;
    }

    /** The message as data. */
    @Internal
    public Message message() {
        return parts == null ? Message.of(String.valueOf(getMessage())) : parts;
    }
}
