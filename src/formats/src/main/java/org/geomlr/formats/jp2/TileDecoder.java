package org.geomlr.formats.jp2;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import org.geomlr.engine.image.Window;
import org.geomlr.formats.raster.Samples;
import org.jspecify.annotations.Nullable;

/**
 * The decoding of one tile. Threads that need the tile at the same time share its code-blocks, which are nearly all of the
 * work, rather than wait for each other.
 */
final class TileDecoder {
    /** So many samples' code-blocks are taken at a time. */
    private static final int SHARE = 1 << 13;

    private static final int MAX_PRECINCTS = 1 << 17;

    private final Codestream stream;
    private final int index;
    private final Window area;

    /** For each component, from the lowest. */
    private final List<List<Resolution>> resolutions = new ArrayList<>();

    private @Nullable CodingParameters parameters;
    private List<CodeBlock> blocks = List.of();
    private int taken;
    private int working;
    private boolean abandoned;

    TileDecoder(Codestream stream, int index) {
        this.stream = stream;
        this.index = index;
        this.area = stream.tiles()
                .area(index)
                .intersect(
                        new Window(0, 0, stream.tiles().width(), stream.tiles().height()));
    }

    /** Decodes code-blocks until none is left to take. */
    void work() throws IOException {
        BitPlaneDecoder decoder = null;
        for (List<CodeBlock> share = take(); !share.isEmpty(); share = take()) {
            boolean complete = false;
            try {
                decoder = decoder == null ? new BitPlaneDecoder() : decoder;
                share.forEach(decoder::decode);
                complete = true;
            } finally {
                giveBack(complete);
            }
        }
    }

    private synchronized List<CodeBlock> take() throws IOException {
        parse();
        int first = taken;
        for (int samples = 0; samples < SHARE && taken < blocks.size(); taken++) {
            samples += blocks.get(taken).width() * blocks.get(taken).height();
        }
        working += taken > first ? 1 : 0;
        return blocks.subList(first, taken);
    }

    private synchronized void giveBack(boolean complete) {
        working--;
        abandoned |= !complete;
        notifyAll();
    }

    private synchronized CodingParameters parse() throws IOException {
        if (parameters == null) {
            Codestream.CodedTile tile = stream.read(index);
            List<Precinct> precincts = new ArrayList<>();
            resolutions.clear();
            for (int component = 0; component < stream.components(); component++) {
                resolutions.add(layOut(tile.parameters(), component, precincts));
            }
            blocks = tile.parameters().readPackets(precincts, tile.packets());
            parameters = tile.parameters();
        }
        return parameters;
    }

    /** Cuts a component into resolutions, subbands and precincts (B.5, B.6). */
    private List<Resolution> layOut(CodingParameters coding, int component, List<Precinct> precincts)
            throws IOException {
        CodingStyle style = coding.style(component);
        List<Resolution> levels = new ArrayList<>();
        for (int level = 0; level <= style.levels(); level++) {
            int shrink = style.levels() - level;
            Resolution resolution = new Resolution(shrunk(shrink));
            levels.add(resolution);
            List<Subband> bands = new ArrayList<>();
            for (int orientation = Math.min(level, 1); orientation <= (level == 0 ? 0 : 3); orientation++) {
                bands.add(coding.quantization(component)
                        .subband(resolution, style, level, orientation, stream.precision()));
            }
            Window own = resolution.area();
            int xBits = style.precincts().get(level) & 15;
            int yBits = style.precincts().get(level) >> 4;
            for (int row = own.y() >> yBits; !own.isEmpty() && row << yBits < own.bottom(); row++) {
                for (int column = own.x() >> xBits; column << xBits < own.right(); column++) {
                    Precinct precinct = new Precinct(
                            component,
                            level,
                            Math.max(area.x(), (long) column << (xBits + shrink)),
                            Math.max(area.y(), (long) row << (yBits + shrink)));
                    for (Subband band : bands) {
                        int w = xBits + 1 - band.spacing();
                        int h = yBits + 1 - band.spacing();
                        Window part = new Window(column << w, row << h, 1 << w, 1 << h).intersect(band.area());
                        precinct.add(band, part, Math.min(w, style.blockWidth()), Math.min(h, style.blockHeight()));
                    }
                    precincts.add(precinct);
                }
                if (precincts.size() > MAX_PRECINCTS) {
                    throw new IOException("a tile has more than " + MAX_PRECINCTS + " precincts");
                }
            }
        }
        return levels;
    }

