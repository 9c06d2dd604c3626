package org.geomlr.cli.run;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.geomlr.engine.Workers;
import org.geomlr.engine.message.Message;
import org.geomlr.geo.Context;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options and the life cycle that all commands share. */
@Command(
        sortOptions = false,
        sortSynopsis = false,
        abbreviateSynopsis = true,
        descriptionHeading = "%n",
        parameterListHeading = "%n",
        separator = " ")
public abstract class JobCommand implements Callable<Integer> {
    private static final int LAST = 1000;

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--threads",
            order = LAST,
            paramLabel = "N",
            description = "The most workers to use (default: one a core).")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = {"-q", "--quiet"},
            order = LAST + 1,
            description = "Show no progress.")
    private boolean quiet;

    @Option(names = "--timings", order = LAST + 2, description = "Print the time spent in each stage.")
    private boolean timings;

    @Option(
            names = MessageFormat.FLAG,
            order = LAST + 3,
            paramLabel = "FORMAT",
            description = "text (default), or json: progress, notes and errors as one JSON object a line.")
    private MessageFormat messages = MessageFormat.TEXT;

    @Option(names = "--debug", order = LAST + 4, description = "Print a stack trace with an error.")
    private boolean debug;

    @Option(
            names = {"-h", "--help"},
            order = LAST + 5,
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    /** Every file that the command reads, none of which it may overwrite. */
    protected abstract List<Path> inputs();

    /** Does the work, staging outputs first so that a bad target is found at once. Returns the summary to print. */
    protected abstract String run(CommandRun run);

    @Override
    public final Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        Console console = messages.console(err, quiet);
        Timings stages = new Timings();
        try (CommandRun run = new CommandRun(
                Context.of(
                        new Workers(threads, new ConsoleProgress(console, stages, Thread.currentThread())),
                        console::notice),
                inputs(),
                out,
                console)) {
            String summary = run(run);
            List<Path> written = run.commit();
            console.result(summary, written, run.outputs(), run.classes());
            out.print(summary + run.advice());
            if (!written.isEmpty()) {
                out.println((summary.isEmpty() ? "" : "\n") + "Wrote "
                        + written.stream().map(Path::toString).collect(Collectors.joining(", ")));
            }
            if (timings) {
                out.print("\n" + stages.table());
            }
            return 0;
        } catch (RuntimeException | OutOfMemoryError failure) {
            if (Thread.currentThread().isInterrupted()) {
                console.error(Message.of("The job was cancelled."));
                return Failures.CANCELLED;
            }
            console.error(Failures.describe(failure));
            if (debug) {
                failure.printStackTrace(err);
            }
            return Failures.exitCode(failure);
        }
    }
}
