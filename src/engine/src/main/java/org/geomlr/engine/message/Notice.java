package org.geomlr.engine.message;

/** What a job tells its user on the way. */
public record Notice(Level level, Message message) {
    /** How much a notice asks of its reader. */
    public enum Level {
        /** The job adjusted something, and is sure that this was right. */
        NOTE,
        /** The result may be wrong. The message names what settles it. */
        WARNING
    }

    /** From the pieces of {@link Message#of}. */
    public static Notice note(Object... pieces) {
        return new Notice(Level.NOTE, Message.of(pieces));
    }

    /** From the pieces of {@link Message#of}. */
    public static Notice warning(Object... pieces) {
        return new Notice(Level.WARNING, Message.of(pieces));
    }

    /** The message as the command line spells it. */
    @Override
    public String toString() {
        return message.toString();
    }
}
