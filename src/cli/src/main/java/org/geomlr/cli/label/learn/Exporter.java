package org.geomlr.cli.label.learn;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.geomlr.cli.options.MapOptions;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Workers;
import org.geomlr.formats.Rasters;
import org.geomlr.formats.output.OutputSet;
import org.geomlr.geo.Context;
import org.geomlr.geo.jobs.Classify;
import org.geomlr.geo.jobs.MapOutputs;
import org.geomlr.geo.jobs.MapResult;
import org.geomlr.geo.legend.Legend;

/** Runs the job of {@code classify} on the saved label file, in the background, one export at a time. */
public final class Exporter implements AutoCloseable {
    /** Where the latest export stands. */
    public sealed interface Status {}

    /** There has been none. */
    public record Idle() implements Status {}

    /** It is so far through one of its tasks. */
    public record Running(String task, double fraction) implements Status {}

    /** It has written its files, among them this report. */
    public record Done(List<Path> files, String summary, String report) implements Status {}

    /** It has written nothing. */
    public record Failed(String problem) implements Status {}

    private static final long REPORT_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    private final Project project;
    private final Runnable onChange;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(Daemons.named("geomlr-export"));
    private final Map<Path, FileTime> written = new ConcurrentHashMap<>();
    private volatile Status status = new Idle();
    private volatile long lastReport = System.nanoTime();

    public Exporter(Project project, Runnable onChange) {
        this.project = project;
        this.onChange = onChange;
    }

    public Status status() {
        return status;
    }

    /** The files that an export of this name would replace, other than those that this session wrote and nobody changed. */
    public List<Path> inTheWay(String name) {
        return ExportFiles.beside(project.labelFile(), name).all().stream()
                .filter(Files::exists)
                .filter(file -> !modified(file).equals(written.get(file)))
                .toList();
    }

    /** Returns at once. The export replaces any file of its names but an input. */
    public synchronized void start(String name) {
        if (status instanceof Running) {
            throw new InputException("An export is already running. Wait for it to finish.");
        }
        ExportFiles files = ExportFiles.beside(project.labelFile(), name);
        publish(new Running("Starting", 0));
        thread.execute(() -> {
            try {
                publish(export(files));
            } catch (RuntimeException | OutOfMemoryError failure) {
                publish(new Failed(Daemons.explain(failure)));
            }
        });
    }

    @Override
    public void close() {
        Daemons.stop(thread);
    }

    private Done export(ExportFiles files) {
        try (OutputSet outputs = new OutputSet(project.inputs())) {
            MapOutputs targets = MapOutputs.to(Rasters.target(outputs.stage(files.map())))
                    .withConfidence(Rasters.target(outputs.stage(files.confidence())))
                    .withReport();
            Consumer<Legend> styles = MapOptions.stageStyles(outputs, files.map());
            Consumer<String> model = outputs.stageText(files.model());
            Consumer<String> report = outputs.stageText(files.report());
            Context context = new Context(new Workers(project.threads(), this::report), notice -> {});
            MapResult result =
                    Classify.run(project.image(), project.savedLabels().get(), project.options(), targets, context);
            styles.accept(result.legend());
            model.accept(result.model().orElseThrow().toJson());
            report.accept(result.report().orElseThrow());
            outputs.commit().forEach(file -> written.put(file, modified(file)));
            return new Done(files.all(), result.summary(), result.report().orElseThrow());
        }
    }

    private void report(String task, double fraction) {
        if (thread.isShutdown()) {
            throw new CancellationException();
        }
        if (System.nanoTime() - lastReport > REPORT_NANOS) {
            lastReport = System.nanoTime();
            publish(new Running(task, fraction));
        }
    }

    private void publish(Status next) {
        status = next;
        onChange.run();
    }

    private static FileTime modified(Path file) {
        try {
            return Files.getLastModifiedTime(file);
        } catch (IOException e) {
            throw new UncheckedIOException(file + " cannot be read.", e);
        }
    }
}
