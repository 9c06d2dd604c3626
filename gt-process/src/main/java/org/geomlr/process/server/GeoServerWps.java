package org.geomlr.process.server;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.geotools.data.simple.SimpleFeatureCollection;

/** GeoServer's type for a result that has its own content type. */
public final class GeoServerWps {
    private static final String PACKAGE = "org.geoserver.wps.process.";
    private static final Optional<Class<?>> RAW_DATA = Host.type(PACKAGE + "RawData");

    /** Of a degree: a tenth of a millimetre. */
    private static final int EXACT_DECIMALS = 9;

    private GeoServerWps() {}

    public static boolean isPresent() {
        return RAW_DATA.isPresent();
    }

    /** The class of what {@link #document} returns. */
    public static Class<?> documentType() {
        return RAW_DATA.orElse(String.class);
    }

    /** A text that GeoServer serves as a file; elsewhere, the text itself. */
    public static Object document(String text, String mimeType, String extension) {
        return isPresent() ? file(text.getBytes(StandardCharsets.UTF_8), mimeType, extension) : text;
    }

    /** The GeoJSON that GeoServer would write, but without rounding to the server's number of decimals. */
    public static Object exactGeoJson(SimpleFeatureCollection features) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Host writer = Host.create("org.geotools.data.geojson.GeoJSONWriter", bytes);
        writer.call("setMaxDecimals", EXACT_DECIMALS);
        writer.require("writeFeatureCollection", features);
        writer.require("close");
        return file(bytes.toByteArray(), WpsRequest.GEOJSON, "json");
    }

    /** How many decimals of a degree the server's own GeoJSON has. */
    public static int decimals() {
        return Host.bean("geoServer")
                .call("getSettings")
                .call("getNumDecimals")
                .as(Integer.class)
                .orElse(EXACT_DECIMALS);
    }

    private static Object file(byte[] bytes, String mimeType, String extension) {
        return Host.create(PACKAGE + "ByteArrayRawData", bytes, mimeType, extension)
                .as(Object.class)
                .orElseThrow(() -> new LinkageError("This GeoServer's ByteArrayRawData is not as geomlr knows it."));
    }
}
