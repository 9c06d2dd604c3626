package org.geomlr.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.geomlr.geo.crs.Crs;

/** Runs the usual jobs once on a tiny scene, so that the launcher can archive the classes that they load. */
final class WarmUp {
    private static final int BRITISH_NATIONAL_GRID = 27700;

    private WarmUp() {}

    /** The one argument is an empty folder to work in. */
    public static void main(String[] args) {
        Path folder = Path.of(args[0]);
        String image = folder.resolve("simulated-image.tif").toString();
        String training = folder.resolve("simulated-training.gpkg").toString();
        String points = folder.resolve("points.shp").toString();
        String map = folder.resolve("map.tif").toString();
        String model = folder.resolve("model.json").toString();
        run("demo", "--size", "128", "-o", args[0]);
        run("train", image, "-t", training, "-o", model, "--method", "mlr");
        run("predict", image, "-m", model, "-o", map);
        run("sample", map, "-n", "60", "-o", points);
        run("classify", image, "-t", points, "-f", "map_code", "-o", map);
        // A system that only GeoTools' database knows.
        Crs.epsg(BRITISH_NATIONAL_GRID).geoTools();
        System.exit(0);
    }

    private static void run(String... call) {
        if (Main.run(
                        new PrintWriter(Writer.nullWriter()),
                        new PrintWriter(System.err, true, Charset.defaultCharset()),
                        call)
                != 0) {
            System.exit(1);
        }
    }
}
