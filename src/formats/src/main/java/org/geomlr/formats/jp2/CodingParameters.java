package org.geomlr.formats.jp2;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.geomlr.formats.bytes.Faults;
import org.jspecify.annotations.Nullable;

/** The markers of the main header, or of a tile's, which then falls back on the main one (A.6). */
final class CodingParameters {
    private static final int COD = 0xff52;
    private static final int COC = 0xff53;
    private static final int QCD = 0xff5c;
    private static final int QCC = 0xff5d;

    /** CAP, RGN, POC, PPM and PPT. */
    private static final Set<Integer> UNSUPPORTED = Set.of(0xff50, 0xff5e, 0xff5f, 0xff60, 0xff61);

    private static final int EVERY_COMPONENT = -1;

    private final @Nullable CodingParameters main;
    private final Map<Integer, CodingStyle> styles = new HashMap<>();
    private final Map<Integer, Quantization> quantizations = new HashMap<>();
    private int progression;
    private int layers;
    private boolean mixesColors;

    CodingParameters(@Nullable CodingParameters main) {
        this.main = main;
        if (main != null) {
            progression = main.progression;
            layers = main.layers;
            mixesColors = main.mixesColors;
        }
    }

    /** Takes in a marker's segment. Those that only describe or index the file are passed over. */
    void read(String name, int marker, ByteBuffer segment, int components) throws IOException {
        if (UNSUPPORTED.contains(marker)) {
            throw Faults.unsupported(name, "is a JPEG 2000 with the rare marker " + Integer.toHexString(marker));
        }
        try {
            int component = EVERY_COMPONENT;
            if (marker == COC || marker == QCC) {
                component = components > 256 ? segment.getChar() : segment.get() & 0xff;
            }
            if (marker == COD || marker == COC) {
                boolean hasPrecincts = (segment.get() & 1) != 0;
                if (marker == COD) {
                    progression = segment.get() & 0xff;
                    layers = segment.getChar();
                    mixesColors = segment.get() != 0 && components >= 3;
                }
                styles.put(component, CodingStyle.read(name, segment, hasPrecincts));
            } else if (marker == QCD || marker == QCC) {
                quantizations.put(component, Quantization.read(segment));
            }
        } catch (BufferUnderflowException e) {
            throw new IOException("a marker is too short", e);
        }
    }

    CodingStyle style(int component) throws IOException {
        CodingStyle own = styles.getOrDefault(component, styles.get(EVERY_COMPONENT));
        return own != null ? own : main().style(component);
    }

    Quantization quantization(int component) throws IOException {
        Quantization own = quantizations.getOrDefault(component, quantizations.get(EVERY_COMPONENT));
        return own != null ? own : main().quantization(component);
    }

    private CodingParameters main() throws IOException {
        if (main == null) {
            throw new IOException("its header does not say how it is coded");
        }
        return main;
    }

    /** Reads a tile's packets in their order (B.12), and returns the code-blocks that have any data. */
    List<CodeBlock> readPackets(List<Precinct> precincts, PacketBits bits) throws IOException {
        Comparator<Precinct> resolution = Comparator.comparingInt(Precinct::resolution);
        Comparator<Precinct> component = Comparator.comparingInt(Precinct::component);
        Comparator<Precinct> place = Comparator.comparingLong(Precinct::y).thenComparingLong(Precinct::x);
        List<Precinct> ordered = new ArrayList<>(precincts);
        ordered.sort(
                switch (progression) {
                    case 0, 1 -> resolution.thenComparing(component).thenComparing(place);
                    case 2 -> resolution.thenComparing(place).thenComparing(component);
                    case 3 -> place.thenComparing(component).thenComparing(resolution);
                    case 4 -> component.thenComparing(place).thenComparing(resolution);
                    default -> throw new IOException("its packets are in an unknown order");
                });
        List<CodeBlock> blocks = new ArrayList<>();
        for (int first = 0, end; first < ordered.size(); first = end) {
            // The layers are run through for all precincts at once, for those of a resolution, or for each.
            end = progression == 0 ? ordered.size() : first + 1;
            while (progression == 1
                    && end < ordered.size()
                    && ordered.get(end).resolution() == ordered.get(first).resolution()) {
                end++;
            }
            for (int layer = 0; layer < layers && !bits.atEnd(); layer++) {
                for (int i = first; i < end && !bits.atEnd(); i++) {
                    ordered.get(i).readPacket(bits, layer, blocks);
                }
            }
        }
        return blocks;
    }

    /** Whether the first three components went through a colour transform. */
    boolean mixesColors() {
        return mixesColors;
    }
}
