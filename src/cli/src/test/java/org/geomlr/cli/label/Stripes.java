package org.geomlr.cli.label;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.geomlr.formats.Rasters;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.raster.ArrayRaster;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.SampleType;

/** An image of three upright stripes of equal width, each a class, under a little noise. Its top row has no data. */
final class Stripes {
    private Stripes() {}

    static Grid utm(int width, int height) {
        return new Grid(width, height, 500_000, 10, 0, 5_400_000, 0, -10, Crs.epsg(32632));
    }

    static Path write(Path folder, Grid grid) {
        Random random = new Random(1);
        float[][] bands = new float[4][grid.bounds().size()];
        for (int b = 0; b < bands.length; b++) {
            for (int i = 0; i < bands[b].length; i++) {
                int stripe = 3 * (i % grid.width()) / grid.width();
                bands[b][i] = i < grid.width() ? 0 : (b == stripe ? 900 : 300) + random.nextInt(200);
            }
        }
        Path file = folder.resolve("stripes.tif");
        new ArrayRaster("stripes", grid, Collections.nCopies(4, Band.of("", SampleType.UINT16, 0)), Legend.EMPTY, bands)
                .writeTo(Rasters.target(file));
        return file;
    }

    /** Names the three classes, and gives each two points. */
    static void label(Client client, int width) {
        List<String> names = List.of("water", "forest", "town");
        for (int k = 0; k < names.size(); k++) {
            client.edit("add-class", "name", names.get(k));
            for (int y : new int[] {5, 15}) {
                client.edit("point", "code", k + 1, "x", (2 * k + 1) * width / 6, "y", y);
            }
        }
    }
}
