package org.geomlr.formats;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.geomlr.formats.gdal.GdalProgram;

/** Files that GDAL makes, for tests that are skipped without it. */
public final class GdalFixtures {
    private GdalFixtures() {}

    public static void run(String program, Object... arguments) throws IOException {
        Optional<GdalProgram> found = GdalProgram.find(program);
        assumeTrue(found.isPresent(), program + " is not installed");
        found.orElseThrow()
                .run(
                        program + " fails",
                        Stream.of(arguments).map(Object::toString).toList());
    }

    /** @param options separated by spaces */
    public static Path translate(Path from, Path to, String options) throws IOException {
        run(
                "gdal_translate",
                Stream.concat(Stream.of(("-q " + options).strip().split(" +")), Stream.of(from, to))
                        .toArray());
        return to;
    }
}
