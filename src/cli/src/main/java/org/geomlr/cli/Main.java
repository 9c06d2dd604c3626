package org.geomlr.cli;

import java.io.File;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.geomlr.cli.commands.AssessCommand;
import org.geomlr.cli.commands.ClassifyCommand;
import org.geomlr.cli.commands.DemoCommand;
import org.geomlr.cli.commands.ExperimentCommand;
import org.geomlr.cli.commands.InfoCommand;
import org.geomlr.cli.commands.LabelCommand;
import org.geomlr.cli.commands.PredictCommand;
import org.geomlr.cli.commands.SampleCommand;
import org.geomlr.cli.commands.SegmentCommand;
import org.geomlr.cli.commands.SuggestCommand;
import org.geomlr.cli.commands.TrainCommand;
import org.geomlr.cli.run.Failures;
import org.geomlr.cli.run.MessageFormat;
import org.geomlr.cli.run.PipedCall;
import org.geomlr.cli.run.WindowsArguments;
import org.geomlr.engine.InputException;
import org.geomlr.engine.message.Message;
import org.geomlr.engine.settings.Criterion;
import org.geomlr.engine.settings.Inference;
import org.geomlr.engine.settings.Kernel;
import org.geomlr.engine.settings.Method;
import org.geomlr.engine.settings.Names;
import org.geomlr.geo.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Finds the command, runs it, and turns a bad call into a short message. */
@Command(
        name = "geomlr",
        mixinStandardHelpOptions = true,
        versionProvider = Main.class,
        description = "Land-cover maps from very few labels.",
        synopsisSubcommandLabel = "COMMAND",
        footer = "%nStart with 'geomlr demo'. 'geomlr COMMAND --help' explains a command.")
public final class Main implements CommandLine.IVersionProvider {
    private static final int HELP_WIDTH = 100;
    static final Map<String, Supplier<Object>> COMMANDS = commands();

    private static Map<String, Supplier<Object>> commands() {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        commands.put("demo", DemoCommand::new);
        commands.put("info", InfoCommand::new);
        commands.put("classify", ClassifyCommand::new);
        commands.put("train", TrainCommand::new);
        commands.put("predict", PredictCommand::new);
        commands.put("suggest", SuggestCommand::new);
        commands.put("label", LabelCommand::new);
        commands.put("segment", SegmentCommand::new);
        commands.put("sample", SampleCommand::new);
        commands.put("assess", AssessCommand::new);
        commands.put("experiment", ExperimentCommand::new);
        commands.put("help", CommandLine.HelpCommand::new);
        return commands;
    }

    public static void main(String[] args) {
        PrintWriter out = new PrintWriter(System.out, true, charsetOf("stdout"));
        PrintWriter err = new PrintWriter(System.err, true, charsetOf("stderr"));
        String[] call = List.of(args).equals(List.of(PipedCall.FLAG)) ? piped(err) : WindowsArguments.recover(args);
        if (!List.of(call).contains("--debug")) {
            // GeoTools logs what geomlr's own notices already say.
            Logger.getLogger("").setLevel(Level.OFF);
        }
        System.exit(run(out, err, call));
    }

    /** A Windows console has a code page of its own, which the JVM tells in this property. */
    private static Charset charsetOf(String stream) {
        String console = System.getProperty("sun." + stream + ".encoding", System.getProperty(stream + ".encoding"));
        return File.separatorChar == '\\' && console != null && Charset.isSupported(console)
                ? Charset.forName(console)
                : Charset.defaultCharset();
    }

    private static String[] piped(PrintWriter err) {
        try {
            String[] call = PipedCall.arguments(System.in);
            PipedCall.cancelOnInput(System.in);
            return call;
        } catch (InputException e) {
            MessageFormat.TEXT.error(err, e.message());
            System.exit(Failures.BAD_INPUT);
            throw e;
        }
    }

    /** Runs one call and returns its exit code: 0, 2 for a bad call or bad input, and 1 otherwise. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        CommandLine line = new CommandLine(new Main());
        // Describing every command costs a fifth of a second, so a known one is described alone.
        boolean known = args.length > 0 && !args[0].equals("help") && COMMANDS.containsKey(args[0]);
        COMMANDS.forEach((name, command) -> {
            if (!known || name.equals(args[0])) {
                line.addSubcommand(name, command.get());
            }
        });
        register(line, Method.class);
        register(line, Criterion.class);
        register(line, Kernel.class);
        register(line, Inference.class);
        line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(HELP_WIDTH)
                .setUsageHelpLongOptionsMaxWidth(24)
                .setParameterExceptionHandler(Main::badCall);
        if (args.length == 0) {
            line.usage(err);
            return Failures.BAD_INPUT;
        }
        int code = line.execute(args);
        out.flush();
        err.flush();
        return code;
    }

    private static <E extends Enum<E>> void register(CommandLine line, Class<E> type) {
        line.registerConverter(type, text -> {
            try {
                return Names.parse(type, text);
            } catch (InputException e) {
                throw new TypeConversionException(e.getMessage());
            }
        });
    }

    private static int badCall(ParameterException problem, String[] args) {
        CommandLine line = problem.getCommandLine();
        MessageFormat format = MessageFormat.of(args);
        format.error(line.getErr(), Message.of(String.valueOf(problem.getMessage())));
        if (format == MessageFormat.TEXT) {
            UnmatchedArgumentException.printSuggestions(problem, line.getErr());
            line.getErr().println("See '" + line.getCommandSpec().qualifiedName() + " --help'.");
        }
        return Failures.BAD_INPUT;
    }

    @Override
    public String[] getVersion() {
        return new String[] {"geomlr " + Version.current()};
    }
}
