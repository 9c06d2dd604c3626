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

/** Copies parts into one raster, a row of tiles at a time. Where there is no part, there is no data. */
final class Stitcher {
    private Stitcher() {}

    static void stitch(RasterLayout layout, HadoopFile folder, List<MappedBlock> parts, RemoteTiff target) {
        for (Window strip : layout.grid().bounds().split(layout.grid().width(), Tiling.SIDE)) {
            Map<MappedBlock, RasterSource> open = new LinkedHashMap<>();
            try {
                parts.stream()
                        .filter(part -> !part.place().intersect(strip).isEmpty())
                        .forEach(part -> open.put(part, GeoTiff.open(folder.child(part.fileName()))));
                for (Window tile : Tiling.tiles(strip)) {
                    target.write(tile, read(layout, tile, open));
                }
            } finally {
                open.values().forEach(RasterSource::close);
            }
        }
    }

    /** Parts are made of whole tiles, so a tile lies in one part or in none. */
    private static float[][] read(RasterLayout layout, Window tile, Map<MappedBlock, RasterSource> parts) {
        int count = layout.bands().size();
        for (Map.Entry<MappedBlock, RasterSource> part : parts.entrySet()) {
            Window place = part.getKey().place();
            if (place.contains(tile.x(), tile.y())) {
                return part.getValue()
                        .read(
                                tile.shifted(-place.x(), -place.y()),
                                IntStream.range(0, count).toArray());
            }
        }
        float[][] bands = new float[count][tile.size()];
        for (float[] band : bands) {
            Arrays.fill(band, (float) layout.bands().get(0).noData());
        }
        return bands;
    }
}
