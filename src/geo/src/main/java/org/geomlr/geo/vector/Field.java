package org.geomlr.geo.vector;

/** An attribute of a layer. Its values are null or, by type, a {@code String}, {@code Long} or {@code Double}. */
public record Field(String name, Type type) {
    /** Dates, flags and the like count as text. */
    public enum Type {
        TEXT,
        INTEGER,
        REAL
    }

    /** A field of {@code String} values. */
    public static Field text(String name) {
        return new Field(name, Type.TEXT);
    }

    /** A field of {@code Long} values. */
    public static Field integer(String name) {
        return new Field(name, Type.INTEGER);
    }

    /** A field of {@code Double} values. */
    public static Field real(String name) {
        return new Field(name, Type.REAL);
    }
}
