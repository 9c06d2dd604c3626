package org.geomlr.spark;

import java.io.IOException;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.api.java.function.Function;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.mapping.AreaMapper;
import org.geomlr.geo.mapping.TilePredictor;

/**
 * Maps a block on an executor, and returns the name of its part files. Each attempt has a name of its own, so one that
 * dies half-way, or runs twice, can harm nothing: only the names that reach the driver are used.
 *
 * @param folders where the parts of each output go
 * @param width that of the driver's map, and so {@code height}
 */
record BlockTask(SharedPrediction prediction, Map<OutputKind, String> folders, int width, int height)
        implements Function<int[], String> {
    /** A window of the map, in a form that any serializer takes. */
    static int[] argument(Window block) {
        return new int[] {block.x(), block.y(), block.width(), block.height()};
    }

    @Override
    public String call(int[] argument) throws IOException {
        Window block = new Window(argument[0], argument[1], argument[2], argument[3]);
        SharedPrediction.Opened opened = prediction.get();
        AreaMapper mapper = opened.mapper();
        if (mapper.grid().width() != width || mapper.grid().height() != height) {
            throw new IOException("This executor sees another image than the driver. All must see the same files.");
        }
        TaskContext task = TaskContext.get();
        String name = String.format(Locale.ROOT, "%06d-%d.tif", task.partitionId(), task.taskAttemptId());
        Map<OutputKind, RemoteTiff> parts = new EnumMap<>(OutputKind.class);
        try {
            for (OutputKind kind : folders.keySet()) {
                parts.put(
                        kind,
                        new RemoteTiff(kind.layout(
                                mapper.grid().part(block), mapper.predictor().legend())));
            }
            map(block, mapper, parts);
            for (Map.Entry<OutputKind, RemoteTiff> part : parts.entrySet()) {
                String folder = Objects.requireNonNull(folders.get(part.getKey()));
                part.getValue().finish(HadoopFile.of(folder, opened.hadoop()).child(name));
            }
        } finally {
            for (RemoteTiff part : parts.values()) {
                part.close();
            }
        }
        return name;
    }

    private static void map(Window block, AreaMapper mapper, Map<OutputKind, RemoteTiff> parts) {
        TilePredictor.Detail detail = new TilePredictor.Detail(
                parts.containsKey(OutputKind.PROBABILITIES), parts.containsKey(OutputKind.UNFAMILIAR));
        for (Window tile : Tiling.tiles(block)) {
            TilePredictor.Predicted predicted =
                    mapper.map(tile, detail, Workers.SERIAL).tile();
            if (TaskContext.get().isInterrupted()) {
                throw new TaskKilledException();
            }
            parts.forEach((kind, part) -> part.write(tile.shifted(-block.x(), -block.y()), kind.bands(predicted)));
        }
    }
}
