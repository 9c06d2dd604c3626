package org.geomlr.geo;

import java.util.Objects;

/** The version of geomlr that is running. */
public final class Version {
    private Version() {}

    /** Such as {@code 0.1.0}; {@code unpackaged} where the classes do not come from a jar. */
    public static String current() {
        return Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "unpackaged");
    }
}
