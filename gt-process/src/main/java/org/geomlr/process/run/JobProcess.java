package org.geomlr.process.run;

import java.io.UncheckedIOException;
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
import org.geomlr.engine.message.Notice;
import org.geomlr.geo.Context;
import org.geomlr.process.server.Leftovers;
import org.geomlr.process.server.MemoryShare;
import org.geomlr.process.server.Setting;
import org.geomlr.process.server.WpsRequest;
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

    /** Whether a process that starts in this thread works for another process, and not for the response. */
    private static final ThreadLocal<Boolean> CHAINING = ThreadLocal.withInitial(() -> false);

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

    /** Waits until the request may work. */
    protected Turn turn(Progress progress) {
        return new Turn(Setting.THREADS.intValue(), progress, () -> {});
    }

    /** Called in the request's thread when it ends, however it ends. */
    protected void ended() {}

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
        List<WpsRequest.Asked> asked = WpsRequest.current().askedOf(identifier());
        return byKey(outputs().stream().map(output -> output.parameter(asked)));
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
                "The results to make, with commas between: " + Results.keys(outputs())
                        + ". By default, those that the response asks for, or all.");
    }

    @Override
    public final Map<String, Object> execute(Map<String, Object> request, @Nullable ProgressListener given) {
        ProgressListener listener = given == null ? new NullProgressListener() : given;
        ListenerProgress progress = new ListenerProgress(listener);
        Map<String, Object> results = Map.of();
        WpsRequest wps = WpsRequest.current();
        List<WpsRequest.Asked> asked = CHAINING.get() ? List.of() : wps.askedOf(identifier());
        Map<String, Object> inputs = resolved(request);
        // A failure carries no cause, as GeoServer would append the cause's text to ours.
        try {
            results = execute(new Arguments(allInputs(), inputs), wps, asked, progress, listener);
            return results;
        } catch (CancellationException e) {
            throw progress.cancellation();
        } catch (InputException e) {
            throw failure(e.message().spell(InputSpelling.INSTANCE), e);
        } catch (UncheckedIOException e) {
            throw failure(String.valueOf(e.getMessage()), e);
        } catch (OutOfMemoryError e) {
            throw new ProcessException("The server ran out of memory. Give a smaller image or fewer classes, or ask"
                    + " the administrator for a larger heap or a lower " + Setting.MEMORY_MB.key() + ".");
        } finally {
            ended();
            Leftovers.free(inputs, results, listener);
        }
    }

    /** GeoServer runs a chained process when its result is first looked at, in this thread. */
    private static Map<String, Object> resolved(Map<String, Object> request) {
        boolean chaining = CHAINING.get();
        CHAINING.set(true);
        try {
            return new HashMap<>(request);
        } finally {
            if (!chaining) {
                CHAINING.remove();
            }
        }
    }

    private ProcessException failure(String message, Exception cause) {
        Logging.getLogger(JobProcess.class).log(Level.FINE, identifier() + " failed", cause);
        return new ProcessException(Wording.ofFailure(message));
    }

    private String identifier() {
        return "mlr:" + name;
    }

    private Map<String, Object> execute(
            Arguments arguments,
            WpsRequest wps,
            List<WpsRequest.Asked> asked,
            Progress progress,
            ProgressListener listener) {
        listener.started();
        List<GridCoverage2D> coverages = arguments.coverages();
        try (Results results = new Results(outputs(), arguments.orNull(selection()), asked, coverages.get(0));
                Turn turn = turn(progress);
                MemoryShare share = admit(coverages, turn)) {
            Context context = Context.of(
                    new Workers(share.threads(), turn.progress(), share), InputSpelling.INSTANCE, notice -> {});
            Run run = new Run(arguments, results, wps, context);
            String summary = run(run);
            results.warnOfRounding(context);
            List<String> warnings = run.told(Notice.Level.WARNING);
            warnings.forEach(warning -> listener.warningOccurred(identifier(), "", warning));
            wps.warn(warnings);
            results.text(Output.SUMMARY, () -> run.summary(summary));
            progress.report("Finishing", 1);
            listener.complete();
            return results.handOver();
        }
    }

    private static MemoryShare admit(List<GridCoverage2D> coverages, Turn turn) {
        return MemoryShare.take(
                coverages.stream().map(GridCoverage2D::getRenderedImage).toList(),
                turn.threads(),
                () -> turn.progress().report("Waiting for other jobs to free memory", 0));
    }
}
