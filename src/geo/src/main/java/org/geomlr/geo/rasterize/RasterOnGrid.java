package org.geomlr.geo.rasterize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.image.Spectra;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.Context;
import org.geomlr.geo.crs.Reprojection;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.raster.BandStack;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.SampleType;
import org.geomlr.geo.scene.ClassRaster;
import org.geomlr.geo.scene.MissingValues;
import org.geomlr.geo.text.Words;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** A raster of labels as seen from an image's grid: each pixel takes the value under its centre. */
final class RasterOnGrid {
    /** The most label pixels that are read at once, where they are much finer than the image's. */
    private static final long MAX_READ = 1 << 22;

    /** More shades than this are those of a photograph. */
    private static final int MAX_SHADES = 1 << 16;

    private final RasterSource source;
    private final Function<Window, int[]> reader;
    private final Grid own;
    private final Grid grid;
    private final @Nullable Reprojection toOwn;

    private RasterOnGrid(RasterSource source, Function<Window, int[]> reader, Grid grid, Context context) {
        this.source = source;
        this.reader = reader;
        this.own = source.grid();
        this.grid = grid;
        boolean unplaced = own.isPlain() || grid.isPlain();
        if (unplaced && !own.bounds().equals(grid.bounds())) {
            throw new InputException(source.name() + " is " + own.width() + " x " + own.height()
                    + " pixels and the image " + grid.width() + " x " + grid.height()
                    + ". Without georeferencing on both, they must have the same size.");
        }
        toOwn = unplaced || BandStack.isAligned(grid, own) ? null : own.reprojectionFrom(grid.crs());
        if (toOwn != null) {
            toOwn.doubt(source.name()).ifPresent(context::tell);
            context.notice(
                    source.name() + " is on another grid than the image. Each pixel takes the label under its centre.");
        }
    }

    /** Its values are class codes or, for a picture, colours as 0xRRGGBB. */
    static RasterOnGrid ofLabels(RasterSource source, Grid grid, Context context) {
        return new RasterOnGrid(
                source,
                isPicture(source) ? window -> colors(source, window) : new ClassRaster(source)::read,
                grid,
                context);
    }

    /** Its one value is 1, wherever the first band is neither 0 nor missing. */
    static RasterOnGrid ofMask(RasterSource source, Grid grid, Context context) {
        MissingValues missing = MissingValues.of(source.bands().get(0));
        return new RasterOnGrid(
                source,
                window -> {
                    float[] values = source.read(window, new int[] {0})[0];
                    return IntStream.range(0, values.length)
                            .map(i -> values[i] == 0 || missing.test(values[i]) ? ClassRaster.NONE : 1)
                            .toArray();
                },
                grid,
                context);
    }

    /** Red, green and blue, and perhaps an opacity that the file does not declare as such. */
    static boolean isPicture(RasterSource source) {
        int bands = source.bands().size();
        return (bands == 3 || bands == 4) && source.bands().stream().allMatch(band -> band.type() == SampleType.UINT8);
    }

    private static int[] colors(RasterSource source, Window window) {
        float[][] planes =
                source.read(window, IntStream.range(0, source.bands().size()).toArray());
        double noData = source.bands().get(0).noData();
        int[] colors = new int[window.size()];
        Arrays.setAll(colors, i -> {
            int color = (int) planes[0][i] << 16 | (int) planes[1][i] << 8 | (int) planes[2][i];
            boolean clear = Float.isNaN(planes[0][i]) || (planes.length == 4 && planes[3][i] == 0);
            return clear || color == noData * 0x010101 ? ClassRaster.NONE : color;
        });
        return colors;
    }

    RasterSource source() {
        return source;
    }

    /** The value of each pixel of the image's window, or {@link ClassRaster#NONE}. */
    int[] values(Window window) {
        return toOwn == null ? reader.apply(window) : resample(window, toOwn);
    }

    /** The values that occur on the image. */
    ValueTally tally(Workers workers) {
        ValueTally tally = new ValueTally();
        List<Window> tiles = Tiling.tiles(grid.bounds());
        workers.stream("Reading the labels", tiles.size(), t -> Map.entry(tiles.get(t), values(tiles.get(t))), tile -> {
            tally.add(tile.getValue(), tile.getKey(), grid.bounds());
            if (tally.size() > MAX_SHADES && isPicture(source)) {
                throw PaintedColors.photograph(source.name());
            } else if (tally.size() > Legend.MAX_CLASSES + 1 && !isPicture(source)) {
                new ClassRaster(source).requireFewClasses(tally.size());
            }
        });
        return tally;
    }

    String whyEmpty() {
        return source.name() + " has no label on the image: 0 and no-data are no label. It spans "
                + Words.extent(own.extent()) + "; the image spans " + Words.extent(grid.extent()) + ".";
    }

    private int[] resample(Window window, Reprojection reprojection) {
        int[] codes = new int[window.size()];
        Arrays.fill(codes, ClassRaster.NONE);
        double[] places = new double[2 * window.size()];
        for (int i = 0; i < codes.length; i++) {
            int row = window.y() + i / window.width();
            Coordinate centre = grid.toWorld(window.x() + i % window.width() + 0.5, row + 0.5);
            places[2 * i] = centre.x;
            places[2 * i + 1] = centre.y;
        }
        reprojection.transform(places);
        List<Pixel> under = new ArrayList<>();
        List<Integer> indices = new ArrayList<>();
        for (int i = 0; i < codes.length; i++) {
            Coordinate at = own.toPixel(places[2 * i], places[2 * i + 1]);
            if (at.x >= 0 && at.y >= 0 && at.x < own.width() && at.y < own.height()) {
                under.add(new Pixel((int) at.x, (int) at.y));
                indices.add(i);
            }
        }
        lookUp(under, indices, codes);
        return codes;
    }

    private void lookUp(List<Pixel> under, List<Integer> indices, int[] codes) {
        if (under.isEmpty()) {
            return;
        }
        Window box = Spectra.around(under);
        if ((long) box.width() * box.height() > MAX_READ) {
            int half = under.size() / 2;
            lookUp(under.subList(0, half), indices.subList(0, half), codes);
            lookUp(under.subList(half, under.size()), indices.subList(half, under.size()), codes);
            return;
        }
        int[] read = reader.apply(box);
        for (int i = 0; i < under.size(); i++) {
            codes[indices.get(i)] =
                    read[box.index(under.get(i).x(), under.get(i).y())];
        }
    }
}
