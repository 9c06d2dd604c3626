package org.geomlr.geo.compose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Internal;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.Context;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.RasterView;
import org.geomlr.geo.rasterize.LabelGrid;
import org.geomlr.geo.rasterize.LabelTile;

/** The image that a job sees. It has the whole grid, so that labels outside its area still train. */
@Internal
public final class ComposedImage implements RasterSource {
    /** Under an area, the image is read in cells of this side, and one cell around. That is more than any margin. */
    private static final int CELL = 128;

    /**
     * What an image was made of.
     *
     * @param description a sentence on how its sources were put together; empty for one
     * @param files the name of the source of each band
     */
    record Origin(List<ImageSource> sources, List<PlacedSource> placed, String description, List<String> files) {}

    private final RasterSource pixels;
    private final Origin origin;
    private final MappedArea area;
    private final List<Window> populated;

    ComposedImage(RasterSource pixels, Origin origin, MappedArea area, List<Window> populated) {
        this.pixels = pixels;
        this.origin = origin;
        this.area = area;
        this.populated = populated;
    }

    /** The image itself if it is composed already, and otherwise as the defaults compose it. */
    public static ComposedImage of(RasterSource image, Context context) {
        return image instanceof ComposedImage composed
                ? composed
                : Images.composed(List.of(ImageSource.of(image)), ImageOptions.DEFAULTS, context);
    }

    /** A raster to be taken just as it is, or the image itself if it is composed already. */
    public static ComposedImage verbatim(RasterSource raster) {
        return raster instanceof ComposedImage composed
                ? composed
                : new ComposedImage(
                        raster,
                        new Origin(
                                List.of(ImageSource.of(raster)),
                                List.of(),
                                "",
                                Collections.nCopies(raster.bands().size(), raster.name())),
                        MappedArea.of(null, raster.grid(), Context.quiet()),
                        raster.populated());
    }

    public MappedArea area() {
        return area;
    }

    /** A sentence on how the sources were put together; empty for one source. */
    public String description() {
        return origin.description();
    }

    /** The name of the source of each band; for a mosaic, of the first. */
    public List<String> files() {
        return origin.files();
    }

    /** The indices of a window's pixels that any source's cloud mask hides. */
    public BitSet clouded(Window window) {
        BitSet clouded = new BitSet();
        origin.placed().forEach(source -> clouded.or(source.clouded(window)));
        return clouded;
    }

    /** The area as an image of its own, with no data outside its polygons. */
    public RasterSource cutToArea() {
        return area.isAll()
                ? this
                : RasterView.crop(
                        RasterView.of(pixels).withValues((window, bands) -> {
                            float[][] planes = pixels.read(window, bands);
                            area.outside(window).stream().forEach(i -> {
                                for (float[] plane : planes) {
                                    plane[i] = Float.NaN;
                                }
                            });
                            return planes;
                        }),
                        area.window());
    }

    /** Refuses labels that are also among the image's files, as {@code *.tif} makes them. */
    public void requireApartFrom(Labels labels) {
        for (RasterSource raster : labels.rasters()) {
            if (origin.sources().size() > 1
                    && origin.files().stream().anyMatch(file -> plain(file).equals(plain(raster.name())))) {
                throw new InputException(raster.name() + " is both the labels and a band of the image, which would"
                        + " give the answers away. Leave it out of the image's files.");
            }
        }
    }

    private static String plain(String file) {
        return file.replaceFirst("^(\\.[/\\\\])+", "");
    }

    /**
     * The image to learn from. Under an area, it has no data far from both that area and the labels, so that nothing
     * is read there.
     */
    public ComposedImage toLearn(Labels labels, Context context) {
        requireApartFrom(labels);
        if (area.isAll()) {
            return this;
        }
        Window cells = new Window(0, 0, (grid().width() - 1) / CELL + 1, (grid().height() - 1) / CELL + 1);
        BitSet near = new BitSet();
        area.parts().forEach(part -> mark(cellsOf(part).grow(1, cells), cells, near));
        LabelGrid placed = new LabelGrid(labels, grid(), context);
        List<Window> tiles = Tiling.tiles(grid().bounds());
        List<Window> sampled = new ArrayList<>(populated);
        context.workers().stream(
                "Finding the labels",
                tiles.size(),
                t -> placed.read(tiles.get(t)).map(ComposedImage::labelledCells).orElse(List.of()),
                found -> found.forEach(cell -> {
                    sampled.add(cell);
                    mark(cellsOf(cell).grow(1, cells), cells, near);
                }));
        if (near.cardinality() == cells.size()) {
            return new ComposedImage(pixels, origin, area, List.of(grid().bounds()));
        }
        RasterSource limited = RasterView.of(pixels).withValues((window, bands) -> {
            List<Window> wanted = cellsOf(window).split(1, 1).stream()
                    .filter(cell -> near.get(cells.index(cell.x(), cell.y())))
                    .map(cell -> new Window(cell.x() * CELL, cell.y() * CELL, CELL, CELL).intersect(window))
                    .toList();
            return wanted.size() == cellsOf(window).size() ? pixels.read(window, bands) : only(wanted, window, bands);
        });
        return new ComposedImage(limited, origin, area, sampled);
    }

    private float[][] only(List<Window> parts, Window window, int[] bands) {
        float[][] planes = RasterView.blank(window, bands.length);
        for (Window part : parts) {
            float[][] read = pixels.read(part, bands);
            for (int b = 0; b < bands.length; b++) {
                part.copy(read[b], window, planes[b]);
            }
        }
        return planes;
    }

    private static List<Window> labelledCells(LabelTile tile) {
        return tile.window().split(CELL, CELL).stream()
                .filter(cell -> IntStream.range(cell.y(), cell.bottom()).anyMatch(y -> {
                    int start = tile.window().index(cell.x(), y);
                    return Arrays.stream(tile.codes(), start, start + cell.width())
                            .anyMatch(code -> code >= 0);
                }))
                .toList();
    }

    private static Window cellsOf(Window window) {
        int left = window.x() / CELL;
        int top = window.y() / CELL;
        return new Window(
                left, top, (window.right() + CELL - 1) / CELL - left, (window.bottom() + CELL - 1) / CELL - top);
    }

    private static void mark(Window some, Window cells, BitSet marks) {
        for (int y = some.y(); y < some.bottom(); y++) {
            marks.set(cells.index(some.x(), y), cells.index(some.right(), y));
        }
    }

    @Override
    public String name() {
        return pixels.name();
    }

    @Override
    public Grid grid() {
        return pixels.grid();
    }

    @Override
    public List<Band> bands() {
        return pixels.bands();
    }

    @Override
    public Legend legend() {
        return pixels.legend();
    }

    @Override
    public List<Window> populated() {
        return populated;
    }

    @Override
    public float[][] read(Window window, int[] bands) {
        return pixels.read(window, bands);
    }

    @Override
    public void close() {
        origin.sources().forEach(ImageSource::close);
    }
}
