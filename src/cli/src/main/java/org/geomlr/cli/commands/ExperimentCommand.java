package org.geomlr.cli.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.geomlr.cli.options.ImageArguments;
import org.geomlr.cli.options.LabelOptions;
import org.geomlr.cli.options.LearningOptions;
import org.geomlr.cli.options.SpatialOptions;
import org.geomlr.cli.run.CommandRun;
import org.geomlr.cli.run.JobCommand;
import org.geomlr.engine.InputException;
import org.geomlr.engine.experiment.ComparedMethod;
import org.geomlr.engine.experiment.Protocol;
import org.geomlr.engine.experiment.Ranking;
import org.geomlr.engine.experiment.Split;
import org.geomlr.engine.methods.Methods;
import org.geomlr.engine.settings.Criterion;
import org.geomlr.engine.settings.Learning;
import org.geomlr.engine.settings.Method;
import org.geomlr.geo.experiment.Experiment;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code geomlr experiment}. */
@Command(
        customSynopsis = "geomlr experiment IMAGE... -r REFERENCE [-f FIELD] [--method LIST] [OPTIONS]",
        description = "Compare methods over many random draws of labels from a reference.")
public final class ExperimentCommand extends JobCommand {
    private static final int DEFAULT_BATCH = 10;

    @Mixin
    private final ImageArguments images = new ImageArguments();

    @Option(
            names = {"-r", "--reference"},
            required = true,
            paramLabel = "REFERENCE",
            description = "The true classes, to draw labels from and to test on: a vector file or a raster.")
    private List<Path> reference;

    @Mixin
    private final LabelOptions reading = new LabelOptions();

    @Option(
            names = "--method",
            split = ",",
            paramLabel = "NAME",
            description = "One or several of auto (default), mlr, graph, subspace, soft, em, self, svm and svm-self.")
    private @Nullable List<Method> methods;

    @Option(names = "--per-class", paramLabel = "N", description = "Labels of each class in a run (default: 10).")
    private int perClass = 10;

    @Option(names = "--runs", paramLabel = "N", description = "How many draws (default: 10).")
    private int runs = 10;

    @Option(
            names = "--split",
            paramLabel = "KIND",
            description = "Test on all other pixels (default), as the papers do, or on other fields.")
    private Split split = Split.PIXELS;

    @Option(
            names = "--active",
            paramLabel = "TOTAL",
            description = "Ask the reference for more labels, round by round, until there are so many.")
    private @Nullable Integer active;

    @Option(names = "--batch", paramLabel = "N", description = "Labels asked for in a round (default: 10).")
    private @Nullable Integer batch;

    @Option(
            names = "--query",
            split = ",",
            paramLabel = "NAME",
            description = "One or several criteria to ask by (default: that of --criterion, or as suggest does).")
    private @Nullable List<Criterion> queries;

    @Option(
            names = "--ranking",
            split = ",",
            paramLabel = "NAME",
            description = "What the criteria rank: marginals (default), spectral, or both.")
    private @Nullable List<Ranking> rankings;

    @Option(names = "--optimal", description = "Give recruited pixels their true labels, where the reference has them.")
    private boolean optimal;

    @Option(names = "--json", paramLabel = "F.json", description = "Write the figures as JSON.")
    private @Nullable Path json;

    @Option(names = "--report", paramLabel = "F.html", description = "Write a page with learning curves and maps.")
    private @Nullable Path report;

    @Mixin
    private final LearningOptions learning = new LearningOptions();

    @Mixin
    private final SpatialOptions spatial = new SpatialOptions();

    @Override
    protected List<Path> inputs() {
        return Stream.of(images.inputs(), reference, reading.inputs())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    protected String run(CommandRun run) {
        Protocol protocol = protocol();
        List<ComparedMethod> comparedMethods = distinct(methods, Learning.DEFAULTS.method()).stream()
                .flatMap(method -> comparedMethods(learning.learning(method)).stream())
                .toList();
        Consumer<String> figures = run.textTarget(json);
        Consumer<String> page = run.textTarget(report);
        Experiment experiment = Experiment.run(
                images.open(run),
                learning.bands(),
                reading.read(reference, run),
                protocol,
                comparedMethods,
                run.context());
        figures.accept(experiment.toJson());
        if (report != null) {
            page.accept(experiment.report(run.context()));
        }
        return experiment.summary();
    }

    private Protocol protocol() {
        if (active == null && (batch != null || queries != null || rankings != null)) {
            throw new InputException("--batch, --query and --ranking belong to active learning. Add --active TOTAL.");
        }
        return new Protocol(
                perClass,
                runs,
                split,
                learning.learning(Learning.DEFAULTS.method()).seed(),
                spatial.smoothing(),
                Objects.requireNonNullElse(active, 0),
                Objects.requireNonNullElse(batch, DEFAULT_BATCH),
                optimal,
                json != null || report != null);
    }

    private List<ComparedMethod> comparedMethods(Learning settings) {
        return active == null || active == 0
                ? List.of(ComparedMethod.passive(settings))
                : ComparedMethod.active(
                        settings,
                        distinct(queries, Methods.queryCriterion(settings)),
                        distinct(rankings, Ranking.MARGINALS));
    }

    private static <T> List<T> distinct(@Nullable List<T> given, T fallback) {
        return given == null || given.isEmpty()
                ? List.of(fallback)
                : given.stream().distinct().toList();
    }
}
