package org.geomlr.process;

import static org.geomlr.process.Fixtures.IMAGE;
import static org.geomlr.process.Fixtures.read;

import it.geosolutions.imageio.utilities.ImageIOUtilities;
import java.awt.image.BandedSampleModel;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import javax.media.jai.TiledImage;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.GridCoverageFactory;
import org.geotools.coverage.util.CoverageUtilities;
import org.geotools.gce.geotiff.GeoTiffWriter;
import org.geotools.geometry.jts.ReferencedEnvelope;

/** Coverages that tests make from the simulated image, in 16 bits and with 0 for no data. */
final class MadeCoverages {
    static final int WIDTH = 160;
    static final int HEIGHT = 128;
    static final int BANDS = 6;

    private static final GridCoverage2D SOURCE = read(IMAGE);
    private static final Raster PIXELS = SOURCE.getRenderedImage().getData();

    interface Values {
        int at(int x, int y, int band);
    }

    private MadeCoverages() {}

    /** The simulated image, repeated without end. */
    static int simulated(int x, int y, int band) {
        return PIXELS.getSample(x % WIDTH, y % HEIGHT, band);
    }

    /** On the simulated image's own grid. */
    static GridCoverage2D coverage(int bands, Values values) {
        return coverage(0, WIDTH, HEIGHT, 1, bands, values);
    }

    /** From the image's column {@code left}, with pixels that are {@code step} of its own wide. */
    static GridCoverage2D coverage(int left, int width, int height, int step, int bands, Values values) {
        BandedSampleModel samples = new BandedSampleModel(DataBuffer.TYPE_USHORT, width, height, bands);
        TiledImage image =
                new TiledImage(0, 0, width, height, 0, 0, samples, ImageIOUtilities.createColorModel(samples));
        WritableRaster raster = image.getWritableTile(0, 0);
        for (int b = 0; b < bands; b++) {
            for (int y = 0; y < height; y++) {
                for (int x = 0; x < width; x++) {
                    raster.setSample(x, y, b, values.at(x, y, b));
                }
            }
        }
        ReferencedEnvelope all = SOURCE.getEnvelope2D();
        double side = all.getWidth() / WIDTH;
        ReferencedEnvelope box = new ReferencedEnvelope(
                all.getMinX() + side * left,
                all.getMinX() + side * (left + step * width),
                all.getMaxY() - side * step * height,
                all.getMaxY(),
                all.getCoordinateReferenceSystem());
        Map<String, Object> properties = new HashMap<>();
        CoverageUtilities.setNoDataProperty(properties, 0.0);
        return new GridCoverageFactory().create("made", image, box, null, null, properties);
    }

    static byte[] tiff(Object coverage) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        GeoTiffWriter writer = new GeoTiffWriter(bytes);
        writer.write((GridCoverage2D) coverage, null);
        writer.dispose();
        return bytes.toByteArray();
    }
}
