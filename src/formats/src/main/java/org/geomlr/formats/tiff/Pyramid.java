package org.geomlr.formats.tiff;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Deflater;
import org.geomlr.engine.image.Window;
import org.geomlr.formats.bytes.ScratchFile;
import org.geomlr.formats.raster.BlockGrid;
import org.geomlr.formats.raster.Samples;
import org.geomlr.geo.raster.RasterLayout;

/**
 * The compressed tiles of an image and its overviews. They wait in scratch files, because a cloud-optimised file has the
 * smallest overview first; so memory holds one band of one tile, whatever the size of the image.
 */
final class Pyramid implements Closeable {
    /** Each tile has its length before it and its last four bytes again after it, which saves web clients a request. */
    static final int FRAME = Integer.BYTES;

    private final List<Level> levels = new ArrayList<>();
    private final TileSamples samples;
    private final byte[] tile;
    private final byte[] spare;
    private final byte[] quarter;
    private final byte[] framed;
    private final Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    private final ScratchFile tiles;
    private final ScratchFile quarters;
    private long tilesEnd;

    /**
     * The image or one overview.
     *
     * @param starts where each framed tile is in the scratch file, in the order of a TIFF's tables
     * @param lengths likewise, the length of each without its frame
     * @param firstQuarter where its halved tiles start in their scratch file, counted in such tiles
     */
    record Level(BlockGrid grid, long[] starts, long[] lengths, long firstQuarter) {
        long bytes() {
            return Arrays.stream(lengths).sum() + 2L * FRAME * lengths.length;
        }
    }

    Pyramid(RasterLayout layout, Path folder) throws IOException {
        samples = new TileSamples(layout.bands().get(0));
        tile = new byte[samples.tileBytes()];
        spare = new byte[tile.length];
        quarter = new byte[tile.length / 4];
        framed = new byte[tile.length + tile.length / 8];
        long firstQuarter = 0;
        for (int width = layout.grid().width(), height = layout.grid().height();
                ;
                width = (width + 1) / 2, height = (height + 1) / 2) {
            BlockGrid grid = new BlockGrid(
                    width,
                    height,
                    TileSamples.SIDE,
                    TileSamples.SIDE,
                    layout.bands().size());
            int count = Math.toIntExact(grid.count());
            levels.add(new Level(grid, new long[count], new long[count], firstQuarter));
            firstQuarter += count;
            if (Math.max(width, height) <= TileSamples.SIDE) {
                break;
            }
        }
        tiles = new ScratchFile(folder);
        quarters = new ScratchFile(folder);
    }

    /** From the full image down to an overview of one tile. */
    List<Level> levels() {
        return levels;
    }

    /** Takes the full image's next block. */
    void add(int index, Window window, float[] values) throws IOException {
        samples.pack(values, window.width(), window.height(), tile);
        store(0, index);
    }

    /** Makes the overviews, once the full image is complete. */
    void reduce() throws IOException {
        for (int depth = 1; depth < levels.size(); depth++) {
            BlockGrid grid = levels.get(depth).grid();
            for (int index = 0; index < grid.count(); index++) {
                gather(levels.get(depth - 1), grid.area(index), grid.plane(index));
                store(depth, index);
            }
        }
    }

    void copy(Level level, OutputStream out) throws IOException {
        tiles.stream(level.starts()[0], level.bytes()).transferTo(out);
    }

    private void gather(Level finer, Window area, int band) throws IOException {
        Arrays.fill(tile, (byte) 0);
        int left = area.x() / TileSamples.HALF;
        int top = area.y() / TileSamples.HALF;
        for (int row = top; row < Math.min(top + 2, finer.grid().down()); row++) {
            for (int column = left; column < Math.min(left + 2, finer.grid().across()); column++) {
                quarters.read(
                        quarterPosition(finer, finer.grid().index(column, row, band)), quarter, 0, quarter.length);
                samples.place(quarter, column - left, row - top, tile);
            }
        }
    }

    private void store(int depth, int index) throws IOException {
        Level level = levels.get(depth);
        int length = compress();
        tiles.write(tilesEnd, framed, length + 2 * FRAME);
        level.starts()[level.grid().entry(index)] = tilesEnd;
        level.lengths()[level.grid().entry(index)] = length;
        tilesEnd += length + 2L * FRAME;
        if (depth + 1 < levels.size()) {
            Window area = level.grid().area(index);
            samples.halve(tile, Math.min(area.width(), level.grid().width() - area.x()), area.height(), quarter);
            quarters.write(quarterPosition(level, index), quarter, quarter.length);
        }
    }

    private int compress() {
        deflater.reset();
        deflater.setInput(samples.predicted(tile, spare));
        deflater.finish();
        int length = 0;
        while (!deflater.finished()) {
            length += deflater.deflate(framed, FRAME + length, framed.length - length - 2 * FRAME);
        }
        Samples.INT.set(framed, 0, length);
        System.arraycopy(framed, length, framed, FRAME + length, FRAME);
        return length;
    }

    private long quarterPosition(Level level, int index) {
        return (level.firstQuarter() + index) * quarter.length;
    }

    @Override
    public void close() throws IOException {
        deflater.end();
        try (tiles) {
            quarters.close();
        }
    }
}
