package org.geomlr.geo.coverage;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Internal;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.RasterView;
import org.geotools.api.coverage.grid.GridEnvelope;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.api.referencing.datum.PixelInCell;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.GridEnvelope2D;
import org.geotools.coverage.grid.GridGeometry2D;
import org.geotools.coverage.grid.io.AbstractGridFormat;
import org.geotools.coverage.grid.io.GridCoverage2DReader;
import org.geotools.image.util.ImageUtilities;
import org.geotools.referencing.operation.transform.AffineTransform2D;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * All that a GeoTools reader holds, as a raster that asks it only for the windows that are read. Closing it frees what
 * was read, and leaves the reader open.
 */
@Internal
public final class ReaderSource implements RasterSource {
    /** The most pixels a side that are taken from a coverage at once. */
    private static final int MOST_AT_ONCE = 1024;

    private final GridCoverage2DReader reader;
    private final List<GeneralParameterValue> settings;
    private final String name;
    private final List<Band> bands;
    private final AffineTransform toWorld;
    private final Grid grid;
    private @Nullable Part last;

    private record Part(GridCoverage2D coverage, RasterSource pixels, Window asked) {}

    private ReaderSource(
            GridCoverage2DReader reader,
            List<GeneralParameterValue> settings,
            String name,
            List<Band> bands,
            AffineTransform toWorld,
            Window size) {
        this.reader = reader;
        this.settings = settings;
        this.name = name;
        this.bands = bands;
        this.toWorld = toWorld;
        grid = Placement.grid(toWorld, size.width(), size.height(), reader.getCoordinateReferenceSystem());
    }

    /**
     * On the reader's own grid.
     *
     * @param settings what each read is given, such as a date
     * @param sample any part of what the reader gives, for its name and bands
     */
    public static ReaderSource of(
            GridCoverage2DReader reader, List<GeneralParameterValue> settings, RasterSource sample) {
        if (!(reader.getOriginalGridToWorld(PixelInCell.CELL_CORNER) instanceof AffineTransform original)) {
            throw new InputException(sample.name() + " is not on a regular grid. Resample it to one.");
        }
        GridEnvelope range = reader.getOriginalGridRange();
        AffineTransform toWorld = new AffineTransform(original);
        toWorld.translate(range.getLow(0), range.getLow(1));
        return new ReaderSource(
                reader,
                settings.stream().filter(setting -> !isGeometry(setting)).toList(),
                sample.name(),
                sample.bands(),
                toWorld,
                new Window(0, 0, range.getSpan(0), range.getSpan(1)));
    }

    /** Whether a setting is the one that says which part to read. */
    public static boolean isGeometry(GeneralParameterValue setting) {
        return setting.getDescriptor().getName().equals(AbstractGridFormat.READ_GRIDGEOMETRY2D.getName());
    }

    /** A part, given in this raster's pixels, at another size. The reader takes it from its overviews. */
    public ReaderSource reduced(Rectangle2D part, int width, int height) {
        AffineTransform coarse = new AffineTransform(toWorld);
        coarse.translate(part.getX(), part.getY());
        coarse.scale(part.getWidth() / width, part.getHeight() / height);
        return new ReaderSource(reader, settings, name, bands, coarse, new Window(0, 0, width, height));
    }

    /** From columns and rows to the reader's own coordinates, in its order of axes. */
    public AffineTransform toWorld() {
        return new AffineTransform(toWorld);
    }

    /** Equal for two sources that read the same data in the same way, even by two readers. */
    public Object identity() {
        List<String> values = settings.stream()
                .map(setting -> setting.getDescriptor().getName().getCode()
                        + Arrays.deepToString(
                                new Object[] {setting instanceof ParameterValue<?> one ? one.getValue() : setting}))
                .toList();
        try {
            return List.of(
                    reader.getClass(),
                    String.valueOf(reader.getSource()),
                    List.of(reader.getGridCoverageNames()),
                    reader.getOriginalEnvelope().toString(),
                    grid.withCrs(null),
                    bands,
                    values);
        } catch (IOException e) {
            throw new UncheckedIOException(name + " cannot be read.", e);
        }
    }

