package org.geomlr.formats.vrt;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.geomlr.engine.InputException;
import org.geomlr.engine.image.Window;
import org.geomlr.formats.bytes.Faults;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.bytes.RasterLimits;
import org.geomlr.formats.raster.HeaderNumbers;
import org.geomlr.formats.raster.RasterOpener;
import org.geomlr.formats.raster.Resources;
import org.geomlr.formats.raster.Samples;
import org.geomlr.formats.sidecar.Sidecars;
import org.geomlr.formats.xml.Xml;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.SampleType;

/** Opens a VRT. One that resamples, warps or computes is refused as {@link Faults#unsupported}. */
public final class VirtualRaster {
    /** The most VRTs within one another. */
    public static final int MAX_NESTING = 4;

    /** The most places that a read may have to look at, counted through all levels. */
    private static final long MAX_PLACEMENTS = 1_000_000;

    /** What a source may have and still only copy values. */
    private static final Set<String> PLAIN =
            Set.of("SourceFilename", "SourceBand", "SourceProperties", "SrcRect", "DstRect", "NODATA", "UseMaskBand");

    private static final Map<String, SampleType> TYPES = Map.of(
            "Byte",
            SampleType.UINT8,
            "Int8",
            SampleType.INT8,
            "UInt16",
            SampleType.UINT16,
            "Int16",
            SampleType.INT16,
            "UInt32",
            SampleType.UINT32,
            "Int32",
            SampleType.INT32,
            "Float32",
            SampleType.FLOAT32,
            "Float64",
            SampleType.FLOAT64);

    private final Location file;
    private final RasterOpener opener;
    private final Resources resources;
    private final int depth;
    private final Map<String, Member> members = new HashMap<>();
    private long placements;

    private record Member(RasterSource raster, long placements) {}

    private VirtualRaster(Location file, RasterOpener opener, Resources resources, int depth) {
        this.file = file;
        this.opener = opener;
        this.resources = resources;
        this.depth = depth;
    }

    public static boolean startsWith(byte[] head) {
        return new String(head, StandardCharsets.UTF_8).matches("(?s)\uFEFF?\\s*(<\\?xml.*)?<(!DOCTYPE )?VRTDataset.*");
    }

    public static RasterSource open(Location file, RasterOpener opener) {
        return Resources.open(file.name(), resources -> new VirtualRaster(file, opener, resources, 1).read());
    }

    private RasterSource read() throws IOException {
        Xml root = Xml.read(file);
        List<Xml> elements = root.all("VRTRasterBand");
        RasterLimits.checkSize(file.name(), root.index("rasterXSize"), root.index("rasterYSize"), elements.size());
        requirePlain(root.attribute("subClass").isEmpty()
                && root.descendants("MaskBand").isEmpty()
                && root.all("GCPList").isEmpty());
        Sidecars described = new Sidecars(file, root);
        Grid grid = described.over(Grid.plain(root.index("rasterXSize"), root.index("rasterYSize")));
        List<Band> bands = new ArrayList<>();
        List<List<VirtualSource>> insets = new ArrayList<>();
        for (Xml band : elements) {
            SampleType type = TYPES.get(band.attribute("dataType").isEmpty() ? "Byte" : band.attribute("dataType"));
            requirePlain(type != null
                    && band.index("band") == bands.size() + 1
                    && band.attribute("subClass").matches("|VRTSourcedRasterBand")
                    && !band.first("ColorInterp").text().equals("Alpha"));
            bands.add(described.band(bands.size(), Band.of("", Objects.requireNonNull(type), Double.NaN)));
            List<VirtualSource> own = new ArrayList<>();
            for (Xml source : band.children()) {
                if (source.name().endsWith("Source")) {
                    own.add(inset(source, type));
                }
            }
            insets.add(own);
        }
        Legend legend = bands.size() == 1
                ? described.legend(Map.of(), Map.of(), bands.get(0).noData())
                : Legend.EMPTY;
        return described.raster(grid, bands, legend, new VirtualPixels(insets), resources);
    }

