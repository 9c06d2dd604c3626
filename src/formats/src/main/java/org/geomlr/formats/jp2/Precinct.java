package org.geomlr.formats.jp2;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.geomlr.engine.image.Window;
import org.jspecify.annotations.Nullable;

/** The code-blocks of one resolution that share their packets, one packet for each layer (B.6, B.7). */
final class Precinct {
    private final int component;
    private final int resolution;
    private final long x;
    private final long y;
    private final List<Patchwork> parts = new ArrayList<>(3);

    /** Its place is on the grid of the full image, by which some progressions order it. */
    Precinct(int component, int resolution, long x, long y) {
        this.component = component;
        this.resolution = resolution;
        this.x = x;
        this.y = y;
    }

    /** Adds its part of a subband, which is cut into blocks with sides of the given powers of 2. */
    void add(Subband band, Window part, int widthBits, int heightBits) {
        if (!part.isEmpty()) {
            parts.add(new Patchwork(band, part, widthBits, heightBits));
        }
    }

    /** Reads the packet of a layer, and adds the blocks that it is the first to include to a list. */
    void readPacket(PacketBits bits, int layer, List<CodeBlock> all) throws IOException {
        List<CodeBlock> included = new ArrayList<>();
        bits.startHeader();
        if (bits.next() == 1) {
            for (Patchwork part : parts) {
                part.readHeader(bits, layer, included, all);
            }
        }
        bits.endHeader();
        for (CodeBlock block : included) {
            block.readBody(bits);
        }
    }

    int component() {
        return component;
    }

    int resolution() {
        return resolution;
    }

    long x() {
        return x;
    }

    long y() {
        return y;
    }

    private static final class Patchwork {
        /** More empty bit planes than any block has. */
        private static final int TOO_MANY = 256;

        private final Subband band;
        private final Window area;
        private final int widthBits;
        private final int heightBits;
        private final int across;
        private final TagTree firstLayers;
        private final TagTree emptyPlanes;
        private final @Nullable CodeBlock[] blocks;

        Patchwork(Subband band, Window area, int widthBits, int heightBits) {
            this.band = band;
            this.area = area;
            this.widthBits = widthBits;
            this.heightBits = heightBits;
            across = ((area.right() - 1) >> widthBits) - (area.x() >> widthBits) + 1;
            int down = ((area.bottom() - 1) >> heightBits) - (area.y() >> heightBits) + 1;
            firstLayers = new TagTree(across, down);
            emptyPlanes = new TagTree(across, down);
            blocks = new CodeBlock[across * down];
        }

        void readHeader(PacketBits bits, int layer, List<CodeBlock> included, List<CodeBlock> all) throws IOException {
            for (int i = 0; i < blocks.length; i++) {
                int column = i % across;
                int row = i / across;
                CodeBlock block = blocks[i];
                if (block == null ? firstLayers.read(bits, column, row, layer + 1) > layer : bits.next() == 0) {
                    continue;
                }
                if (block == null) {
                    int planes = band.planes() - emptyPlanes.read(bits, column, row, TOO_MANY);
                    block = new CodeBlock(band, cell(column, row), planes);
                    blocks[i] = block;
                    all.add(block);
                }
                block.readHeader(bits);
                included.add(block);
            }
        }

        private Window cell(int column, int row) {
            int left = ((area.x() >> widthBits) + column) << widthBits;
            int top = ((area.y() >> heightBits) + row) << heightBits;
            return new Window(left, top, 1 << widthBits, 1 << heightBits).intersect(area);
        }
    }
}
