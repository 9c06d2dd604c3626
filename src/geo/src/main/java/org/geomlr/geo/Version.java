package org.geomlr.geo;

import java.util.Objects;

/** The version of geomlr that is running. */
public final class Version {
    private Version() {}

    public static String current() {
        return Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "unpackaged");
    }
}
