package org.geomlr.geo.rasterize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.image.Spectra;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.Context;
import org.geomlr.geo.crs.Reprojection;
import org.geomlr.geo.raster.BandStack;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.scene.ClassRaster;
import org.geomlr.geo.text.Words;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** A raster of labels as seen from an image's grid: each pixel takes the label under its centre. */
final class RasterLabels {
    /** The most label pixels that are read at once, where they are much finer than the image's. */
    private static final long MAX_READ = 1 << 22;

    private final ClassRaster raster;
    private final Grid own;
    private final Grid grid;
    private final @Nullable Reprojection toOwn;

    RasterLabels(RasterSource source, Grid grid, Context context) {
        this.raster = new ClassRaster(source);
        this.own = source.grid();
        this.grid = grid;
        boolean unplaced = own.isPlain() || grid.isPlain();
        if (unplaced && !own.bounds().equals(grid.bounds())) {
            throw new InputException(source.name() + " is " + own.width() + " x " + own.height()
                    + " pixels and the image " + grid.width() + " x " + grid.height()
                    + ". Without georeferencing on both, they must have the same size.");
        }
        toOwn = unplaced || BandStack.isAligned(grid, own) ? null : Reprojection.between(grid.crs(), own.crs());
        if (toOwn != null) {
            context.notice(
                    source.name() + " is on another grid than the image. Each pixel takes the label under its centre.");
        }
    }

    /** The code of each pixel of the image's window, or {@link ClassRaster#NONE}. */
    int[] codes(Window window) {
        int[] codes = toOwn == null ? raster.read(window) : resample(window, toOwn);
        for (int i = 0; i < codes.length; i++) {
            codes[i] = codes[i] == 0 ? ClassRaster.NONE : codes[i];
        }
        return codes;
    }

    /** The codes that occur on the image. */
    BitSet codesPresent(Workers workers) {
        BitSet present = new BitSet();
        List<Window> tiles = Tiling.tiles(grid.bounds());
        workers.stream("Reading the labels", tiles.size(), t -> codes(tiles.get(t)), codes -> {
            Arrays.stream(codes).filter(code -> code >= 0).forEach(present::set);
            raster.requireFewClasses(present.cardinality());
        });
        return present;
    }

    String whyEmpty() {
        return raster.source().name() + " has no label on the image: 0 and no-data are no label. It spans "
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
        int[] read = raster.read(box);
        for (int i = 0; i < under.size(); i++) {
            codes[indices.get(i)] =
                    read[box.index(under.get(i).x(), under.get(i).y())];
        }
    }
}