    @Override
    public synchronized float[][] read(Window window, int[] wanted) {
        float[][] values = RasterView.blank(window, wanted.length);
        Part part = window.isEmpty() ? null : holding(window);
        if (part != null && part.pixels().bands().size() >= bands.size()) {
            double finer = under(window, part.pixels().grid()).getWidth() / window.width();
            int side = (int) Math.max(1, MOST_AT_ONCE / Math.max(1, finer));
            window.split(side, side).forEach(piece -> copyNearest(part.pixels(), piece, wanted, window, values));
        }
        return values;
    }

    /** A reader may give more than it was asked for, and at any resolution. */
    private void copyNearest(RasterSource source, Window piece, int[] wanted, Window window, float[][] values) {
        Envelope box = under(piece, source.grid());
        int left = (int) Math.floor(box.getMinX());
        int top = (int) Math.floor(box.getMinY());
        Window from = new Window(left, top, (int) Math.ceil(box.getMaxX()) - left, (int) Math.ceil(box.getMaxY()) - top)
                .intersect(source.grid().bounds());
        if (from.isEmpty()) {
            return;
        }
        float[][] read = source.read(from, wanted);
        for (int y = piece.y(); y < piece.bottom(); y++) {
            for (int x = piece.x(); x < piece.right(); x++) {
                Coordinate at = in(source.grid(), x + 0.5, y + 0.5);
                int column = (int) Math.floor(at.x);
                int row = (int) Math.floor(at.y);
                for (int b = 0; b < wanted.length && from.contains(column, row); b++) {
                    values[b][window.index(x, y)] = read[b][from.index(column, row)];
                }
            }
        }
    }

    /** Where a window lies in the pixels of another grid. */
    private Envelope under(Window window, Grid other) {
        Envelope box = new Envelope(in(other, window.x(), window.y()), in(other, window.right(), window.bottom()));
        box.expandToInclude(in(other, window.right(), window.y()));
        box.expandToInclude(in(other, window.x(), window.bottom()));
        return box;
    }

    private Coordinate in(Grid other, double column, double row) {
        Coordinate place = grid.toWorld(column, row);
        return other.toPixel(place.x, place.y);
    }

    /** Null where the reader has nothing. */
    private @Nullable Part holding(Window window) {
        if (last == null
                || !(last.asked().intersect(window).equals(window)
                        || covers(last.pixels().grid(), window))) {
            close();
            GridCoverage2D coverage = ask(window);
            last = coverage == null ? null : new Part(coverage, Coverages.source(coverage, name), window);
        }
        return last;
    }

    private boolean covers(Grid part, Window window) {
        return new Envelope(-0.01, part.width() + 0.01, -0.01, part.height() + 0.01).covers(under(window, part));
    }

    private @Nullable GridCoverage2D ask(Window window) {
        ParameterValue<GridGeometry2D> part = AbstractGridFormat.READ_GRIDGEOMETRY2D.createValue();
        part.setValue(new GridGeometry2D(
                new GridEnvelope2D(window.x(), window.y(), window.width(), window.height()),
                PixelInCell.CELL_CORNER,
                new AffineTransform2D(toWorld),
                reader.getCoordinateReferenceSystem(),
                null));
        try {
            return reader.read(Stream.concat(settings.stream(), Stream.of(part)).toArray(GeneralParameterValue[]::new));
        } catch (IOException e) {
            throw new UncheckedIOException(name + " cannot be read.", e);
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Grid grid() {
        return grid;
    }

    @Override
    public List<Band> bands() {
        return bands;
    }

    @Override
    public synchronized void close() {
        if (last != null) {
            ImageUtilities.disposeImage(last.coverage().getRenderedImage());
            last.coverage().dispose(true);
            last = null;
        }
    }
}
