package org.geomlr.geo.compose;

import java.util.List;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.math.FloatMatrices;

/** How the pixels lie that have one value in all of some bands: how many reach the edge, and how they meet the data. */
final class FillOutline {
    static final byte DATA = 0;
    private static final byte VALUE = 1;
    private static final byte MISSING = 2;

    /** Data is tested this far from the value, past pixels that resampling has mixed with it. */
    private static final int DEPTH = 3;

    /** With more runs of the value between data, for each pixel of data, it is a part of the picture. */
    private static final double SPECKLED = 0.004;

    /** The values of some bands over a window, which is part of the region whose edge counts. */
    record Block(Window window, Window region, float[][] planes) {
        Block keeping(int[] bands) {
            return new Block(window, region, FloatMatrices.rows(planes, bands));
        }

        boolean hasAtCorner(float value) {
            for (int x : new int[] {region.x(), region.right() - 1}) {
                for (int y : new int[] {region.y(), region.bottom() - 1}) {
                    if (window.contains(x, y) && kind(planes, window.index(x, y), value, 0) == VALUE) {
                        return true;
                    }
                }
            }
            return false;
        }
    }

    private final float value;
    private final double[] far;
    long count;
    long data;
    int corners;
    long borders;
    long sharp;
    private long edge;
    private long onEdge;
    private long enclosed;
    private long jumps;

    /** @param far for each band, the least difference from the value that is a jump */
    FillOutline(List<Block> blocks, float value, float tolerance, double[] far) {
        this.value = value;
        this.far = far;
        blocks.forEach(block -> add(block, kinds(block.planes, value, tolerance)));
    }

    /** What each pixel is: {@link #DATA} if any plane has another value, else the value or missing. */
    static byte[] kinds(float[][] planes, float value, float tolerance) {
        byte[] kinds = new byte[planes[0].length];
        for (int i = 0; i < kinds.length; i++) {
            if (!(Math.abs(planes[0][i] - value) > tolerance)) {
                kinds[i] = kind(planes, i, value, tolerance);
            }
        }
        return kinds;
    }

    private static byte kind(float[][] planes, int index, float value, float tolerance) {
        byte kind = MISSING;
        for (float[] plane : planes) {
            if (Math.abs(plane[index] - value) <= tolerance) {
                kind = VALUE;
            } else if (!Float.isNaN(plane[index])) {
                return DATA;
            }
        }
        return kind;
    }

    private void add(Block block, byte[] kinds) {
        Window window = block.window;
        Window region = block.region;
        int[] counts = new int[3];
        for (byte kind : kinds) {
            counts[kind]++;
        }
        count += counts[VALUE];
        data += counts[DATA];
        for (int y = window.y(); y < window.bottom(); y++) {
            boolean topOrBottom = y == region.y() || y == region.bottom() - 1;
            int step = topOrBottom ? 1 : Math.max(1, window.width() - 1);
            for (int x = window.x(); x < window.right(); x += step) {
                boolean side = x == region.x() || x == region.right() - 1;
                int is = kinds[window.index(x, y)] == VALUE ? 1 : 0;
                edge += side || topOrBottom ? 1 : 0;
                onEdge += side || topOrBottom ? is : 0;
                corners += side && topOrBottom ? is : 0;
            }
        }
        for (int y = 0; y < window.height() && counts[VALUE] > 0; y++) {
            follow(kinds, block.planes, y * window.width(), 1, window.width());
        }
        for (int x = 0; x < window.width() && counts[VALUE] > 0; x++) {
            follow(kinds, block.planes, x, window.width(), window.height());
        }
    }

    /** Goes along a row or a column. */
    private void follow(byte[] kinds, float[][] planes, int start, int step, int length) {
        boolean afterData = false;
        for (int k = 1; k < length; k++) {
            byte before = kinds[start + (k - 1) * step];
            byte here = kinds[start + k * step];
            if (before + here == DATA + VALUE) {
                enclosed += here == DATA && afterData ? 1 : 0;
                afterData = here == VALUE;
                int deep = here == DATA ? Math.min(length - 1, k + DEPTH - 1) : Math.max(0, k - DEPTH);
                borders++;
                sharp += isFar(planes, start + (here == DATA ? k : k - 1) * step) ? 1 : 0;
                jumps += isFar(planes, start + deep * step) ? 1 : 0;
            }
        }
    }

    private boolean isFar(float[][] planes, int index) {
        for (int j = 0; j < planes.length; j++) {
            if (Math.abs(planes[j][index] - value) > far[j]) {
                return true;
            }
        }
        return false;
    }

    boolean liesOutside() {
        return corners > 0 && onEdge >= 16;
    }

    boolean isFrame() {
        return liesOutside() && onEdge > edge / 2;
    }

    boolean isSpeckled() {
        return enclosed > 2 * SPECKLED * data;
    }

    /** The share of the border on which the data is far from the value. */
    double jumps() {
        return borders == 0 ? 1 : jumps / (double) borders;
    }
}
