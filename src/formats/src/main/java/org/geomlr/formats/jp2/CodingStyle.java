package org.geomlr.formats.jp2;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.geomlr.formats.bytes.Faults;

/**
 * How a component is transformed and cut up, from a marker COD or COC (A.6.1). Sizes are powers of 2.
 *
 * @param precincts for each resolution, the width in the low four bits and the height in the high four
 */
record CodingStyle(int blockWidth, int blockHeight, int options, boolean reversible, List<Integer> precincts) {
    private static final int RESETS = 0x02;
    private static final int TERMINATES_PREDICTABLY = 0x10;
    private static final int MARKS_SEGMENTS = 0x20;
    private static final int MAX_LEVELS = 24;

    static CodingStyle read(String name, ByteBuffer segment, boolean hasPrecincts) throws IOException {
        int levels = segment.get() & 0xff;
        int blockWidth = (segment.get() & 0xff) + 2;
        int blockHeight = (segment.get() & 0xff) + 2;
        int options = segment.get() & 0xff;
        int filter = segment.get() & 0xff;
        if ((options & ~(RESETS | TERMINATES_PREDICTABLY | MARKS_SEGMENTS)) != 0 || filter > 1 || levels > MAX_LEVELS) {
            throw Faults.unsupported(name, "is a JPEG 2000 with a fast or unusual coding of its blocks");
        }
        List<Integer> precincts = new ArrayList<>();
        for (int level = 0; level <= levels; level++) {
            int size = hasPrecincts ? segment.get() & 0xff : 0xff;
            if (blockWidth + blockHeight > 12 || (level > 0 && ((size & 15) == 0 || size >> 4 == 0))) {
                throw new IOException("its code-blocks or precincts have an impossible size");
            }
            precincts.add(size);
        }
        return new CodingStyle(blockWidth, blockHeight, options, filter == 1, List.copyOf(precincts));
    }

    int levels() {
        return precincts.size() - 1;
    }

    boolean resetsContexts() {
        return (options & RESETS) != 0;
    }

    boolean marksSegments() {
        return (options & MARKS_SEGMENTS) != 0;
    }
}
