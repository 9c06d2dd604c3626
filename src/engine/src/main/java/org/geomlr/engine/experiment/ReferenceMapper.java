package org.geomlr.engine.experiment;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.geomlr.engine.Workers;
import org.geomlr.engine.accuracy.ConfusionMatrix;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.image.Tile;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.learn.Sample;
import org.geomlr.engine.math.FloatMatrices;
import org.geomlr.engine.spatial.TileMapper;
import org.geomlr.engine.spatial.TileMapper.Mapped;

/** Maps the tiles that hold reference pixels, exactly as a whole map would be made, and reads those pixels off them. */
final class ReferenceMapper {
    private final long[][] byPixel;
    private final long[][] spatial;

    private record Reading(List<Sample> test, Mapped mapped) {}

    ReferenceMapper(Image image, TileMapper mapper, Collection<Sample> test, Workers workers) {

        int classes = mapper.classifier().classes();
        byPixel = new long[classes][classes];
        spatial = new long[classes][classes];
        Map<Pixel, List<Sample>> tested = byTile(test);

        List<Window> tiles = Tiling.tiles(image.bounds()).stream()
                .filter(tile -> tested.containsKey(corner(tile)))
                .toList();
        workers.fitting(mapper.workingBytes()).stream(
                "scoring",
                tiles.size(),
                t -> {
                    Pixel corner = corner(tiles.get(t));
                    Mapped mapped = mapper.map(image, tiles.get(t), workers);

                    return new Reading(tested.getOrDefault(corner, List.of()), mapped);
                },
                this::add);
    }

    private static Map<Pixel, List<Sample>> byTile(Collection<Sample> samples) {
        return samples.stream()
                .collect(Collectors.groupingBy(
                        sample -> new Pixel(
                                sample.pixel().x() / Tiling.SIDE * Tiling.SIDE,
                                sample.pixel().y() / Tiling.SIDE * Tiling.SIDE),
                        TreeMap::new,
                        Collectors.toList()));
    }

    private static Pixel corner(Window tile) {
        return new Pixel(tile.x(), tile.y());
    }

    private static float[] at(Tile tile, Pixel pixel) {
        return tile.pixel(tile.window().index(pixel.x(), pixel.y()));
    }

    private void add(Reading reading) {
        Mapped mapped = reading.mapped();
        for (Sample sample : reading.test()) {
            Pixel pixel = sample.pixel();
            byPixel[FloatMatrices.argmax(at(mapped.probabilities(), pixel))][sample.label()]++;
            spatial[mapped.labels()[mapped.window().index(pixel.x(), pixel.y())]][sample.label()]++;
        }
    }

    Checkpoint checkpoint(int labeled, int unlabeled) {
        return new Checkpoint(labeled, unlabeled, new ConfusionMatrix(byPixel), new ConfusionMatrix(spatial));
    }
}
