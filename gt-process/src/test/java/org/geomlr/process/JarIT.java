package org.geomlr.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** The one jar clashes with nothing in GeoServer, and links against GeoTools 33, 34 and 35. */
class JarIT {
    /** Packages and members that GeoTools 34 no longer has. */
    private static final Pattern GONE = Pattern.compile("(javax.media.jai|com.sun.media|it.geosolutions.jaiext"
            + "|org.jaitools|org.eclipse.imagen|USE_JAI_IMAGEREAD|javax.xml.bind|javax.servlet)");

    private static final Pattern NOT_RELOCATED = Pattern.compile("org/ejml|com/fasterxml|(?<!shaded/)libsvm/");

    private static Map<String, String> contents() throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (ZipFile jar = new ZipFile(System.getProperty("geomlr.jar"))) {
            for (ZipEntry entry :
                    jar.stream().filter(entry -> !entry.isDirectory()).toList()) {
                byte[] bytes = jar.getInputStream(entry).readAllBytes();
                contents.put(entry.getName(), new String(bytes, StandardCharsets.ISO_8859_1));
            }
        }
        return contents;
    }

    @Test
    void holdsOnlyOurOwnPackagesAndOneService() throws IOException {
        assertThat(contents().keySet())
                .filteredOn(name -> !name.startsWith("org/geomlr/") && !name.matches("META-INF/[^/]+"))
                .containsExactly("META-INF/services/org.geotools.process.ProcessFactory");
    }

    @Test
    void namesNoImagingTypeAndNoLibraryByItsOwnName() throws IOException {
        assertThat(contents().entrySet())
                .filteredOn(entry -> entry.getKey().endsWith(".class"))
                .filteredOn(entry -> GONE.matcher(entry.getValue()).find()
                        || NOT_RELOCATED.matcher(entry.getValue()).find())
                .map(Map.Entry::getKey)
                .isEmpty();
    }

    @Test
    void isAllOfGeomlrThatTheseTestsSee() throws IOException {
        for (String name : List.of("process/MlrProcessFactory", "geo/Context", "engine/Workers")) {
            assertThat(Collections.list(getClass().getClassLoader().getResources("org/geomlr/" + name + ".class")))
                    .singleElement()
                    .asString()
                    .contains("-geoserver.jar");
        }
    }
}
