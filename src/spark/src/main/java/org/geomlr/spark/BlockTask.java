package org.geomlr.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.settings.Inference;
import org.geomlr.engine.settings.Smoothing;
import org.geomlr.geo.mapping.TilePredictor;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.scene.Scene;

/**
 * Maps a block on an executor, and returns the name of its part files. Each attempt has a name of its own, so one that
 * dies half-way, or runs twice, can harm nothing: only the names that reach the driver are used.
 *
 * @param folders where the parts of each product go
 */
record BlockTask(
        Broadcast<BroadcastModel> model,
        Broadcast<SerializableConfiguration> hadoop,
        Map<Product, String> folders,
        Inference inference,
        double mu,
        int neighbors,
        double reject)
        implements Function<Block, String> {
    @Override
    public String call(Block block) throws IOException {
        TaskContext task = TaskContext.get();
        String name = String.format(Locale.ROOT, "%06d-%d.tif", task.partitionId(), task.taskAttemptId());
        Map<Product, RemoteTiff> parts = new EnumMap<>(Product.class);
        try (RasterSource image = open(block)) {
            TilePredictor predictor = TilePredictor.of(
                    model.value().get(),
                    new Scene(image, block.bands()),
                    new Smoothing(inference, mu, neighbors),
                    reject);
            Grid grid = Mosaic.part(image.grid(), block.window());
            for (Product product : folders.keySet()) {
                parts.put(product, new RemoteTiff(product.layout(grid, predictor.legend())));
            }
            map(block, predictor, parts);
            for (Map.Entry<Product, RemoteTiff> part : parts.entrySet()) {
                part.getValue()
                        .finish(file(Objects.requireNonNull(folders.get(part.getKey())))
                                .child(name));
            }
        } finally {
            for (RemoteTiff part : parts.values()) {
                part.close();
            }
        }
        return name;
    }

    private static void map(Block block, TilePredictor predictor, Map<Product, RemoteTiff> parts) {
        TilePredictor.Detail detail = parts.containsKey(Product.PROBABILITIES)
                ? TilePredictor.Detail.PROBABILITIES
                : TilePredictor.Detail.MAP;
        for (Window tile : Tiling.tiles(block.window())) {
            TilePredictor.Predicted predicted = predictor.predict(tile, detail, Workers.SERIAL);
            if (TaskContext.get().isInterrupted()) {
                throw new TaskKilledException();
            }
            Window inPart = Mosaic.shifted(tile, -block.x(), -block.y());
            parts.forEach((product, part) -> part.write(inPart, product.bands(predicted)));
        }
    }

    private RasterSource open(Block block) throws IOException {
        List<HadoopFile> files = new ArrayList<>();
        for (String name : block.files()) {
            files.add(file(name));
        }
        return Inputs.image(files);
    }

    private HadoopFile file(String name) throws IOException {
        return HadoopFile.of(name, hadoop.value().value());
    }
}
