package org.geomlr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.geomlr.formats.Rasters;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.raster.ArrayRaster;
import org.geomlr.geo.raster.Grid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Labels find their image, and the user is told how. The image's left half is land and its right half sea. */
class CoordinatesTest {
    @TempDir
    Path folder;

    private String classify(Grid grid, String land, String sea, String crs) throws IOException {
        Random random = new Random(1);
        float[] band = new float[grid.bounds().size()];
        for (int i = 0; i < band.length; i++) {
            band[i] = (i % 20 < 10 ? 100 : 500) + random.nextInt(20);
        }
        Path image = folder.resolve("image.tif");
        ArrayRaster.of("", grid, band).writeTo(Rasters.target(image));
        Path points =
                Files.writeString(folder.resolve("points.csv"), "x,y,class\n" + land + ",land\n" + sea + ",sea\n");
        Path map = folder.resolve("map.tif");
        Call call = Call.ok("classify", image, "-t", points, "--labels-crs", crs, "--method", "mlr", "-o", map);
        assertThat(Call.pixels(map)).startsWith(1).endsWith(2);
        return call.err();
    }

    @Test
    void anImageMayRunPastTheAntimeridian() throws IOException {
        Grid grid = new Grid(20, 20, 179.9, 0.01, 0, -16.8, 0, -0.01, Crs.epsg(4326));
        assertThat(classify(grid, "179.95,-16.9", "-179.95,-16.9", "EPSG:4326"))
                .doesNotContain("reprojected", "outside");
    }

    @Test
    void reprojectionIsNotedAndADatumThatCannotBeShiftedIsWarnedOf() throws IOException {
        Grid grid = new Grid(20, 20, 490_000, 1000, 0, 10_000, 0, -1000, Crs.epsg(32633));
        assertThat(classify(grid, "14.95,0", "15.05,0", "EPSG:4326"))
                .contains("reprojected from EPSG:4326")
                .doesNotContain("datum");
        assertThat(classify(grid, "14.95,0", "15.05,0", "+proj=longlat +ellps=intl"))
                .containsPattern("Warning: .*no shift for the datum");
        assertThat(classify(grid, "495000,0", "505000,0", "+proj=utm +zone=33 +datum=WGS84"))
                .doesNotContain("reprojected");
    }
}
