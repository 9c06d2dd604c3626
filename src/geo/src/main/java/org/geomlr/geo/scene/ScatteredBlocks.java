package org.geomlr.geo.scene;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.geomlr.engine.image.Window;

/** The blocks of some windows, in an order in which the first few are spread over all of them. */
public final class ScatteredBlocks {
    private final List<Window> windows;
    private final int side;

    /** For each window, how many blocks it and those before it have. */
    private final long[] ends;

    private final BigInteger stride;

    /** Blocks lie on a lattice from the image's corner, as those of files do. */
    public ScatteredBlocks(List<Window> windows, int side) {
        this.windows = windows.stream().filter(window -> !window.isEmpty()).toList();
        this.side = side;
        this.ends = this.windows.stream()
                .mapToLong(window -> (long) across(window) * ((window.bottom() - 1) / side - window.y() / side + 1))
                .toArray();
        Arrays.parallelPrefix(ends, Long::sum);
        // Near the golden section, and reaching every block once.
        BigInteger step = BigInteger.valueOf(Math.max(1, (long) (size() * 0.618)));
        while (!step.gcd(BigInteger.valueOf(size())).equals(BigInteger.ONE)) {
            step = step.add(BigInteger.ONE);
        }
        this.stride = step;
    }

    public long size() {
        return ends.length == 0 ? 0 : ends[ends.length - 1];
    }

    Window get(long turn) {
        long index = (stride.multiply(BigInteger.valueOf(turn))
                                .mod(BigInteger.valueOf(size()))
                                .longValue()
                        + size() / 2)
                % size();
        int found = Arrays.binarySearch(ends, index);
        int at = found < 0 ? -found - 1 : found + 1;
        Window window = windows.get(at);
        long within = index - (at == 0 ? 0 : ends[at - 1]);
        return new Window(
                        (int) (window.x() / side + within % across(window)) * side,
                        (int) (window.y() / side + within / across(window)) * side,
                        side,
                        side)
                .intersect(window);
    }

    public List<Window> first(int count) {
        return LongStream.range(0, Math.min(count, size())).mapToObj(this::get).toList();
    }

    private int across(Window window) {
        return (window.right() - 1) / side - window.x() / side + 1;
    }
}
