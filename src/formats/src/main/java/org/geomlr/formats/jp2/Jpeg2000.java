package org.geomlr.formats.jp2;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.geomlr.formats.bytes.ByteSource;
import org.geomlr.formats.bytes.Faults;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.raster.Pixels;
import org.geomlr.formats.raster.Resources;
import org.geomlr.formats.sidecar.Sidecars;
import org.geomlr.formats.tiff.GeoTiff;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;

/** Opens JPEG 2000 files and bare codestreams. What the decoder lacks is refused as {@link Faults#unsupported}. */
public final class Jpeg2000 {
    private static final String FILE_SIGNATURE = "\0\0\0\fjP  ";
    private static final String STREAM_SIGNATURE = "\377O\377Q";

    private Jpeg2000() {}

    public static boolean startsWith(byte[] head) {
        String start = new String(head, StandardCharsets.ISO_8859_1);
        return start.startsWith(FILE_SIGNATURE) || start.startsWith(STREAM_SIGNATURE);
    }

    public static RasterSource open(Location file) {
        return Resources.open(file.name(), resources -> {
            ByteSource source = resources.add(file.open());
            Boxes boxes = new Boxes(file.name(), source);
            Codestream stream = new Codestream(file.name(), source, boxes.streamStart(), boxes.streamEnd());
            Sidecars sides = new Sidecars(file);
            Grid grid =
                    sides.over(boxes.grid(stream.tiles().width(), stream.tiles().height()));
            List<Band> bands = IntStream.range(0, stream.components())
                    .mapToObj(band -> sides.band(band, Band.of("", stream.type(), Double.NaN)))
                    .toList();
            Legend legend = bands.size() == 1
                    ? sides.legend(Map.of(), Map.of(), bands.get(0).noData())
                    : Legend.EMPTY;
            Pixels pixels = new TilePixels(file.name(), stream, resources);
            return sides.raster(
                    grid,
                    bands,
                    legend,
                    GeoTiff.masked(file, pixels, grid.bounds(), bands.size(), resources),
                    resources);
        });
    }
}
