package org.geomlr.process.server;

import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** GeoServer's type for a result that has its own content type. It is found by name, so that the jar runs without it. */
public final class GeoServerWps {
    private static final String PACKAGE = "org.geoserver.wps.process.";
    private static final Optional<Class<?>> RAW_DATA = find("RawData");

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
        if (!isPresent()) {
            return text;
        }
        try {
            return find("ByteArrayRawData")
                    .orElseThrow(ClassNotFoundException::new)
                    .getConstructor(byte[].class, String.class, String.class)
                    .newInstance(text.getBytes(StandardCharsets.UTF_8), mimeType, extension);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("This GeoServer's ByteArrayRawData is not as geomlr knows it.", e);
        }
    }

    private static Optional<Class<?>> find(String name) {
        try {
            return Optional.of(Class.forName(PACKAGE + name));
        } catch (ClassNotFoundException e) {
            return Optional.empty();
        }
    }
}
