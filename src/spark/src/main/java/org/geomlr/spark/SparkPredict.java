package org.geomlr.spark;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Progress;
import org.geomlr.engine.Workers;
import org.geomlr.engine.message.Notice;
import org.geomlr.engine.settings.Inference;
import org.geomlr.formats.ImageSettings;
import org.geomlr.geo.Context;
import org.geomlr.geo.Version;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code geomlr predict} for spark-submit. */
@Command(
        name = "spark-submit geomlr-spark.jar",
        mixinStandardHelpOptions = true,
        sortOptions = false,
        usageHelpWidth = 100,
        description = "Make one map of many images, or of a huge one, with a saved model. Paths are Hadoop's.")
public final class SparkPredict implements Callable<Integer> {
    /** The driver's threads mostly wait for the file system. */
    private static final int DRIVER_THREADS = 8;

    @Parameters(
            arity = "1..*",
            paramLabel = "IMAGE",
            description =
                    "Files, products, folders of them, addresses or quoted patterns. They are stacked or joined as by geomlr predict.")
    private List<String> images;

    @Option(
            names = {"-m", "--model"},
            required = true,
            paramLabel = "MODEL.json",
            description = "A model from geomlr train.")
    private String model;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "MAP",
            description = "The map: one file (.tif), or a virtual raster over parts (.vrt).")
    private String map;

    @Option(names = "--confidence", paramLabel = "F", description = "Also write the probability of the mapped class.")
    private @Nullable String confidence;

    @Option(names = "--probabilities", paramLabel = "F", description = "Also write the probability of every class.")
    private @Nullable String probabilities;

    @Option(names = "--unfamiliar", paramLabel = "F", description = "Also write how unlike every label each pixel is.")
    private @Nullable String unfamiliar;

    @Option(names = "--reject", paramLabel = "P", description = "Leave pixels with a confidence under P unclassified.")
    private double reject;

    @Option(names = "--spatial", paramLabel = "KIND", description = "map, mpm or none (default: the model's).")
    private @Nullable Inference inference;

    @Option(names = "--mu", paramLabel = "X", description = "How strongly neighbours agree (default: the model's).")
    private @Nullable Double mu;

    @Option(names = "--neighbors", paramLabel = "4|8", description = "Of a pixel (default: the model's).")
    private @Nullable Integer neighbors;

    @Option(
            names = "--area",
            paramLabel = "AREA",
            description = "Map only this part: a file of polygons, or xmin,ymin,xmax,ymax.")
    private @Nullable String area;

    @Option(names = "--resolution", paramLabel = "SIZE", description = "The side of a pixel (default: the finest).")
    private @Nullable Double resolution;

    @Option(names = "--mosaic", description = "Join the images side by side, even if they overlap.")
    private boolean mosaic;

    @Option(names = "--stack", description = "Stack the images as bands, even if they cover different ground.")
    private boolean stack;

    @Option(names = "--no-cloud-mask", description = "Keep the pixels that a product marks as cloud or shadow.")
    private boolean noCloudMask;

    @Option(names = "--nodata", paramLabel = "VALUE", description = "The stored value that means missing, or none.")
    private @Nullable String noData;

    @Option(names = "--normalize", description = "Give each band the mean and spread that it had in training.")
    private boolean normalize;

    @Option(
            names = "--block",
            paramLabel = "N",
            defaultValue = "2048",
            description = "The side of a task's block, a multiple of 512 (default: ${DEFAULT-VALUE}).")
    private int blockSide;

    @Spec
    private CommandSpec spec;

    private final SparkConf settings;

    private SparkPredict(SparkConf settings) {
        this.settings = settings;
    }

    public static void main(String[] args) {
        int code = command(new SparkConf()).execute(args);
        // YARN takes any exit from a driver on the cluster for a failure.
        if (code != ExitCode.OK) {
            System.exit(code);
        }
    }

    /** Its exit code is 0, 2 for a bad call or bad input, and 1 otherwise. */
    static CommandLine command(SparkConf settings) {
        CommandLine command = new CommandLine(new SparkPredict(settings));
        command.getCommandSpec().version("geomlr " + Version.current());
        return command.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((failure, line, parsed) -> explain(failure, line.getErr()));
    }

    @Override
    public Integer call() throws IOException {
        JobRequest request = new JobRequest(
                images,
                new ImageSettings(area, resolution, mosaic, stack, !noCloudMask, noData),
                model,
                outputs(),
                new Prediction.Tuning(inference, mu, neighbors, reject, normalize),
                blockSide);
        CommandLine line = spec.commandLine();
        Context context = Context.of(
                new Workers(DRIVER_THREADS, Progress.NONE),
                notice -> line.getErr()
                        .println((notice.level() == Notice.Level.WARNING ? "Warning: " : "Note: ") + notice));
        try (JavaSparkContext spark = new JavaSparkContext(settings.setIfMissing("spark.app.name", "geomlr predict"))) {
            line.getOut().println(new ClusterJob(spark, request, context).run());
        }
        return ExitCode.OK;
    }

    private Map<OutputKind, String> outputs() {
        Map<OutputKind, String> outputs = new EnumMap<>(Map.of(OutputKind.MAP, map));
        if (confidence != null) {
            outputs.put(OutputKind.CONFIDENCE, confidence);
        }
        if (probabilities != null) {
            outputs.put(OutputKind.PROBABILITIES, probabilities);
        }
        if (unfamiliar != null) {
            outputs.put(OutputKind.UNFAMILIAR, unfamiliar);
        }
        return outputs;
    }

    /** Bad input that a task met arrives as the cause of Spark's own exception. */
    private static int explain(Exception failure, PrintWriter err) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof InputException) {
                err.println("Error: " + cause.getMessage());
                return ExitCode.USAGE;
            }
        }
        failure.printStackTrace(err);
        return ExitCode.SOFTWARE;
    }
}
