package org.geomlr.process.server;

import java.util.OptionalInt;

/** The settings of the WMS that bear on a rendering transformation. */
public final class GeoServerWms {
    private GeoServerWms() {}

    /** The maximum rendering time, which GeoServer itself does not apply to a transformation. */
    public static OptionalInt seconds() {
        return Host.bean("wms").call("getMaxRenderingTime").as(Integer.class).stream()
                .mapToInt(Integer::intValue)
                .filter(seconds -> seconds > 0)
                .findFirst();
    }
}
