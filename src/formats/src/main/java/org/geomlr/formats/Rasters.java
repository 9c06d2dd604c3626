package org.geomlr.formats;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geomlr.engine.InputException;
import org.geomlr.formats.bytes.Faults;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.bytes.RasterLimits;
import org.geomlr.formats.envi.Envi;
import org.geomlr.formats.jp2.Jpeg2000;
import org.geomlr.formats.mat.MatFile;
import org.geomlr.formats.raster.RasterOpener;
import org.geomlr.formats.tiff.GeoTiff;
import org.geomlr.formats.vrt.VirtualRaster;
import org.geomlr.geo.Context;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.RasterTarget;

/** Opens and writes raster files. It reads GeoTIFF, JPEG 2000, plain VRT, ENVI and MATLAB files, told apart by content, and writes GeoTIFF. */
public final class Rasters {
    private static final Pattern MAT_VARIABLE = Pattern.compile("(?i)(.+\\.mat):(\\w+)");
    private static final Pattern GEOTIFF_NAME = Pattern.compile("(?is).*\\.tiff?");
    private static final Pattern RASTER_NAME = Pattern.compile("(?is).*\\.(tiff?|hdr|img|bsq|bil|bip|mat(:\\w+)?)");

    /** Labels often share their stem with an image, and so with its ENVI header. */
    private static final Pattern VECTOR_NAME =
            Pattern.compile("(?is).*\\.(shp|shx|dbf|prj|zip|gpkg|(geo)?json|csv|tsv|txt|kml)");

    private Rasters() {}

    /** Whether a file that may hold labels is a raster rather than a vector file, be it one that {@link #open} refuses. */
    public static boolean isRaster(Path file) {
        Location location = Location.of(file);
        if (RASTER_NAME.matcher(location.fileName()).matches()) {
            return true;
        }
        if (!Files.isRegularFile(file)) {
            return false; // Looking into a pipe would use it up.
        }
        try {
            byte[] head = head(location);
            return GeoTiff.startsWith(head)
                    || Jpeg2000.startsWith(head)
                    || VirtualRaster.startsWith(head)
                    || MatFile.startsWith(head)
                    || ForeignRasters.refusal(location.name(), head).isPresent()
                    || headerOf(location).isPresent();
        } catch (IOException e) {
            return false;
        }
    }

    /**
     * Opens a raster: an ENVI one by its header or its data file, and one of several MATLAB arrays as {@code
     * FILE.mat:NAME}. Pixels are read when they are asked for, so damage may show only then. The caller closes it. For
     * products and archives, use {@link Sources}.
     *
     * @throws InputException if the file is absent, damaged or in another format
     */
    public static RasterSource open(Path file) {
        return new FileOpener(Context.quiet(), FileOpener.Reach.FILES, used -> {}).open(Location.of(file));
    }

    /** @param members opens the files that a virtual raster is made of */
    static RasterSource open(Location location, RasterOpener members) {
        Path file = location.localPath().orElse(null);
        Matcher variable = MAT_VARIABLE.matcher(location.fileName());
        if (file != null && variable.matches() && !Files.exists(file)) {
            return MatFile.open(Location.of(file.resolveSibling(variable.group(1))), variable.group(2));
        }
        if (file != null && Files.exists(file) && !Files.isRegularFile(file)) {
            throw new InputException(
                    file + " is a folder or a pipe, not a raster file. Name the image, or each of its band files.");
        }
        try {
            return byContent(location, members);
        } catch (IOException e) {
            throw Faults.unreadable(location.name(), e);
        }
    }

    private static RasterSource byContent(Location file, RasterOpener members) throws IOException {
        byte[] head = head(file);
        if (GeoTiff.startsWith(head)) {
            return GeoTiff.open(file);
        }
        if (VirtualRaster.startsWith(head)) {
            return VirtualRaster.open(file, members);
        }
        if (Jpeg2000.startsWith(head)) {
            return Jpeg2000.open(file);
        }
        if (MatFile.startsWith(head)) {
            return MatFile.open(file, null);
        }
        Optional<InputException> foreign = ForeignRasters.refusal(file.name(), head);
        if (foreign.isPresent()) {
            throw foreign.get();
        }
        if (Envi.isHeader(file)) {
            Location data = Envi.dataOf(file);
            return GeoTiff.startsWith(head(data)) ? GeoTiff.open(data) : Envi.open(file, data);
        }
        return Envi.open(headerOf(file).orElseThrow(() -> unknown(file, head)), file);
    }

    /** A GeoTIFF at this very path, with any side files beside it. Its extension is checked at once. */
    public static RasterTarget target(Path file) {
        if (!GEOTIFF_NAME.matcher(file.toString()).matches()) {
            throw new InputException(
                    file
                            + " would be a GeoTIFF under another name. End it in .tif, and convert it afterwards with gdal_translate if need be.");
        }
        return layout -> GeoTiff.create(file, layout);
    }

    /** Whether a location can be looked into, unlike a pipe, an array in a MAT file or a path that leads nowhere. */
    static boolean isFile(Location location) {
        return location.localPath().map(Files::isRegularFile).orElse(true);
    }

    private static Optional<Location> headerOf(Location file) throws IOException {
        return VECTOR_NAME.matcher(file.fileName()).matches() ? Optional.empty() : Envi.headerOf(file);
    }

    private static byte[] head(Location file) throws IOException {
        return file.head(RasterLimits.HEAD_BYTES);
    }

    private static InputException unknown(Location file, byte[] head) {
        if (head.length == 0) {
            return new InputException(file.name() + " is empty. Copy or download it again.");
        }
        String unknown =
                file.name() + " is not a GeoTIFF, a JPEG 2000 or a MAT file of versions 5 to 7, and has no ENVI"
                        + " header (" + file.stem() + ".hdr) beside it. ";
        return new String(head, StandardCharsets.ISO_8859_1).matches("(?is)\\s*<(!doctype html|html).*")
                ? new InputException(
                        unknown + "It is a web page, as a download gives that needs a login. Download it again.")
                : Faults.foreign(unknown + "If it is a raster, convert it with: gdal_translate \"" + file.name()
                        + "\" converted.tif");
    }
}