    private VirtualSource inset(Xml source, SampleType type) throws IOException {
        requirePlain(source.name().matches("(Simple|Complex)Source")
                && source.children().stream().allMatch(child -> PLAIN.contains(child.name()))
                && source.first("SourceBand").text().matches("\\d{0,5}"));
        Member member = member(source.first("SourceFilename"));
        placements += member.placements();
        if (placements > MAX_PLACEMENTS) {
            throw new InputException(file.name() + " is made of more than " + MAX_PLACEMENTS
                    + " pieces, the most that geomlr takes. Build a VRT of the part that you need.");
        }
        RasterSource raster = member.raster();
        int band = (int) source.number(file.name(), "SourceBand", 1) - 1;
        requirePlain(band >= 0 && band < raster.bands().size());
        Window from = rectangle(source.first("SrcRect"), raster.grid().bounds());
        Window to = rectangle(source.first("DstRect"), raster.grid().bounds());
        requirePlain(from.width() == to.width()
                && from.height() == to.height()
                && holds(type, raster.bands().get(band).type()));
        return new VirtualSource(
                raster,
                band,
                from.intersect(raster.grid().bounds()).shifted(to.x() - from.x(), to.y() - from.y()),
                from.x() - to.x(),
                from.y() - to.y(),
                (float) source.number(file.name(), "NODATA", Double.NaN));
    }

    /** Whether GDAL would neither round nor clip a value of the narrower type. */
    private static boolean holds(SampleType wide, SampleType narrow) {
        boolean keepsSign = !wide.name().startsWith("U") || narrow.name().startsWith("U");
        return wide == narrow
                || wide.name().startsWith("FLOAT")
                || (keepsSign && !narrow.name().startsWith("FLOAT") && Samples.size(wide) > Samples.size(narrow));
    }

    private Window rectangle(Xml element, Window whole) {
        if (element.attributes().isEmpty()) {
            return whole;
        }
        int[] terms = Stream.of("xOff", "yOff", "xSize", "ySize")
                .mapToInt(key -> {
                    double term = HeaderNumbers.require(file.name(), key, element.attribute(key));
                    requirePlain(Math.abs(term - Math.rint(term)) < 1e-3 && Math.abs(term) <= RasterLimits.MAX_SIDE);
                    return (int) Math.rint(term);
                })
                .toArray();
        requirePlain(terms[2] > 0 && terms[3] > 0);
        return new Window(terms[0], terms[1], terms[2], terms[3]);
    }

    private Member member(Xml named) throws IOException {
        String path = named.text();
        // GDAL's own ways into archives, object stores and containers.
        requirePlain(path.startsWith("/vsicurl/") || !path.matches("(?is)/vsi.*|(?!http)\\w{2,}:.*"));
        Member known = members.get(path);
        if (known != null) {
            return known;
        }
        boolean fromHere = !named.attribute("relativeToVRT").equals("1")
                && file.localPath().isPresent()
                && new File(path).isFile();
        Location location = opener.follow(file, fromHere ? new File(path).getAbsolutePath() : path)
                .orElseThrow(() -> new InputException(file.name() + " refers to " + path.replaceFirst("(?s)\\?.*", "")
                        + ", which is not there. Put that file back, or build the VRT again."));
        Member member;
        if (!startsWith(location.head(RasterLimits.HEAD_BYTES))) {
            member = new Member(opener.open(location), 1);
            resources.add(member.raster()::close);
        } else if (depth == MAX_NESTING) {
            throw new InputException(location.name() + " lies within " + MAX_NESTING + " other VRTs, or within itself,"
                    + " and geomlr follows no more. Build one VRT from the files themselves.");
        } else {
            VirtualRaster inner = new VirtualRaster(location, opener, resources, depth + 1);
            member = new Member(inner.read(), Math.max(1, inner.placements));
        }
        members.put(path, member);
        return member;
    }

    private void requirePlain(boolean plain) {
        if (!plain) {
            throw Faults.unsupported(file.name(), "is a VRT that does more than place and stack files");
        }
    }
}
