package org.geomlr.formats.envi;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geomlr.engine.InputException;
import org.geomlr.formats.bytes.Faults;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.bytes.RasterLimits;
import org.geomlr.formats.raster.Resources;
import org.geomlr.formats.sidecar.Sidecars;
import org.geomlr.formats.tiff.GeoTiff;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;

/** Opens ENVI rasters, given the header or the data file. */
public final class Envi {
    private static final String HEADER = ".hdr";
    private static final List<String> DATA_ENDINGS =
            List.of("", ".img", ".dat", ".bsq", ".bil", ".bip", ".raw", ".bin", ".envi", ".cls");

    private Envi() {}

    public static boolean isHeader(Location file) {
        return file.fileName().toLowerCase(Locale.ROOT).endsWith(HEADER);
    }

    /** The header beside a data file, if there is one. */
    public static Optional<Location> headerOf(Location data) throws IOException {
        Optional<Location> appended = data.sideFile(data.fileName(), HEADER);
        return appended.isPresent() ? appended : data.sideFile(data.stem(), HEADER);
    }

    /** The one data file beside a header. */
    public static Location dataOf(Location header) throws IOException {
        List<Location> found = new ArrayList<>();
        for (String ending : DATA_ENDINGS) {
            header.sideFile(header.stem(), ending).ifPresent(found::add);
        }
        if (found.size() == 1) {
            return found.get(0);
        }
        throw new InputException(header.name() + " is a header, and "
                + (found.isEmpty()
                        ? "no data file of the same name lies beside it"
                        : "could describe "
                                + found.stream().map(Location::fileName).collect(Collectors.joining(" or ")))
                + ". Name the data file instead.");
    }

    public static RasterSource open(Location header, Location data) {
        return Resources.open(data.name(), resources -> open(read(header, data), data, resources));
    }

    private static EnviHeader read(Location file, Location data) throws IOException {
        String text = file.text();
        if (text.isBlank()) {
            throw Faults.damaged(file.name(), "it is empty");
        }
        EnviHeader header = new EnviHeader(file.name(), text);
        if (!header.has("samples") && !text.stripLeading().startsWith("ENVI")) {
            throw Faults.unsupported(
                    data.name(), "has a header, " + file.fileName() + ", in a format other than ENVI's");
        }
        if (header.text("file type").toLowerCase(Locale.ROOT).contains("spectral library")) {
            throw new InputException(data.name() + " is a spectral library, not an image. Name an image.");
        }
        return header;
    }

    private static RasterSource open(EnviHeader header, Location data, Resources resources) throws IOException {
        long width = header.whole("samples");
        long height = header.whole("lines");
        long count = header.whole("bands");
        RasterLimits.checkSize(header.name(), width, height, count);
        Sidecars sides = new Sidecars(data);
        Grid grid = sides.under(MapInfo.grid(header, (int) width, (int) height, sides::tell));
        EnviPixels pixels = EnviPixels.open(header, data, grid.bounds(), (int) count, resources);
        List<Band> own = EnviBands.bands(header, (int) count, pixels.layout().type());
        List<Band> bands = IntStream.range(0, own.size())
                .mapToObj(band -> sides.band(band, own.get(band)))
                .toList();
        Legend legend = count == 1 ? EnviBands.legend(header) : Legend.EMPTY;
        if (count == 1 && !header.has("class names")) {
            Map<Integer, Integer> colors =
                    legend.classes().stream().collect(Collectors.toMap(MapClass::code, MapClass::color));
            legend = sides.legend(Map.of(), colors, bands.get(0).noData());
        }
        return sides.raster(
                grid, bands, legend, GeoTiff.masked(data, pixels, grid.bounds(), (int) count, resources), resources);
    }
}
