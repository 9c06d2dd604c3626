package org.geomlr.cli.options;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.geomlr.cli.run.CommandRun;
import org.geomlr.engine.InputException;
import org.geomlr.engine.message.Message;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.raster.RasterSource;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** An image and its training labels. */
public final class TrainingInputs {
    @Mixin
    private final ImageArguments images = new ImageArguments();

    @Option(
            names = {"-t", "--training"},
            paramLabel = "LABELS",
            parameterConsumer = LabelPaths.class,
            description =
                    "Polygons, lines or points (shapefile, GeoPackage, GeoJSON, KML, CSV, .xlsx) or a raster of classes or colours. May be repeated.")
    private List<Path> training = List.of();

    @Option(
            names = "--group",
            paramLabel = "FIELD",
            description =
                    "Labels that share this attribute are left out together (default: tight clusters of points; or none).")
    private @Nullable String group;

    @Mixin
    private final LabelOptions reading = new LabelOptions();

    public boolean isGiven() {
        return !training.isEmpty();
    }

    public List<Path> inputs() {
        return Stream.of(images.inputs(), training, reading.inputs())
                .flatMap(List::stream)
                .toList();
    }

    public RasterSource image(CommandRun run) {
        return images.open(run);
    }

    /** Refuses a call with no labels. The parser cannot, since suggest does without them. */
    public Labels labels(CommandRun run) {
        if (!isGiven()) {
            throw InputException.of("No labels were given. Name them with ", Message.setting("training"), ".");
        }
        return reading.read(training, run).withGroup(group);
    }

    public LabelOptions reading() {
        return reading;
    }
}
