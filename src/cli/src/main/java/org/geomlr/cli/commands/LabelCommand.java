package org.geomlr.cli.commands;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.geomlr.cli.label.Browser;
import org.geomlr.cli.label.LabelApi;
import org.geomlr.cli.label.http.LocalServer;
import org.geomlr.cli.label.learn.Project;
import org.geomlr.cli.label.store.LabelBook;
import org.geomlr.cli.label.store.LabelFiles;
import org.geomlr.cli.options.ImageArguments;
import org.geomlr.cli.options.LabelOptions;
import org.geomlr.cli.options.MethodOptions;
import org.geomlr.cli.run.CommandRun;
import org.geomlr.cli.run.JobCommand;
import org.geomlr.geo.Context;
import org.geomlr.geo.jobs.TrainOptions;
import org.geomlr.geo.jobs.Trainer;
import org.geomlr.geo.raster.RasterSource;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code geomlr label}. */
@Command(
        customSynopsis = "geomlr label IMAGE... -t LABELS [-f FIELD] [--port N] [OPTIONS]",
        description = "Label in the browser, while the map improves with every click.")
public final class LabelCommand extends JobCommand {
    @Mixin
    private final ImageArguments images = new ImageArguments();

    @Option(
            names = {"-t", "--training"},
            required = true,
            paramLabel = "LABELS",
            description = "A GeoPackage to create or continue. Any other label file is copied, and stays as it is.")
    private Path labels;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port on this machine (default: " + LocalServer.USUAL_PORT + ", or else a free one).")
    private @Nullable Integer port;

    @Option(names = "--no-browser", description = "Only print the page's address.")
    private boolean noBrowser;

    @Mixin
    private final LabelOptions reading = new LabelOptions();

    @Mixin
    private final MethodOptions method = new MethodOptions();

    @Override
    protected List<Path> inputs() {
        return Stream.of(images.inputs(), List.of(labels), reading.inputs())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    protected String run(CommandRun run) {
        TrainOptions options = method.options();
        Context context = run.context();
        // The port first and the labels last, so that a call that fails does so early and leaves no file.
        try (LocalServer server = port == null ? LocalServer.anywhere() : LocalServer.on(port)) {
            RasterSource image = images.open(run);
            Trainer trainer = new Trainer(image, options, context);
            LabelFiles files = new LabelFiles(
                    image.grid(), reading.field(), reading.layerName(), paths -> reading.read(paths, run), context);
            LabelBook book = files.open(labels);
            try (LabelApi api = new LabelApi(project(run, image, book, options), trainer, book, context.notices())) {
                server.serve(api::answer);
                announce(run.out(), server.address(), book.file());
                run.pageIsUp(server.address(), book.file());
                awaitStop();
            }
        }
        return "";
    }

    private Project project(CommandRun run, RasterSource image, LabelBook book, TrainOptions options) {
        return new Project(
                image,
                book.file(),
                () -> book.read().forTraining(),
                options,
                Stream.concat(inputs().stream(), Stream.of(book.file())).toList(),
                run.context().workers().threads());
    }

    private void announce(PrintWriter out, String address, Path file) {
        out.println("Label at " + address);
        out.println("Each label is saved to " + file + " as you make it. Stop with Ctrl+C.");
        out.flush();
        if (!noBrowser) {
            Browser.open(address);
        }
    }

    /** Ctrl+C ends the program; a caller in Java interrupts the thread. */
    private static void awaitStop() {
        try {
            new CountDownLatch(1).await();
        } catch (InterruptedException stop) {
            // The flag stays clear, so that closing can wait for the background threads.
        }
    }
}
