package org.geomlr.cli.run;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.geomlr.formats.Rasters;
import org.geomlr.formats.Sources;
import org.geomlr.formats.Vectors;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.output.OutputSet;
import org.geomlr.geo.Context;
import org.geomlr.geo.compose.ImageOptions;
import org.geomlr.geo.compose.ImageSource;
import org.geomlr.geo.compose.Images;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.model.Model;
import org.geomlr.geo.raster.BandStack;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.RasterTarget;
import org.geomlr.geo.vector.VectorTarget;
import org.jspecify.annotations.Nullable;

/** One run of a command: its context, the rasters that it has open, and the outputs that it is writing. */
public final class CommandRun implements AutoCloseable {
    private final Context context;
    private final OutputSet outputs;
    private final PrintWriter out;
    private final Console console;
    private final List<RasterSource> open = new ArrayList<>();
    private Supplier<Legend> classes = () -> Legend.EMPTY;
    private Supplier<String> advice = () -> "";

    CommandRun(Context context, List<Path> inputs, PrintWriter out, Console console) {
        this.context = context;
        this.outputs = new OutputSet(inputs);
        this.out = out;
        this.console = console;
    }

    public Context context() {
        return context;
    }

    public OutputSet outputs() {
        return outputs;
    }

    /** Standard output, for what cannot wait for the summary. */
    public PrintWriter out() {
        return out;
    }

    /** Opens a raster until the run ends. */
    public RasterSource raster(Path file) {
        RasterSource raster = context.workers()
                .timed("opening files", () -> Sources.raster(Location.of(file), context, outputs::protect));
        open.add(raster);
        return raster;
    }

    /** Opens what the arguments name as one image, until the run ends. */
    public RasterSource image(List<Location> arguments, @Nullable Model model, ImageOptions options) {
        List<ImageSource> sources =
                context.workers().timed("opening files", () -> Sources.at(arguments, model, context, outputs::protect));
        try {
            RasterSource image = Images.compose(sources, options, context);
            open.add(image);
            return image;
        } catch (RuntimeException e) {
            sources.forEach(ImageSource::close);
            throw e;
        }
    }

    /** Opens files on one grid as the bands of one image. */
    public RasterSource image(List<Path> files) {
        return BandStack.of(files.stream().map(this::raster).toList());
    }

    public RasterTarget rasterTarget(Path file) {
        return Rasters.target(outputs.stage(file));
    }

    public VectorTarget vectorTarget(Path file) {
        return Vectors.target(outputs.stage(file));
    }

    /** Takes the text of an optional output; ignores it if there is no file. */
    public Consumer<String> textTarget(@Nullable Path file) {
        return file == null ? text -> {} : outputs.stageText(file);
    }

    /** The classes that the outputs speak of. They are computed only for a program that reads the messages. */
    public void classes(Supplier<Legend> legend) {
        classes = legend;
    }

    Supplier<Legend> classes() {
        return classes;
    }

    /** What to type next. It follows the printed summary, and is no part of the summary that a program gets. */
    public void advise(Path output, UnaryOperator<String> sentence) {
        // Only the commit settles which layer of a GeoPackage the output becomes.
        advice = () -> "\n"
                + sentence.apply(output
                        + outputs.layerOf(output).map(layer -> ":" + layer).orElse("")) + "\n";
    }

    String advice() {
        return advice.get();
    }

    /** Tells a program that reads the messages where the labelling page is. */
    public void pageIsUp(String address, Path file) {
        console.page(address, file);
    }

    List<Path> commit() {
        List<Path> written = outputs.commit();
        outputs.notices().forEach(context::notice);
        return written;
    }

    @Override
    public void close() {
        try (outputs) {
            open.forEach(RasterSource::close);
        }
    }
}
