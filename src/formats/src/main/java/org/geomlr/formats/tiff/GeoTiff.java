package org.geomlr.formats.tiff;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.geomlr.formats.bytes.FileRaster;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.bytes.Resources;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterLayout;
import org.geomlr.geo.raster.RasterSink;
import org.geomlr.geo.raster.RasterSource;

/** Opens and writes GeoTIFFs. */
public final class GeoTiff {
    private GeoTiff() {}

    /** Whether a file that starts with these bytes is a TIFF. */
    public static boolean startsWith(byte[] head) {
        return Directory.isTiff(head);
    }

    /** Opens the first image of a TIFF on any file system, with its side files. */
    public static RasterSource open(Location file) {
        return Resources.open(file.name(), resources -> open(file, resources));
    }

    private static RasterSource open(Location file, Resources resources) throws IOException {
        List<Directory> directories = Directory.readAll(file.name(), resources.add(file.open()));
        Directory first = directories.get(0);
        AuxFile aux = AuxFile.beside(file);
        BandMetadata metadata = new BandMetadata(first, aux);
        TiffImage image = new TiffImage(first, metadata.absentValue(), resources);
        Grid grid = Georeferencing.read(file, first, aux, image.bounds());
        MaskedPixels pixels = MaskedPixels.of(file, directories, image, resources);
        List<Band> bands = Arrays.stream(pixels.dataBands())
                .mapToObj(band -> metadata.band(band, image.type()))
                .toList();
        Legend legend = bands.size() == 1
                ? Legends.read(first, metadata, aux, bands.get(0).noData())
                : Legend.EMPTY;
        return new FileRaster(file.name(), grid, bands, legend, pixels, resources);
    }

    /** Starts a cloud-optimised GeoTIFF. Failures to write are {@link java.io.UncheckedIOException}s that name the file. */
    public static RasterSink create(Path file, RasterLayout layout) {
        return new CogWriter(file, layout);
    }
}
