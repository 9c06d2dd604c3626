package org.geomlr.formats.jp2;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geomlr.engine.InputException;
import org.geomlr.formats.bytes.ByteSource;
import org.geomlr.formats.bytes.Faults;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.bytes.RasterLimits;
import org.geomlr.formats.raster.HeaderNumbers;
import org.geomlr.formats.tiff.GeoTiff;
import org.geomlr.formats.xml.Xml;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.jspecify.annotations.Nullable;

/** The boxes of a JP2 file (Annex I): where its codestream is, and where its image lies, by GeoJP2 or GMLJP2. */
final class Boxes {
    private static final String GEO_JP2 = "b14bf8bd083d4b43a5ae8cd7d5a60ce3";
    private static final Pattern UTM = Pattern.compile(".*EPSG.*\\D(32[67]\\d\\d)");
    private static final int MAX_BOXES = 10_000;
    private static final int MAX_DEPTH = 8;
    private static final int LUMA_AND_CHROMA = 18;

    private final String name;
    private final ByteSource source;
    private long streamStart = -1;
    private long streamEnd;
    private byte @Nullable [] geoTiff;
    private Xml rectifiedGrid = Xml.EMPTY;
    private int count;

    Boxes(String name, ByteSource source) throws IOException {
        this.name = name;
        this.source = source;
        if (source.read(0, 1)[0] != 0) {
            streamStart = 0;
            streamEnd = source.size();
            return;
        }
        walk(0, source.size(), 0);
        if (streamStart < 0) {
            throw Faults.cut(name, "it has no JPEG 2000 codestream");
        }
    }

    private void walk(long start, long end, int depth) throws IOException {
        for (long at = start; at + 8 <= end && (streamStart < 0 || !isPlaced()); ) {
            byte[] header = source.read(at, 8);
            long length = Integer.toUnsignedLong(ByteBuffer.wrap(header).getInt());
            long content = at + (length == 1 ? 16 : 8);
            if (length < 2) {
                length = length == 0
                        ? end - at
                        : ByteBuffer.wrap(source.read(at + 8, 8)).getLong();
            }
            if (length < content - at || ++count > MAX_BOXES || depth > MAX_DEPTH) {
                throw Faults.damaged(name, "its JPEG 2000 boxes make no sense at byte " + at);
            }
            if (length > end - at) {
                throw Faults.truncated(name, source.size(), at + length);
            }
            read(new String(header, 4, 4, StandardCharsets.ISO_8859_1), content, at + length, depth);
            at += length;
        }
    }

    private boolean isPlaced() {
        return geoTiff != null || !rectifiedGrid.children().isEmpty();
    }

    private void read(String type, long start, long end, int depth) throws IOException {
        switch (type) {
            case "jp2h", "asoc" -> walk(start, end, depth + 1);
            case "jp2c" -> {
                if (streamStart < 0) {
                    streamStart = start;
                    streamEnd = end;
                }
            }
            case "uuid" -> {
                if (end - start > 16
                        && HexFormat.of().formatHex(source.read(start, 16)).equals(GEO_JP2)) {
                    geoTiff = content(start + 16, end);
                }
            }
            case "xml " -> {
                String text = new String(content(start, end), StandardCharsets.UTF_8);
                if (text.contains("RectifiedGrid")) {
                    rectifiedGrid = Xml.parse(name, text).descendant("RectifiedGrid");
                }
            }
            case "pclr", "colr", "cdef" -> {
                if (!keepsBands(type, ByteBuffer.wrap(content(start, end)))) {
                    throw Faults.unsupported(name, "is a JPEG 2000 with a palette, transparency or converted colours");
                }
            }
            default -> {}
        }
    }

    /** Whether a box leaves the codestream's components as the bands, in their order. */
    private static boolean keepsBands(String type, ByteBuffer box) {
        if (type.equals("colr")) {
            return box.limit() < 7 || box.get(0) != 1 || box.getInt(3) != LUMA_AND_CHROMA;
        }
        for (int at = 2; type.equals("cdef") && at + 6 <= box.limit(); at += 6) {
            int kind = box.getChar(at + 2);
            if (kind == 1
                    || kind == 2
                    || (kind == 0 && box.getShort(at + 4) > 0 && box.getChar(at + 4) != box.getChar(at) + 1)) {
                return false;
            }
        }
        return type.equals("cdef");
    }

    private byte[] content(long start, long end) throws IOException {
        RasterLimits.checkText(name, end - start);
        return source.read(start, (int) (end - start));
    }

    long streamStart() {
        return streamStart;
    }

    long streamEnd() {
        return streamEnd;
    }

    Grid grid(int width, int height) {
        if (geoTiff != null) {
            try (RasterSource stub = GeoTiff.open(new Embedded(name, ByteSource.of(geoTiff)))) {
                Grid g = stub.grid();
                return new Grid(
                        width,
                        height,
                        g.x0(),
                        g.xPerColumn(),
                        g.xPerRow(),
                        g.y0(),
                        g.yPerColumn(),
                        g.yPerRow(),
                        g.crs());
            } catch (InputException e) {
                throw Faults.unsupported(name, "is a JPEG 2000 with unusual georeferencing");
            }
        }
        return isPlaced() ? fromGml(width, height) : Grid.plain(width, height);
    }

    /** The origin is the centre of the first pixel. Writers disagree on the order of axes in systems other than UTM. */
    private Grid fromGml(int width, int height) {
        Xml point = rectifiedGrid.descendant("Point");
        List<Xml> vectors = rectifiedGrid.descendants("offsetVector");
        Matcher utm = UTM.matcher(point.attribute("srsName"));
        if (!utm.matches() || vectors.size() != 2) {
            throw Faults.unsupported(name, "is a JPEG 2000 that only GML places, and not in UTM");
        }
        double[] origin = pair(point.children().stream().findFirst().orElse(Xml.EMPTY));
        double[] across = pair(vectors.get(0));
        double[] down = pair(vectors.get(1));
        return new Grid(
                width,
                height,
                origin[0] - (across[0] + down[0]) / 2,
                across[0],
                down[0],
                origin[1] - (across[1] + down[1]) / 2,
                across[1],
                down[1],
                Crs.epsg(Integer.parseInt(utm.group(1))));
    }

    private double[] pair(Xml element) {
        String[] terms = element.text().split("[\\s,]+", -1);
        if (terms.length < 2) {
            throw Faults.damaged(name, "its GML has no coordinates");
        }
        return new double[] {
            HeaderNumbers.require(name, "coordinate", terms[0]), HeaderNumbers.require(name, "coordinate", terms[1])
        };
    }

    /** GeoJP2's GeoTIFF of one pixel. */
    private record Embedded(String name, ByteSource bytes) implements Location {
        @Override
        public String fileName() {
            return name;
        }

        @Override
        public ByteSource open() {
            return bytes;
        }

        @Override
        public Optional<Location> sibling(String fileName) {
            return Optional.empty();
        }
    }
}
