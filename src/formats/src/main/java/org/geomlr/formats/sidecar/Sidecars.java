package org.geomlr.formats.sidecar;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.geomlr.engine.InputException;
import org.geomlr.engine.message.Notice;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.raster.FileRaster;
import org.geomlr.formats.raster.Pixels;
import org.geomlr.formats.raster.Resources;
import org.geomlr.formats.xml.Xml;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;

/** Completes what a raster file says of itself from the files beside it, and collects what there is to tell of that. */
public final class Sidecars {
    private final Location file;
    private final AuxFile aux;
    private final BandMetadata metadata;
    private final List<Notice> notices = new ArrayList<>();

    /** @param metadata the file's own, to which the side file's is added */
    public Sidecars(Location file, BandMetadata metadata) throws IOException {
        this(file, metadata, AuxFile.beside(file));
    }

    /** For a virtual raster, which describes itself in the words of an {@code .aux.xml}. */
    public Sidecars(Location file, Xml own) {
        this(file, new BandMetadata(file.name()), new AuxFile(file.name(), own));
    }

    private Sidecars(Location file, BandMetadata metadata, AuxFile aux) {
        this.file = file;
        this.aux = aux;
        this.metadata = metadata;
        metadata.add(aux);
    }

    public Sidecars(Location file) throws IOException {
        this(file, new BandMetadata(file.name()));
    }

    /** As GDAL has it for a TIFF: the {@code .aux.xml} comes first, then the file itself, then a world file. */
    public Grid over(Grid own) throws IOException {
        Grid placed = aux.transform().map(terms -> placed(own, terms)).orElse(own);
        return under(placed.withCrs(aux.crs().orElse(own.crs())));
    }

    /** As GDAL has it for ENVI: side files give only what the file lacks. */
    public Grid under(Grid own) throws IOException {
        Grid grid = own;
        if (!isPlaced(own)) {
            Optional<double[]> terms = aux.transform().isPresent() ? aux.transform() : WorldFile.beside(file);
            grid = terms.map(found -> placed(own, found)).orElse(own);
        }
        checkWhatIsNotRead(isPlaced(grid));
        if (grid.crs() != null) {
            return grid;
        }
        return grid.withCrs(aux.crs().isPresent() || !isPlaced(grid) ? aux.crs().orElse(null) : prj().orElse(null));
    }

    public static boolean isPlaced(Grid grid) {
        return !grid.withCrs(null).isPlain();
    }

    /** A band, counted from 0, with whatever the metadata says of it in place of what it had. */
    public Band band(int index, Band own) {
        return metadata.band(index, own);
    }

    /**
     * The classes of a single band: the values that have names or, if none has, those that have a colour other than a
     * palette's unused black. Names inside the file count for more than a side file's, which may be an older file's.
     */
    public Legend legend(Map<Integer, String> ownNames, Map<Integer, Integer> ownColors, double noData)
            throws IOException {
        Map<Integer, String> names = new HashMap<>();
        Map<Integer, Integer> colors = new HashMap<>(ownColors);
        Optional<AttributeTable> table =
                aux.attributeTable().isPresent() ? aux.attributeTable() : AttributeTable.beside(file);
        table.ifPresent(found -> found.addClasses(names, colors, notices::add));
        aux.addCategories(names, colors);
        if (ownNames.entrySet().stream()
                .anyMatch(own -> !own.getValue().equals(names.getOrDefault(own.getKey(), own.getValue())))) {
            tell(Notice.note("The class names in the side file of " + file.name()
                    + " differ from those inside it, and may be" + " an older file's. Those inside it are used."));
            return legendOf(ownNames, ownColors, noData);
        }
        return legendOf(ownNames.isEmpty() ? names : ownNames, colors, noData);
    }

    public void tell(Notice notice) {
        notices.add(notice);
    }

    /** The open raster, with all that there is to tell. */
    public RasterSource raster(Grid grid, List<Band> bands, Legend legend, Pixels pixels, Resources resources) {
        Pixels masked = metadata.sharedNoData(bands.size())
                .<Pixels>map(values -> new SharedNoData(pixels, values))
                .orElse(pixels);
        return new FileRaster(file.name(), grid, bands, legend, masked, resources, notices);
    }

    private static Legend legendOf(Map<Integer, String> names, Map<Integer, Integer> colors, double noData) {
        Stream<Integer> codes = names.isEmpty()
                ? colors.entrySet().stream()
                        .filter(entry -> entry.getValue() > 0)
                        .map(Map.Entry::getKey)
                : names.keySet().stream();
        return new Legend(codes.filter(code -> code >= 0 && code <= MapClass.MAX_CODE && code.doubleValue() != noData)
                .map(code -> new MapClass(
                        code, names.getOrDefault(code, code.toString()), colors.getOrDefault(code, MapClass.NO_COLOR)))
                .toList());
    }

    private void checkWhatIsNotRead(boolean placed) throws IOException {
        String warp = "gdalwarp \"" + file.name() + "\" warped.tif";
        if (!placed && (aux.hasControlPoints() || aux.hasArcGisControlPoints())) {
            throw new InputException(
                    file.name() + " has ground control points but no grid. Put it on one with: " + warp);
        }
        if (placed && aux.hasArcGisControlPoints()) {
            tell(Notice.warning("ArcGIS has moved " + file.name() + " by control points in " + aux.name()
                    + ", which are not"
                    + " applied. If the labels were drawn on it there, export the raster from ArcGIS and use that."));
        }
        Optional<Location> other = placed ? Optional.empty() : file.sideFile(file.stem(), ".tab", ".aux");
        other.ifPresent(side -> tell(Notice.warning(file.name() + " has no georeferencing, unless in " + side.fileName()
                + ", which geomlr does not read. If so, convert it with: gdal_translate \"" + file.name()
                + "\" converted.tif")));
    }

    /** GDAL leaves a {@code .prj} beside these formats unread, but people put one there. It may be a layer's instead. */
    private Optional<Crs> prj() throws IOException {
        Location prj = file.sideFile(file.stem(), ".prj").orElse(null);
        if (prj == null
                || prj.text().isBlank()
                || file.sideFile(file.stem(), ".shp", ".csv").isPresent()) {
            return Optional.empty();
        }
        tell(Notice.note(
                file.name() + " names no coordinate system, and is taken to be in that of " + prj.fileName() + "."));
        return Optional.of(Crs.parse(prj.text()));
    }

    /** From the six numbers of a {@link Grid}, in its order. */
    public static Grid placed(Grid grid, double[] t) {
        return new Grid(grid.width(), grid.height(), t[0], t[1], t[2], t[3], t[4], t[5], grid.crs());
    }
}
