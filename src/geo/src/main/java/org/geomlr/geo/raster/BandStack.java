package org.geomlr.geo.raster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Internal;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.text.Words;
import org.locationtech.jts.geom.Coordinate;

/** Several rasters on one grid, as the bands of one. Closing the stack closes them. */
public final class BandStack implements RasterSource {
    /** How far, in pixels, the corners of two grids may lie apart: coordinates are often rounded in files. */
    private static final double TOLERANCE = 0.02;

    private final List<RasterSource> parts;
    private final List<Band> bands = new ArrayList<>();
    private final Grid grid;

    private BandStack(List<RasterSource> parts) {
        this.parts = List.copyOf(parts);
        this.grid = parts.get(0).grid();
        parts.forEach(part -> bands.addAll(part.bands()));
    }

    /** The parts' bands in order. Fails, naming the odd one, unless all share a grid. */
    public static RasterSource of(List<RasterSource> parts) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        requireOneGrid(parts);
        BandStack stack = new BandStack(parts);
        if (stack.bands.size() > MAX_BANDS) {
            throw new InputException(stack.name() + " have " + stack.bands.size() + " bands, and geomlr takes at most "
                    + MAX_BANDS + ". Give fewer files.");
        }
        return stack;
    }

    /** Fails, naming the odd one, unless all the rasters share a grid. */
    @Internal
    public static void requireOneGrid(List<RasterSource> parts) {
        if (parts.stream().allMatch(part -> isAligned(parts.get(0).grid(), part.grid()))) {
            return;
        }
        RasterSource usual = Collections.max(
                parts,
                Comparator.comparingLong(part -> parts.stream()
                        .filter(other -> isAligned(part.grid(), other.grid()))
                        .count()));
        for (RasterSource part : parts) {
            if (!isAligned(usual.grid(), part.grid())) {
                throw new InputException(part.name() + " is on another grid (" + describe(part.grid()) + ") than "
                        + usual.name() + " (" + describe(usual.grid())
                        + "). Leave it out, or resample it to that grid with gdalwarp.");
            }
        }
    }

    /** Whether two grids have the same pixels in the same places. */
    @Internal
    public static boolean isAligned(Grid a, Grid b) {
        if (a.width() != b.width() || a.height() != b.height()) {
            return false;
        }
        for (int[] corner : new int[][] {{0, 0}, {a.width(), 0}, {0, a.height()}}) {
            Coordinate world = a.toWorld(corner[0], corner[1]);
            if (!(b.toPixel(world.x, world.y).distance(new Coordinate(corner[0], corner[1])) <= TOLERANCE)) {
                return false;
            }
        }
        return a.crs() == null || b.crs() == null || a.liesAlikeIn(b.crs());
    }

    private static String describe(Grid grid) {
        Crs crs = grid.crs();
        return grid.width() + " x " + grid.height() + " pixels, " + Words.extent(grid.extent()) + ", "
                + (crs == null ? "no CRS" : crs.name());
    }

    @Override
    public String name() {
        return parts.get(0).name() + " and " + Words.count(parts.size() - 1, "more file");
    }

    @Override
    public Grid grid() {
        return grid;
    }

    @Override
    public List<Band> bands() {
        return Collections.unmodifiableList(bands);
    }

    @Override
    public float[][] read(Window window, int[] wanted) {
        float[][] values = new float[wanted.length][];
        int end = 0;
        for (RasterSource part : parts) {
            int first = end;
            int count = part.bands().size();
            end += count;
            int[] places = IntStream.range(0, wanted.length)
                    .filter(i -> wanted[i] >= first && wanted[i] < first + count)
                    .toArray();
            if (places.length > 0) {
                float[][] read = part.read(
                        window,
                        Arrays.stream(places).map(i -> wanted[i] - first).toArray());
                for (int i = 0; i < places.length; i++) {
                    values[places[i]] = read[i];
                }
            }
        }
        return values;
    }

    @Override
    public void close() {
        parts.forEach(RasterSource::close);
    }
}
