package org.geomlr.cli.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.geomlr.cli.demo.SimulatedScene;
import org.geomlr.cli.options.MapOptions;
import org.geomlr.cli.run.CommandRun;
import org.geomlr.cli.run.JobCommand;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Workers;
import org.geomlr.formats.Rasters;
import org.geomlr.geo.jobs.Classify;
import org.geomlr.geo.jobs.MapOutputs;
import org.geomlr.geo.jobs.MapResult;
import org.geomlr.geo.jobs.TrainOptions;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.picture.Picture;
import org.geomlr.geo.picture.Quicklooks;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.scene.Scene;
import org.geomlr.geo.vector.Layer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code geomlr demo}. */
@Command(
        customSynopsis = "geomlr demo [-o DIR]",
        description = "Simulate a scene, classify it, score the map, and write a picture and a report.")
public final class DemoCommand extends JobCommand {
    private static final int MIN_SIDE = 128;
    private static final int MAX_SIDE = 2048;
    private static final int[] TRUE_COLOUR = {2, 1, 0};
    private static final int GAP = 12;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "The folder to write in (default: geomlr-demo).")
    private Path folder = Path.of("geomlr-demo");

    @Option(
            names = "--size",
            paramLabel = "PIXELS",
            description = "The scene's height, from 128 to 2048 (default: 320). It is a quarter wider.")
    private int size = 320;

    @Override
    protected List<Path> inputs() {
        return List.of();
    }

    @Override
    protected String run(CommandRun run) {
        if (size < MIN_SIDE || size > MAX_SIDE) {
            throw new InputException(
                    "The size must be from " + MIN_SIDE + " to " + MAX_SIDE + " pixels, not " + size + ".");
        }
        makeFolder();
        SimulatedScene scene = new SimulatedScene(size * 5 / 4, size);
        RasterSource image = save(scene.image(file("image.tif").toString()), run);
        RasterSource truth = save(scene.truth(file("truth.tif").toString()), run);
        Labels training = save(scene.training(file("training.gpkg").toString()), run);
        Labels validation = save(scene.validation(file("validation.gpkg").toString()), run);

        Path map = run.outputs().stage(file("map.tif"));
        MapOutputs outputs = MapOutputs.to(Rasters.target(map))
                .withValidation(validation, null)
                .withReport();
        MapResult result = Classify.run(image, training, TrainOptions.DEFAULTS, outputs, run.context());
        MapOptions.stageStyles(run.outputs(), file("map.tif")).accept(result.legend());
        result.report().ifPresent(run.textTarget(file("report.html")));

        Workers workers = run.context().workers();
        List<Picture> pictures = List.of(
                Quicklooks.image(new Scene(image, TRUE_COLOUR), TRUE_COLOUR, workers),
                Quicklooks.map(run.raster(map), result.legend(), workers),
                Quicklooks.map(truth, truth.legend(), workers));
        run.outputs()
                .stageBytes(file("result.png"))
                .accept(Picture.sideBySide(pictures, GAP).png());
        return "This scene is simulated.\n\n" + result.summary() + "\nOpen " + file("report.html") + ", or "
                + file("result.png")
                + " for the image, the map and the truth. To make the map yourself:\n  geomlr classify " + image.name()
                + " -t " + training.name() + " -o map.tif\n";
    }

    /** The prefix also keeps the demo from replacing a user's own image.tif or map.tif. */
    private Path file(String name) {
        return folder.resolve("simulated-" + name);
    }

    private void makeFolder() {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new InputException("The folder " + folder + " cannot be made. Choose another with -o.", e);
        }
    }

    private static RasterSource save(RasterSource raster, CommandRun run) {
        raster.writeTo(run.rasterTarget(Path.of(raster.name())));
        return raster;
    }

    private static Labels save(Layer layer, CommandRun run) {
        layer.writeTo(run.vectorTarget(Path.of(layer.schema().name())));
        return Labels.of(layer, "class");
    }
}
