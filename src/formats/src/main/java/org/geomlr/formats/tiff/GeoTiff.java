package org.geomlr.formats.tiff;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.geomlr.engine.image.Window;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.raster.Pixels;
import org.geomlr.formats.raster.Resources;
import org.geomlr.formats.sidecar.BandMetadata;
import org.geomlr.formats.sidecar.Sidecars;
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

    /** Opens a TIFF on any file system, with its side files. */
    public static RasterSource open(Location file) {
        return Resources.open(file.name(), resources -> open(file, resources));
    }

    private static RasterSource open(Location file, Resources resources) throws IOException {
        List<Directory> directories = Directory.readAll(file.name(), resources.add(file.open()));
        Directory first = directories.get(0);
        BandMetadata metadata =
                new BandMetadata(file.name(), first.text(Tag.GDAL_NO_DATA), first.text(Tag.GDAL_METADATA));
        Map<Integer, String> ownNames = metadata.classNames();
        Sidecars sides = new Sidecars(file, metadata);
        TiffImage image = new TiffImage(first, metadata.absentValue(), resources);
        Grid grid = Georeferencing.read(file, first, sides, image.bounds());
        MaskedPixels pixels = MaskedPixels.of(file, directories, image, resources);
        List<Band> bands = Arrays.stream(pixels.dataBands())
                .mapToObj(band -> sides.band(band, Band.of("", image.type(), Double.NaN)))
                .toList();
        Legend legend = bands.size() == 1
                ? Legends.read(first, ownNames, sides, bands.get(0).noData())
                : Legend.EMPTY;
        Pages pages = Pages.of(directories, pixels, bands, legend.size() == 0, resources);
        return sides.raster(grid, pages.bands(), legend, pages, resources);
    }

    /** The pixels of a raster of any format, under the mask that GDAL keeps beside it as a TIFF, if it has one. */
    public static Pixels masked(Location file, Pixels pixels, Window bounds, int bands, Resources resources)
            throws IOException {
        List<MaskedPixels.Mask> masks = MaskedPixels.mask(file, List.of(), bounds, bands, resources).stream()
                .toList();
        return masks.isEmpty()
                ? pixels
                : new MaskedPixels(pixels, IntStream.range(0, bands).toArray(), masks, pixels.notices());
    }

    /** Starts a cloud-optimised GeoTIFF. Failures to write are {@link java.io.UncheckedIOException}s that name the file. */
    public static RasterSink create(Path file, RasterLayout layout) {
        return new CogWriter(file, layout);
    }
}
