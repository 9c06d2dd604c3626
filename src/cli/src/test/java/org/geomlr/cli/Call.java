package org.geomlr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.geomlr.formats.Rasters;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.text.Json;

/** One call of the command line, in this JVM. */
public record Call(int exit, String out, String err) {
    /** Lists among the words are spread out. */
    public static Call of(Object... words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] args = Arrays.stream(words)
                .flatMap(word -> word instanceof List<?> list ? list.stream() : Stream.of(word))
                .map(Object::toString)
                .toArray(String[]::new);
        int exit = Main.run(new PrintWriter(out), new PrintWriter(err), args);
        return new Call(exit, out.toString(), err.toString());
    }

    /** A call that must succeed. */
    public static Call ok(Object... words) {
        Call call = of(words);
        assertThat(call.exit).as(call.err).isZero();
        return call;
    }

    /** The first band of a raster file. */
    public static float[] pixels(Path file) {
        try (RasterSource raster = Rasters.open(file)) {
            return raster.read(raster.grid().bounds(), new int[] {0})[0];
        }
    }

    /** A number from a JSON file's top level. */
    public static double figure(Path json, String key) throws IOException {
        return Json.read(Files.readString(json)).number(key);
    }
}
