package org.geomlr.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.Raster;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.gce.geotiff.GeoTiffReader;
import org.geotools.geometry.jts.JTS;
import org.geotools.process.Processors;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;

/** The simulated scene of test-data as GeoTools reads it, and the means to run processes on it. */
final class Fixtures {
    static final Path ROOT = Path.of(System.getProperty("geomlr.root"));
    static final Path IMAGE = ROOT.resolve("test-data/simulated-image.tif");
    static final Path TRUTH = ROOT.resolve("test-data/simulated-truth.tif");

    private Fixtures() {}

    static Map<String, Object> run(String process, Map<String, Object> inputs) {
        return run(process, inputs, null);
    }

    static Map<String, Object> run(String process, Map<String, Object> inputs, ProgressListener listener) {
        return Processors.createProcess(new NameImpl("mlr", process)).execute(inputs, listener);
    }

    /** The image and its labels, and then keys and values in turn. */
    static Map<String, Object> training(Object... more) {
        return with(Map.of("data", read(IMAGE), "training", points(3)), more);
    }

    static Map<String, Object> with(Map<String, Object> given, Object... more) {
        Map<String, Object> inputs = new HashMap<>(given);
        for (int i = 0; i < more.length; i += 2) {
            inputs.put((String) more[i], more[i + 1]);
        }
        return inputs;
    }

    static GridCoverage2D read(Path file) {
        try {
            GeoTiffReader reader = new GeoTiffReader(file.toFile());
            GridCoverage2D coverage = reader.read(null);
            reader.dispose();
            return coverage;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static float[] pixels(Object coverage) {
        Raster all = ((GridCoverage2D) coverage).getRenderedImage().getData();
        return all.getPixels(all.getMinX(), all.getMinY(), all.getWidth(), all.getHeight(), (float[]) null);
    }

    static List<SimpleFeature> list(Object features) {
        return DataUtilities.list((SimpleFeatureCollection) features);
    }

    /** The true class at the centres of a lattice of pixels that starts at {@code first}, in longitude and latitude. */
    static SimpleFeatureCollection points(int first) {
        return points(first, DefaultGeographicCRS.WGS84);
    }

    static SimpleFeatureCollection points(int first, CoordinateReferenceSystem system) {
        GridCoverage2D truth = read(TRUTH);
        Raster classes = truth.getRenderedImage().getData();
        SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder();
        builder.setName("points");
        builder.add("geom", Point.class, system);
        builder.add("class", String.class);
        ListFeatureCollection points = new ListFeatureCollection(builder.buildFeatureType());
        for (int y = first; y < classes.getHeight(); y += 11) {
            for (int x = first; x < classes.getWidth(); x += 11) {
                Object[] values = {centre(truth, x, y, system), "type " + classes.getSample(x, y, 0)};
                points.add(SimpleFeatureBuilder.build(points.getSchema(), values, "points." + points.size()));
            }
        }
        return points;
    }

    private static Geometry centre(GridCoverage2D image, int x, int y, CoordinateReferenceSystem system) {
        try {
            Point pixel = new GeometryFactory().createPoint(new Coordinate(x, y));
            return JTS.transform(
                    JTS.transform(pixel, image.getGridGeometry().getGridToCRS2D()),
                    CRS.findMathTransform(image.getCoordinateReferenceSystem(), system));
        } catch (FactoryException | TransformException e) {
            throw new IllegalStateException(e);
        }
    }

    static String geoJson(SimpleFeatureCollection points) {
        return list(points).stream()
                .map(point -> """
                        {"type": "Feature", "properties": {"class": "%s"},
                         "geometry": {"type": "Point", "coordinates": [%s, %s]}}""".formatted(
                                point.getAttribute("class"),
                                ((Point) point.getDefaultGeometry()).getX(),
                                ((Point) point.getDefaultGeometry()).getY()))
                .collect(Collectors.joining(",\n", "{\"type\": \"FeatureCollection\", \"features\": [\n", "]}"));
    }

    /** Runs the built command line in a folder, and returns what it printed. */
    static String commandLine(Path folder, String arguments) throws IOException, InterruptedException {
        Path build = ROOT.resolve("gt-process").relativize(Path.of(System.getProperty("geomlr.build")));
        Path jars = ROOT.resolve("src/cli").resolve(build).resolve("app/lib");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(
                List.of(java, "--add-modules", "jdk.incubator.vector", "-cp", jars + "/*", "org.geomlr.cli.Main"));
        command.addAll(List.of(arguments.split(" ")));
        return execute(folder, command);
    }

    /** Runs a program in a folder, and returns what it printed. */
    static String execute(Path folder, List<String> command) throws IOException, InterruptedException {
        Process program = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String printed = new String(program.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(program.waitFor()).as(printed).isZero();
        return printed;
    }
}
