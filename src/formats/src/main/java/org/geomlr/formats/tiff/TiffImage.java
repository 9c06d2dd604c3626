package org.geomlr.formats.tiff;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.image.Window;
import org.geomlr.formats.bytes.ByteSource;
import org.geomlr.formats.bytes.DecodedBlocks;
import org.geomlr.formats.bytes.Faults;
import org.geomlr.formats.bytes.Limits;
import org.geomlr.formats.bytes.Pixels;
import org.geomlr.formats.bytes.Resources;
import org.geomlr.formats.bytes.SampleReader;
import org.geomlr.geo.raster.SampleType;

/** The samples of one image in a TIFF: the picture itself, or a mask. */
final class TiffImage implements Pixels {
    /** How far back up the image a reader may go: tiles with their margins, two rows of them being in work at once. */
    private static final int REVISITED_ROWS = 3 * Tiling.SIDE;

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
        int revisited = Math.min(grid.down(), REVISITED_ROWS / grid.blockHeight() + 2) * grid.across() * grid.planes();
        decoded = resources.add(new DecodedBlocks(directory.name(), stored, stored.size(0), revisited));
        ByteOrder order = stored.isPlain() ? encoding.order() : ByteOrder.LITTLE_ENDIAN;
        layout = new SampleReader.Layout(encoding.type(), order, encoding.perPixel(), encoding.rowBytes());
    }

    private static BlockGrid blockGrid(Directory directory) throws IOException {
        long width = directory.number(Tag.WIDTH, 0);
        long height = directory.number(Tag.HEIGHT, 0);
        long bands = directory.number(Tag.SAMPLES_PER_PIXEL, 1);
        Limits.checkSize(directory.name(), width, height, bands);
        long blockWidth = directory.number(Tag.TILE_WIDTH, width);
        long blockHeight =
                Math.min(height, directory.number(Tag.TILE_HEIGHT, directory.number(Tag.ROWS_PER_STRIP, height)));
        if (blockWidth < 1 || blockWidth > Limits.MAX_SIDE || blockHeight < 1) {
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
        float[][] values = new float[wanted.length][window.size()];
        SampleReader reader = new SampleReader(layout, window);
        if (grid.planes() == 1) {
            readPlane(reader, window, 0, wanted, values);
        } else {
            for (int i = 0; i < wanted.length; i++) {
                readPlane(reader, window, wanted[i], new int[] {0}, new float[][] {values[i]});
            }
        }
        return values;
    }

    private void readPlane(SampleReader reader, Window window, int plane, int[] samples, float[][] into)
            throws IOException {
        for (int row = window.y() / grid.blockHeight(); row * grid.blockHeight() < window.bottom(); row++) {
            for (int column = window.x() / grid.blockWidth(); column * grid.blockWidth() < window.right(); column++) {
                int index = grid.index(column, row, plane);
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
    }

    private void fill(Window window, Window part, float[][] into) {
        for (float[] band : into) {
            for (int y = part.y(); y < part.bottom(); y++) {
                Arrays.fill(band, window.index(part.x(), y), window.index(part.right(), y), absent);
            }
        }
    }
}
