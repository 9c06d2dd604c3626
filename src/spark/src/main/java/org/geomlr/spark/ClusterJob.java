package org.geomlr.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.SerializableConfiguration;
import org.geomlr.engine.spatial.SpatialPrior;
import org.geomlr.geo.Context;
import org.geomlr.geo.model.Model;
import org.geomlr.geo.text.Words;

/** The driver's side of a prediction: plan, map, join, publish. */
record ClusterJob(JavaSparkContext spark, Request request, Context context) {
    private static final int RUN_DIGITS = 8;

    /** Returns a summary. */
    String run() throws IOException {
        Configuration hadoop = spark.hadoopConfiguration();
        HadoopFile modelFile = HadoopFile.of(request.model(), hadoop);
        BroadcastModel shipped = new BroadcastModel(Inputs.modelText(modelFile), modelFile.name());
        Model model = shipped.get();
        List<HadoopFile> images = images();
        List<Output> outputs = outputs();
        try (Publication publication = new Publication(
                outputs, Stream.concat(images.stream(), Stream.of(modelFile)).toList())) {
            Plan plan = Plan.of(images, model, request.blockSide(), context);
            List<Part> parts = map(plan, task(shipped, outputs));
            for (Output output : outputs) {
                output.stage(output.product().layout(plan.grid(), model.legend()), parts);
            }
            publication.publish(parts);
            return summary(plan, outputs);
        }
    }

    private List<HadoopFile> images() throws IOException {
        List<HadoopFile> images = new ArrayList<>();
        for (String pattern : request.images()) {
            images.addAll(HadoopFile.of(pattern, spark.hadoopConfiguration()).expand());
        }
        return images;
    }

    private List<Output> outputs() throws IOException {
        String run = UUID.randomUUID().toString().substring(0, RUN_DIGITS);
        List<Output> outputs = new ArrayList<>();
        for (Map.Entry<Product, String> wanted : request.outputs().entrySet()) {
            outputs.add(
                    new Output(wanted.getKey(), HadoopFile.of(wanted.getValue(), spark.hadoopConfiguration()), run));
        }
        return outputs;
    }

    private BlockTask task(BroadcastModel model, List<Output> outputs) {
        Map<Product, String> folders = new EnumMap<>(Product.class);
        outputs.forEach(output -> folders.put(output.product(), output.folder().name()));
        SpatialPrior prior = model.get().parts().prior().with(request.smoothing());
        return new BlockTask(
                spark.broadcast(model),
                spark.broadcast(new SerializableConfiguration(spark.hadoopConfiguration())),
                folders,
                prior.inference(),
                prior.mu(),
                prior.neighbors(),
                request.reject());
    }

    private List<Part> map(Plan plan, BlockTask task) {
        List<String> names =
                spark.parallelize(plan.blocks(), plan.blocks().size()).map(task).collect();
        return IntStream.range(0, names.size())
                .mapToObj(i -> new Part(plan.places().get(i), names.get(i)))
                .toList();
    }

    private static String summary(Plan plan, List<Output> outputs) {
        StringBuilder text = new StringBuilder("Mapped " + Words.count(plan.scenes(), "scene") + " in "
                + Words.count(plan.blocks().size(), "block") + ", onto "
                + Words.number(plan.grid().width()) + " x "
                + Words.number(plan.grid().height()) + " pixels.");
        for (Output output : outputs) {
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
