package org.geomlr.formats.tiff;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.geomlr.engine.image.Window;
import org.geomlr.formats.bytes.ByteSource;
import org.geomlr.formats.bytes.Faults;
import org.geomlr.formats.bytes.RasterLimits;
import org.geomlr.formats.raster.BlockGrid;
import org.geomlr.formats.raster.DecodedBlocks;
import org.geomlr.formats.raster.Pixels;
import org.geomlr.formats.raster.Resources;
import org.geomlr.formats.raster.SampleReader;
import org.geomlr.geo.raster.SampleType;

/** The samples of one image in a TIFF: the picture itself, or a mask. */
final class TiffImage implements Pixels {

    private final ByteSource source;
    private final BlockGrid grid;
    private final int bands;
    private final StoredBlocks stored;
    private final DecodedBlocks decoded;
    private final SampleReader.Layout layout;
    private final float absent;

    /** @param absent the value of pixels that a sparse file leaves out */
    TiffImage(Directory directory, double absent, Resources resources) throws IOException {
        this.absent = (float) absent;
        source = directory.source();
        grid = blockGrid(directory);
        bands = (int) directory.number(Tag.SAMPLES_PER_PIXEL, 1);
        Encoding encoding = Encoding.of(directory, bands / grid.planes(), grid.blockWidth());
        stored = new StoredBlocks(directory, grid, encoding);
        decoded = resources.add(new DecodedBlocks(directory.name(), stored, stored.size(0), grid.revisited()));
        ByteOrder order = stored.isPlain() ? encoding.order() : ByteOrder.LITTLE_ENDIAN;
        layout = new SampleReader.Layout(encoding.type(), order, encoding.perPixel(), encoding.rowBytes());
    }

    private static BlockGrid blockGrid(Directory directory) throws IOException {
        long width = directory.number(Tag.WIDTH, 0);
        long height = directory.number(Tag.HEIGHT, 0);
        long bands = directory.number(Tag.SAMPLES_PER_PIXEL, 1);
        RasterLimits.checkSize(directory.name(), width, height, bands);
        long blockWidth = directory.number(Tag.TILE_WIDTH, width);
        long blockHeight =
                Math.min(height, directory.number(Tag.TILE_HEIGHT, directory.number(Tag.ROWS_PER_STRIP, height)));
        if (blockWidth < 1 || blockWidth > RasterLimits.MAX_SIDE || blockHeight < 1) {
            throw Faults.damaged(
                    directory.name(), "it claims blocks of " + blockWidth + " x " + blockHeight + " pixels");
        }
        int planes = directory.number(Tag.PLANAR_CONFIGURATION, 1) == 2 ? (int) bands : 1;
        return new BlockGrid((int) width, (int) height, (int) blockWidth, (int) blockHeight, planes);
    }

    Window bounds() {
        return new Window(0, 0, grid.width(), grid.height());
    }

    int bands() {
        return bands;
    }

    SampleType type() {
        return layout.type();
    }

    @Override
    public float[][] read(Window window, int[] wanted) throws IOException {
        SampleReader reader = new SampleReader(layout, window);
        return Pixels.byPlane(
                window,
                wanted,
                grid.planes(),
                (plane, samples, into) -> readPlane(reader, window, plane, samples, into));
    }

    private void readPlane(SampleReader reader, Window window, int plane, int[] samples, float[][] into)
            throws IOException {
        for (int index : grid.covering(window, plane)) {
            Window area = grid.area(index);
            if (stored.isAbsent(index)) {
                fill(window, area.intersect(window), into);
            } else if (stored.isPlain()) {
                reader.read(source, stored.offset(index), area, samples, into);
            } else {
                reader.read(decoded.block(index), 0, area, samples, into);
            }
        }
    }

    private void fill(Window window, Window part, float[][] into) {
        for (float[] band : into) {
            for (int y = part.y(); y < part.bottom(); y++) {
                Arrays.fill(band, window.index(part.x(), y), window.index(part.right(), y), absent);
            }
        }
    }
}
