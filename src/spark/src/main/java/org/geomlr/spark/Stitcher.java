package org.geomlr.spark;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.image.Window;
import org.geomlr.formats.tiff.GeoTiff;
import org.geomlr.geo.raster.RasterLayout;
import org.geomlr.geo.raster.RasterSource;

/** Copies parts into one raster, a row of tiles at a time. Where parts overlap, the last that has data wins. */
final class Stitcher {
    private Stitcher() {}

    static void stitch(RasterLayout layout, HadoopFile folder, List<Part> parts, RemoteTiff target) {
        for (Window strip : layout.grid().bounds().split(layout.grid().width(), Tiling.SIDE)) {
            Map<Part, RasterSource> open = new LinkedHashMap<>();
            try {
                parts.stream()
                        .filter(part -> !part.place().intersect(strip).isEmpty())
                        .forEach(part -> open.put(part, GeoTiff.open(folder.child(part.fileName()))));
                for (Window tile : Tiling.tiles(strip)) {
                    target.write(tile, compose(layout, tile, open));
                }
            } finally {
                open.values().forEach(RasterSource::close);
            }
        }
    }

    private static float[][] compose(RasterLayout layout, Window tile, Map<Part, RasterSource> parts) {
        float noData = (float) layout.bands().get(0).noData();
        float[][] bands = new float[layout.bands().size()][tile.size()];
        for (float[] band : bands) {
            Arrays.fill(band, noData);
        }
        parts.forEach((part, source) -> {
            Window shared = part.place().intersect(tile);
            if (!shared.isEmpty()) {
                float[][] values = source.read(
                        Mosaic.shifted(shared, -part.place().x(), -part.place().y()),
                        IntStream.range(0, bands.length).toArray());
                for (int b = 0; b < bands.length; b++) {
                    overlay(values[b], shared, bands[b], tile, noData);
                }
            }
        });
        return bands;
    }

    private static void overlay(float[] values, Window shared, float[] band, Window tile, float noData) {
        for (int y = shared.y(), i = 0; y < shared.bottom(); y++) {
            for (int at = tile.index(shared.x(), y), end = at + shared.width(); at < end; at++, i++) {
                band[at] = values[i] == noData ? band[at] : values[i];
            }
        }
    }
}
