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
import org.geomlr.geo.mapping.PixelCounts;
import org.geomlr.geo.mapping.TilePredictor;
import scala.Tuple2;

/**
 * Maps a block on an executor, and returns the name of its part files with its counts. Each attempt has a name of its own, so one that
 * dies half-way, or runs twice, can harm nothing: only the names that reach the driver are used.
 *
 * @param folders where the parts of each output go
 * @param width that of the driver's map, and so {@code height}
 */
record BlockTask(SharedPrediction prediction, Map<OutputKind, String> folders, int width, int height)
        implements Function<int[], Tuple2<String, long[]>> {
    /** A window of the map, in a form that any serializer takes. */
    static int[] argument(Window block) {
        return new int[] {block.x(), block.y(), block.width(), block.height()};
    }

    @Override
    public Tuple2<String, long[]> call(int[] argument) throws IOException {
        Window block = new Window(argument[0], argument[1], argument[2], argument[3]);
        SharedPrediction.Opened opened = prediction.get();
        AreaMapper mapper = opened.mapper();
        if (mapper.grid().width() != width || mapper.grid().height() != height) {
            throw new IOException("This executor sees another image than the driver. All must see the same files.");
        }
        TaskContext task = TaskContext.get();
        String name = String.format(Locale.ROOT, "%06d-%d.tif", task.partitionId(), task.taskAttemptId());
        Map<OutputKind, RemoteTiff> parts = new EnumMap<>(OutputKind.class);
        PixelCounts counts;
        try {
            for (OutputKind kind : folders.keySet()) {
                parts.put(
                        kind,
                        new RemoteTiff(kind.layout(
                                mapper.grid().part(block), mapper.predictor().legend())));
            }
            counts = map(block, mapper, parts);
            for (Map.Entry<OutputKind, RemoteTiff> part : parts.entrySet()) {
                String folder = Objects.requireNonNull(folders.get(part.getKey()));
                part.getValue().finish(HadoopFile.of(folder, opened.hadoop()).child(name));
            }
        } finally {
            for (RemoteTiff part : parts.values()) {
                part.close();
            }
        }
        return new Tuple2<>(name, new long[] {
            counts.rejected(), counts.clouded(), counts.filled(), counts.sampled(), counts.unfamiliar()
        });
    }

    /** Reads what a task returned for a block. Pixels outside the area are not counted, since most get no task. */
    static MappedBlock result(Window block, Tuple2<String, long[]> returned) {
        long[] n = returned._2();
        return new MappedBlock(block, returned._1(), new PixelCounts(n[0], 0, n[1], n[2], n[3], n[4]));
    }

    private static PixelCounts map(Window block, AreaMapper mapper, Map<OutputKind, RemoteTiff> parts) {
        TilePredictor.Detail detail = OutputKind.detail(parts.keySet());
        PixelCounts counts = PixelCounts.NONE;
        for (Window tile : Tiling.tiles(block)) {
            AreaMapper.Part mapped = mapper.map(tile, detail, Workers.SERIAL);
            counts = counts.plus(mapped.counts());
            if (TaskContext.get().isInterrupted()) {
                throw new TaskKilledException();
            }
            parts.forEach((kind, part) -> part.write(tile.shifted(-block.x(), -block.y()), kind.bands(mapped.tile())));
        }
        return counts;
    }
}
