package org.geomlr.spark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.SerializableConfiguration;
import org.geomlr.engine.InputException;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.message.Message;
import org.geomlr.formats.ImageSettings;
import org.geomlr.formats.bytes.ByteSource;
import org.geomlr.formats.bytes.Faults;
import org.geomlr.formats.http.HttpFile;
import org.geomlr.geo.Context;
import org.geomlr.geo.compose.ImageSource;
import org.geomlr.geo.mapping.AreaMapper;
import org.geomlr.geo.mapping.PixelCounts;
import org.geomlr.geo.model.Model;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.report.Summaries;
import org.geomlr.geo.text.Words;
import scala.Tuple2;

/** The driver's side of a prediction: check, map, join, publish. */
final class ClusterJob {
    private static final int RUN_DIGITS = 8;
    private static final int MAX_MODEL_BYTES = 128 << 20;

    /** A prediction that has been checked against its image, with the blocks of its map that hold any data. */
    private record Plan(Prediction prediction, int sources, Grid grid, List<Window> blocks) {}

    private final JavaSparkContext spark;
    private final JobRequest request;
    private final Context context;
    private final String run = UUID.randomUUID().toString().substring(0, RUN_DIGITS);
    private final Set<HadoopFile> inputs = ConcurrentHashMap.newKeySet();

    ClusterJob(JavaSparkContext spark, JobRequest request, Context context) {
        this.spark = spark;
        this.request = request;
        this.context = context;
    }

    /** Returns a summary. */
    String run() throws IOException {
        List<OutputRaster> outputs = new ArrayList<>();
        for (Map.Entry<OutputKind, String> wanted : request.outputs().entrySet()) {
            outputs.add(new OutputRaster(wanted.getKey(), file(wanted.getValue()), run));
        }
        Prediction asked = prediction();
        Model model = asked.model();
        Plan plan = plan(asked, model);
        try (Publication publication = new Publication(outputs, inputs)) {
            List<MappedBlock> parts = map(plan, outputs);
            for (OutputRaster output : outputs) {
                output.stage(output.kind().layout(plan.grid(), model.legend()), parts);
            }
            publication.publish(parts);
            return summary(plan, parts, outputs);
        }
    }

    private HadoopFile file(String name) throws IOException {
        return HadoopFile.of(name, spark.hadoopConfiguration());
    }

    private Prediction prediction() throws IOException {
        HadoopFile model = file(request.model());
        inputs.add(model);
        List<String> images = new ArrayList<>();
        for (String image : request.images()) {
            if (HttpFile.isAddress(image)) {
                images.add(image);
            } else {
                List<HadoopFile> matches = Glob.expand(file(image));
                inputs.addAll(matches);
                matches.forEach(match -> images.add(match.name()));
            }
        }
        ImageSettings settings = request.settings();
        return new Prediction(
                images,
                settings,
                settings.areaFile().isPresent()
                        ? ShippedArea.read(file(settings.areaFile().get()), context)
                        : null,
                model.name(),
                text(model),
                request.tuning(),
                new SerializableConfiguration(spark.hadoopConfiguration()));
    }

    private static String text(HadoopFile model) {
        try (ByteSource bytes = model.open()) {
            if (bytes.size() > MAX_MODEL_BYTES) {
                throw InputException.of(
                        model.name() + " is too large to be a model. Give a file from ", Message.job("train"), ".");
            }
            return new String(bytes.read(0, (int) bytes.size()), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw Faults.unreadable(model.name(), e);
        }
    }

    private Plan plan(Prediction asked, Model model) throws IOException {
        List<ImageSource> sources = asked.sources(context, inputs::add);
        try {
            Prediction prediction = areWholeScenes(asked, sources, model) ? asked.asMosaic() : asked;
            AreaMapper mapper = prediction.mapper(prediction.image(sources, context), model, context);
            mapper.predictor().require(OutputKind.detail(request.outputs().keySet()));
            Window area = mapper.image().area().window();
            List<Window> populated = mapper.image().populated();
            List<Window> blocks = mapper.grid().bounds().split(request.blockSide(), request.blockSide()).stream()
                    .filter(block -> populated.stream()
                            .anyMatch(part -> !part.intersect(block.shifted(area.x(), area.y()))
                                    .isEmpty()))
                    .toList();
            return new Plan(prediction, sources.size(), mapper.grid(), blocks);
        } finally {
            sources.forEach(ImageSource::close);
        }
    }

    /** Scenes on other grids that each have the model's bands are further scenes, however much they overlap. */
    private static boolean areWholeScenes(Prediction asked, List<ImageSource> sources, Model model) {
        Map<List<Double>, Integer> bandsByGrid = new HashMap<>();
        for (ImageSource source : sources) {
            Grid grid = source.rasters().get(0).grid();
            bandsByGrid.merge(
                    List.of(grid.x0(), grid.y0(), (double) grid.width(), (double) grid.height()),
                    source.rasters().stream()
                            .map(RasterSource::bands)
                            .mapToInt(List::size)
                            .sum(),
                    Integer::sum);
        }
        return !asked.settings().stack()
                && bandsByGrid.size() > 1
                && bandsByGrid.values().stream()
                        .allMatch(bands -> bands == model.parts().bands().count());
    }

    private List<MappedBlock> map(Plan plan, List<OutputRaster> outputs) throws IOException {
        Map<OutputKind, String> folders = new EnumMap<>(OutputKind.class);
        outputs.forEach(output -> folders.put(output.kind(), output.folder().name()));
        try (SharedPrediction shared = SharedPrediction.of(spark, run, plan.prediction())) {
            List<Tuple2<String, long[]>> results = spark.parallelize(
                            plan.blocks().stream().map(BlockTask::argument).toList(),
                            plan.blocks().size())
                    .map(new BlockTask(
                            shared, folders, plan.grid().width(), plan.grid().height()))
                    .collect();
            return IntStream.range(0, results.size())
                    .mapToObj(i -> BlockTask.result(plan.blocks().get(i), results.get(i)))
                    .toList();
        }
    }

    private String summary(Plan plan, List<MappedBlock> parts, List<OutputRaster> outputs) {
        StringBuilder text = new StringBuilder("Mapped " + Words.count(plan.sources(), "source") + " in "
                + Words.count(plan.blocks().size(), "block") + ", onto "
                + Words.number(plan.grid().width()) + " x "
                + Words.number(plan.grid().height()) + " pixels.");
        PixelCounts counts = parts.stream().map(MappedBlock::counts).reduce(PixelCounts.NONE, PixelCounts::plus);
        text.append(Summaries.remarks(counts, 0, request.tuning().reject()));
        for (OutputRaster output : outputs) {
            text.append("\nWrote ").append(output.file().name());
            if (output.isVirtual()) {
                text.append(", which needs the folder ")
                        .append(output.folder().fileName())
                        .append(" beside it");
            }
        }
        return text.toString();
    }
}
