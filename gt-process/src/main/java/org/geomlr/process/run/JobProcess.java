package org.geomlr.process.run;

import java.awt.image.RenderedImage;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Progress;
import org.geomlr.engine.Workers;
import org.geomlr.geo.Context;
import org.geomlr.geo.text.Words;
import org.geomlr.process.server.Leftovers;
import org.geomlr.process.server.MemoryShare;
import org.geomlr.process.server.Setting;
import org.geotools.api.data.Parameter;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.util.NullProgressListener;
import org.geotools.process.Process;
import org.geotools.process.ProcessException;
import org.geotools.util.logging.Logging;
import org.jspecify.annotations.Nullable;

/** A process that runs one job. It holds no state, so any number of requests may share it. */
public abstract class JobProcess implements Process {
    /** The key of every process's main raster. */
    public static final String DATA = "data";

    private static final String OUTPUTS = "outputs";

    private final String name;
    private final String title;
    private final String description;

    protected JobProcess(String name, String title, String description) {
        this.name = name;
        this.title = title;
        this.description = description;
    }

    /** The first is the coverage {@link #DATA}. */
    protected abstract List<Input<?>> inputs();

    /** The main result comes first. */
    protected abstract List<Output> outputs();

    /** Runs the job, and returns its summary. */
    protected abstract String run(Run run);

    /** The limit on the size of each raster. */
    protected Setting pixelLimit() {
        return Setting.MAX_PIXELS;
    }

    /** Called while other requests hold the server's memory. It may give up by throwing. */
    protected void waited(Duration time) {}

    /** What to work on in place of the coverage that was given as {@link #DATA}. */
    protected GridCoverage2D data(GridCoverage2D given, Arguments arguments) {
        return given;
    }

    public final String name() {
        return name;
    }

    public final String title() {
        return title;
    }

    public final String description() {
        return description;
    }

    public final Map<String, Parameter<?>> parameterInfo() {
        return byKey(allInputs().stream().map(Input::parameter));
    }

    public final Map<String, Parameter<?>> resultInfo() {
        return byKey(outputs().stream().map(Output::parameter));
    }

    private static Map<String, Parameter<?>> byKey(Stream<Parameter<?>> parameters) {
        Map<String, Parameter<?>> info = new LinkedHashMap<>();
        parameters.forEach(parameter -> info.put(parameter.key, parameter));
        return info;
    }

    private List<Input<?>> allInputs() {
        return outputs().size() == 1
                ? inputs()
                : Stream.concat(inputs().stream(), Stream.of(selection())).toList();
    }

    private Input<String> selection() {
        return Input.text(
                OUTPUTS,
                "Results to make",
                "The results to make, in order and with commas between: " + Results.keys(outputs())
                        + ". A raw response is the first of them. By default, all.");
    }

    @Override
    public final Map<String, Object> execute(Map<String, Object> request, @Nullable ProgressListener given) {
        ProgressListener listener = given == null ? new NullProgressListener() : given;
        ListenerProgress progress = new ListenerProgress(listener);
        Map<String, Object> results = Map.of();
        Map<String, Object> inputs = new HashMap<>(request);
        // A failure carries no cause, as GeoServer would append the cause's text to ours.
        try {
            Arguments asked = new Arguments(allInputs(), request);
            GridCoverage2D image = asked.coverages().get(0);
            GridCoverage2D data = data(image, asked);
            if (!data.equals(image)) {
                inputs.put(DATA, data);
                Leftovers.free(Map.of(DATA, image), Map.of(), listener);
            }
            results = execute(new Arguments(allInputs(), inputs), progress, listener);
            return results;
        } catch (CancellationException e) {
            throw progress.cancellation();
        } catch (InputException | UncheckedIOException e) {
            Logging.getLogger(JobProcess.class).log(Level.FINE, "mlr:" + name + " failed", e);
            throw new ProcessException(Wording.ofFailure(String.valueOf(e.getMessage())));
        } catch (OutOfMemoryError e) {
            throw new ProcessException("The server ran out of memory. Give a smaller image or fewer classes, or ask"
                    + " the administrator for a larger heap or a lower " + Setting.MEMORY_MB.key() + ".");
        } finally {
            Leftovers.free(inputs, results, listener);
        }
    }

    private Map<String, Object> execute(Arguments arguments, Progress progress, ProgressListener listener) {
        listener.started();
        List<GridCoverage2D> coverages = arguments.coverages();
        try (Results results = new Results(outputs(), arguments.orNull(selection()), coverages.get(0));
                MemoryShare share = admit(coverages, progress)) {
            Context context = new Context(new Workers(share.threads(), progress), notice -> {});
            Run run = new Run(arguments, results, context);
            String summary = run(run);
            results.text(Output.SUMMARY, () -> run.summary(summary));
            progress.report("Finishing", 1);
            listener.complete();
            return results.handOver();
        }
    }

    private MemoryShare admit(List<GridCoverage2D> coverages, Progress progress) {
        List<RenderedImage> images =
                coverages.stream().map(GridCoverage2D::getRenderedImage).toList();
        for (RenderedImage image : images) {
            long pixels = (long) image.getWidth() * image.getHeight();
            pixelLimit().require(pixels, "The raster has " + Words.count(pixels, "pixel"), "Give a smaller part");
        }
        long start = System.nanoTime();
        return MemoryShare.take(images, () -> {
            progress.report("Waiting for other jobs to free memory", 0);
            waited(Duration.ofNanos(System.nanoTime() - start));
        });
    }
}
