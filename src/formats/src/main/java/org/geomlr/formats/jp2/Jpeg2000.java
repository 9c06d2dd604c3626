package org.geomlr.formats.jp2;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.geomlr.formats.bytes.ByteSource;
import org.geomlr.formats.bytes.Faults;
import org.geomlr.formats.bytes.FileRaster;
import org.geomlr.formats.bytes.GdalBands;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.bytes.Resources;
import org.geomlr.formats.bytes.Xml;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.SampleType;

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
            Location side = file.sideFile(file.fileName(), ".aux.xml").orElse(null);
            Xml aux = side == null ? Xml.EMPTY : Xml.read(side);
            Grid grid = boxes.grid(stream.tiles().width(), stream.tiles().height());
            boolean placedBeside = !aux.all("GeoTransform").isEmpty()
                    || !aux.all("GCPList").isEmpty()
                    || !aux.all("SRS").isEmpty()
                    || (grid.isPlain()
                            && file.sideFile(file.stem(), ".j2w", ".jp2w", ".wld")
                                    .isPresent());
            if (placedBeside) {
                throw Faults.unsupported(file.name(), "is a JPEG 2000 that is georeferenced by a side file");
            }
            List<Band> bands = IntStream.range(0, stream.components())
                    .mapToObj(band -> band(file.name(), aux, band + 1, stream.type()))
                    .toList();
            return new FileRaster(
                    file.name(), grid, bands, Legend.EMPTY, new TilePixels(file.name(), stream, resources), resources);
        });
    }

    private static Band band(String name, Xml aux, int number, SampleType type) {
        return GdalBands.read(
                name,
                aux.all("PAMRasterBand").stream()
                        .filter(band -> band.index("band") == number)
                        .findFirst()
                        .orElse(Xml.EMPTY),
                type);
    }
}