    /** The tile divided by a power of 2, with every edge rounded up. */
    private Window shrunk(int bits) {
        int left = -(-area.x() >> bits);
        int top = -(-area.y() >> bits);
        return new Window(left, top, -(-area.right() >> bits) - left, -(-area.bottom() >> bits) - top);
    }

    /** The tile's samples in the layout of {@link Codestream#rowBytes}. It uses up what {@link #work} has decoded. */
    byte[] finish() throws IOException {
        work();
        awaitOthers();
        CodingParameters coding = parse();
        int[][] rows = new int[stream.components()][];
        for (int component = 0; component < rows.length; component++) {
            List<Resolution> levels = resolutions.get(component);
            for (int level = 1; level < levels.size(); level++) {
                levels.get(level)
                        .synthesize(
                                levels.get(level - 1), coding.style(component).reversible());
            }
        }
        byte[] samples = new byte[stream.rowBytes() * area.height()];
        for (int y = 0; y < area.height(); y++) {
            for (int component = 0; component < rows.length; component++) {
                List<Resolution> levels = resolutions.get(component);
                rows[component] = levels.get(levels.size() - 1).row(area.y() + y);
            }
            if (coding.mixesColors()) {
                unmix(rows[0], rows[1], rows[2], coding.style(0).reversible());
            }
            for (int component = 0; component < rows.length; component++) {
                pack(rows[component], coding.style(component).reversible(), samples, y * stream.rowBytes(), component);
            }
        }
        return samples;
    }

    private synchronized void awaitOthers() throws IOException {
        try {
            while (working > 0) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the run was stopped");
        }
        if (abandoned) {
            throw new IOException("tile " + index + " could not be decoded");
        }
    }

    /** The inverse colour transforms of Annex G. */
    private static void unmix(int[] first, int[] second, int[] third, boolean reversible) {
        for (int x = 0; x < first.length; x++) {
            if (reversible) {
                int green = first[x] - ((second[x] + third[x]) >> 2);
                first[x] = third[x] + green;
                third[x] = second[x] + green;
                second[x] = green;
            } else {
                float luma = Float.intBitsToFloat(first[x]);
                float blue = Float.intBitsToFloat(second[x]);
                float red = Float.intBitsToFloat(third[x]);
                first[x] = Float.floatToRawIntBits(luma + 1.402f * red);
                second[x] = Float.floatToRawIntBits(luma - 0.34413f * blue - 0.71414f * red);
                third[x] = Float.floatToRawIntBits(luma + 1.772f * blue);
            }
        }
    }

    private void pack(int[] row, boolean reversible, byte[] into, int start, int component) {
        int size = Samples.size(stream.type());
        int step = size * stream.components();
        int half = 1 << (stream.precision() - 1);
        int shift = stream.isSigned() ? 0 : half;
        for (int x = 0, at = start + component * size; x < row.length; x++, at += step) {
            int whole = reversible ? row[x] : (int) Math.rint(Float.intBitsToFloat(row[x]));
            int value = Math.max(-half, Math.min(half - 1, whole)) + shift;
            if (size == 2) {
                Samples.SHORT.set(into, at, (short) value);
            } else if (size == 1) {
                into[at] = (byte) value;
            } else {
                Samples.INT.set(into, at, value);
            }
        }
    }
}
