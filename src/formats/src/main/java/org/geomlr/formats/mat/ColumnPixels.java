package org.geomlr.formats.mat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.geomlr.engine.image.Window;
import org.geomlr.formats.bytes.ByteSource;
import org.geomlr.formats.raster.BlockGrid;
import org.geomlr.formats.raster.DecodedBlocks;
import org.geomlr.formats.raster.Pixels;
import org.geomlr.formats.raster.Resources;
import org.geomlr.formats.raster.SampleReader;
import org.geomlr.formats.raster.Samples;

/** An array that is stored column by column, read through square blocks that are turned into rows once and kept. */
final class ColumnPixels implements Pixels, DecodedBlocks.Decoder {
    private final ByteSource source;
    private final long start;
    private final int pixelBytes;
    private final BlockGrid grid;
    private final SampleReader.Layout layout;
    private final DecodedBlocks blocks;

    /** @param perPixel how many of the bands follow each other for one pixel: one, or all */
    ColumnPixels(String name, Variable variable, Window bounds, int bands, int perPixel, Resources resources) {
        source = variable.content(name, resources);
        start = variable.valuesPosition();
        pixelBytes = perPixel * Samples.size(variable.type());
        int side = perPixel == 1 ? 128 : 16;
        grid = new BlockGrid(bounds.width(), bounds.height(), Math.min(side, bounds.width()), side, bands / perPixel);
        layout = new SampleReader.Layout(
                variable.type(), variable.element().order(), perPixel, (long) grid.blockWidth() * pixelBytes);
        blocks = resources.add(new DecodedBlocks(name, this, size(0), grid.revisited()));
    }

    @Override
    public float[][] read(Window window, int[] bands) throws IOException {
        SampleReader reader = new SampleReader(layout, window);
        return Pixels.byPlane(window, bands, grid.planes(), (plane, samples, into) -> {
            for (int index : grid.covering(window, plane)) {
                reader.read(blocks.block(index), 0, grid.area(index), samples, into);
            }
        });
    }

    @Override
    public long size(int index) {
        return grid.area(index).height() * layout.rowStride();
    }

    @Override
    public InputStream decode(int index) throws IOException {
        Window area = grid.area(index);
        byte[] block = new byte[(int) size(index)];
        byte[] column = new byte[area.height() * pixelBytes];
        for (int x = area.x(); x < Math.min(area.right(), grid.width()); x++) {
            long first = ((long) grid.plane(index) * grid.width() + x) * grid.height() + area.y();
            source.read(start + first * pixelBytes, column, 0, column.length);
            for (int y = 0; y < area.height(); y++) {
                System.arraycopy(column, y * pixelBytes, block, area.index(x, area.y() + y) * pixelBytes, pixelBytes);
            }
        }
        return new ByteArrayInputStream(block);
    }
}
