package org.geomlr.formats.sidecar;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.geomlr.formats.bytes.Faults;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.raster.HeaderNumbers;

/** The six lines that place the centre of a raster's first pixel. */
final class WorldFile {
    private WorldFile() {}

    /** GDAL's geotransform, from the world file whose name goes with the raster's: {@code .tfw} or {@code .tifw} with {@code .tif}. */
    static Optional<double[]> beside(Location raster) throws IOException {
        String ending = raster.fileName().substring(raster.stem().length()).toLowerCase(Locale.ROOT);
        String brief = ending.length() < 3 ? ".wld" : ending.substring(0, 2) + ending.charAt(ending.length() - 1) + "w";
        Location world = raster.sideFile(raster.stem(), brief, ending.isEmpty() ? brief : ending + "w", ".wld")
                .orElse(null);
        if (world == null) {
            return Optional.empty();
        }
        double[] w = Pattern.compile("\\s+")
                .splitAsStream(world.text().strip())
                .limit(6)
                .mapToDouble(term -> HeaderNumbers.require(world.name(), "line", term))
                .toArray();
        if (w.length < 6) {
            throw Faults.damaged(world.name(), "a world file has 6 numbers, and it has " + w.length);
        }
        return Optional.of(new double[] {w[4] - (w[0] + w[2]) / 2, w[0], w[2], w[5] - (w[1] + w[3]) / 2, w[1], w[3]});
    }
}
