package org.geomlr.formats.tiff;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageWriter;
import javax.imageio.stream.FileImageOutputStream;
import org.geomlr.engine.image.Window;
import org.geomlr.formats.Rasters;
import org.geomlr.geo.raster.RasterSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PagesTest {
    @TempDir
    Path folder;

    /** Pages of three rows and these widths, each with its number from 1 in its second pixel. */
    private RasterSource open(int... widths) throws IOException {
        Path file = folder.resolve("pages.tif");
        ImageWriter writer = TiffFixtures.jdkWriter();
        try (var out = new FileImageOutputStream(file.toFile())) {
            writer.setOutput(out);
            writer.prepareWriteSequence(null);
            for (int page = 0; page < widths.length; page++) {
                var image = new BufferedImage(widths[page], 3, BufferedImage.TYPE_USHORT_GRAY);
                image.getRaster().setSample(1, 0, 0, page + 1);
                writer.writeToSequence(new IIOImage(image, null, null), null);
            }
            writer.endWriteSequence();
        }
        return Rasters.open(file);
    }

    @Test
    void pagesOfOneSizeAreBands() throws IOException {
        try (RasterSource cube = open(IntStream.generate(() -> 8).limit(100).toArray())) {
            assertThat(cube.bands()).hasSize(100);
            assertThat(cube.read(new Window(1, 0, 1, 1), new int[] {99, 0, 4}))
                    .isEqualTo(new float[][] {{100}, {1}, {5}});
            assertThat(cube.notices()).singleElement().asString().contains("100 pages");
        }
    }

    @Test
    void aPreviewIsPassedOverAndAnotherImageWarnedOf() throws IOException {
        try (RasterSource image = open(8, 2, 9)) {
            assertThat(image.bands()).hasSize(1);
            assertThat(image.notices()).singleElement().asString().contains("1 more page of another size");
        }
    }
}
