package org.geomlr.geo.compose;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geomlr.engine.InputException;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.message.Message;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.text.Words;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Chooses an image's grid: the first source's coordinate system, the finest pixel, and the ground of most bands. */
final class CommonGrid {
    private static final int MAX_SIDE = 1_000_000;
    private static final double SAME_GROUND = 0.9;

    /** Pixel sizes that differ by less than this factor are the same. */
    private static final double SAME_SIZE = 1.01;

    private CommonGrid() {}

    /** The mosaic whose ground the most bands share, so that an elevation model does not widen the map. */
    static Mosaic leading(List<Mosaic> mosaics) {
        List<Mosaic> grounds = new ArrayList<>();
        List<Integer> bands = new ArrayList<>();
        for (Mosaic mosaic : mosaics) {
            int at = IntStream.range(0, grounds.size())
                    .filter(i -> Math.min(
                                    mosaic.shareOn(grounds.get(i)),
                                    grounds.get(i).shareOn(mosaic))
                            > SAME_GROUND)
                    .findFirst()
                    .orElse(grounds.size());
            if (at == grounds.size()) {
                grounds.add(mosaic);
                bands.add(0);
            }
            bands.set(at, bands.get(at) + mosaic.bands().size());
        }
        return grounds.get(bands.indexOf(Collections.max(bands)));
    }

    /**
     * @param first the grid of the first source given
     * @param resolution the side of a pixel, if the user chose it
     */
    static Grid of(Grid first, List<Mosaic> mosaics, Mosaic leading, @Nullable Double resolution) {
        List<Grid> grids = Stream.concat(Stream.of(leading), mosaics.stream())
                .flatMap(mosaic -> mosaic.members().stream())
                .flatMap(source -> source.rasters().stream())
                .map(RasterSource::grid)
                .toList();
        Map<Boolean, List<Grid>> inSystem =
                grids.stream().collect(Collectors.partitioningBy(grid -> new Registration(grid, first).isSameSystem()));
        List<Grid> own = inSystem.getOrDefault(true, List.of());
        Grid finest = own.stream()
                .reduce((a, b) -> side(a) > SAME_SIZE * side(b) ? b : a)
                .orElse(first);
        Grid lattice = resolution == null
                ? divided(finest, inSystem.getOrDefault(false, List.of()))
                : own.stream()
                        .filter(grid ->
                                Math.abs(width(grid) / resolution - 1) + Math.abs(height(grid) / resolution - 1) < 1e-9)
                        .findFirst()
                        .orElseGet(() -> scaled(finest, resolution / width(finest), resolution / height(finest)));
        if (lattice.crs() == null) {
            lattice = lattice.withCrs(grids.stream()
                    .map(Grid::crs)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null));
        }
        Grid grid = lattice.part(extent(lattice, mosaics, leading));
        if (resolution != null && Math.max(grid.width(), grid.height()) < 3) {
            throw InputException.of(
                    Message.setting("resolution"),
                    " " + Words.plain(resolution) + " leaves " + grid.width() + " x " + grid.height()
                            + " pixels. Give it in the image's units, in which a pixel is " + Words.plain(width(finest))
                            + " wide.");
        }
        return grid;
    }

    /** Finer pixels in another system divide the grid by a whole number, so that the others keep their values. */
    private static Grid divided(Grid grid, List<Grid> foreign) {
        double parts = foreign.stream()
                .map(other -> new Registration(grid, other).steps(grid.bounds()))
                .mapToDouble(steps -> Math.rint(Math.min(steps[0], steps[1])))
                .filter(Double::isFinite)
                .reduce(1, Math::max);
        return parts == 1 ? grid : scaled(grid, 1 / parts, 1 / parts);
    }

    private static Window extent(Grid lattice, List<Mosaic> mosaics, Mosaic leading) {
        Envelope box = new Envelope();
        for (Mosaic mosaic : mosaics) {
            if (mosaic.equals(leading)
                    || (mosaic.members().size() > 1 && mosaic.bands().size() > 1 && mosaic.hasBandsOf(leading))) {
                for (ImageSource source : mosaic.members()) {
                    Window cover = new Registration(Mosaic.grid(source), lattice)
                            .around(Mosaic.grid(source).bounds())
                            .orElseThrow(() -> tooLarge(source));
                    box.expandToInclude(new Envelope(cover.x(), cover.right(), cover.y(), cover.bottom()));
                    if (Math.max(box.getWidth(), box.getHeight()) > MAX_SIDE) {
                        throw tooLarge(source);
                    }
                }
            }
        }
        return new Window((int) box.getMinX(), (int) box.getMinY(), (int) box.getWidth(), (int) box.getHeight());
    }

    private static InputException tooLarge(ImageSource source) {
        return InputException.of(
                "With " + source.name() + " the image would be more than " + Words.number(MAX_SIDE)
                        + " pixels across. Check that file's coordinate system, map it on its own, or give a coarser ",
                Message.setting("resolution"),
                ".");
    }

    /** The same corner and ground, with pixels that are so many times as wide and high. */
    static Grid scaled(Grid grid, double across, double down) {
        return new Grid(
                (int) Math.max(1, Math.rint(grid.width() / across)),
                (int) Math.max(1, Math.rint(grid.height() / down)),
                grid.x0(),
                tidy(grid.xPerColumn() * across),
                tidy(grid.xPerRow() * down),
                grid.y0(),
                tidy(grid.yPerColumn() * across),
                tidy(grid.yPerRow() * down),
                grid.crs());
    }

    /** Without the last digits, which would turn 10 into 9.999999999999998. */
    private static double tidy(double size) {
        return BigDecimal.valueOf(size).round(new MathContext(14)).doubleValue();
    }

    static double width(Grid grid) {
        return Math.hypot(grid.xPerColumn(), grid.yPerColumn());
    }

    private static double height(Grid grid) {
        return Math.hypot(grid.xPerRow(), grid.yPerRow());
    }

    private static double side(Grid grid) {
        return Math.sqrt(width(grid) * height(grid));
    }
}
