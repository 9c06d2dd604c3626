package org.geomlr.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import org.geomlr.formats.Rasters;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.raster.ArrayRaster;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.SampleType;

/**
 * The images on which the models in {@code test-data/format-1} were trained. Never change them. They use whole numbers and
 * {@link Random}, whose sequence is specified, so they are the same on every machine.
 */
enum FrozenImage {
    /** Four tiles, and too large for the default method to take its statistics from all of it. */
    TILES(560, 530, 4),
    /** A border and a block of no-data, and pixels that lack one band. */
    HOLES(540, 64, 6),
    /** Over 80 bands, one of which is constant. */
    BANDS(72, 56, 96);

    private static final int CLASSES = 4;
    private static final int NO_DATA = -9999;

    final int width;
    final int height;
    private final int bands;

    FrozenImage(int width, int height, int bands) {
        this.width = width;
        this.height = height;
        this.bands = bands;
    }

    /** Slanting fields, counted from 0. */
    int classAt(int x, int y) {
        int side = Math.max(width, 180) / 12;
        int across = (x + y / 3) / side;
        int down = (y + x / 5) / side;
        return (across * across + 3 * down + across * down / 2) % CLASSES;
    }

    Path writeTo(Path file) {
        Random random = new Random(bands);
        float[][] values = new float[bands][width * height];
        for (int b = 0; b < bands; b++) {
            int[] means = new int[CLASSES];
            Arrays.setAll(means, k -> 1000 + random.nextInt(256));
            int noise = 130 + 6 * bands;
            for (int i = 0; i < width * height; i++) {
                int x = i % width;
                int y = i / width;
                int value = means[classAt(x, y)] + random.nextInt(noise) + (x + y) / 16;
                values[b][i] = this == HOLES ? withHoles(value, x, y, b) : b == 40 ? 500 : value;
            }
        }
        Grid grid = new Grid(width, height, 0, 10, 0, 0, 0, -10, null);
        Band band = Band.of("", SampleType.FLOAT32, NO_DATA);
        new ArrayRaster(name(), grid, Collections.nCopies(bands, band), Legend.EMPTY, values)
                .writeTo(Rasters.target(file));
        return file;
    }

    private static float withHoles(int value, int x, int y, int band) {
        boolean outside = x + y < 40 || (x > 500 && x < 520 && y > 20 && y < 34);
        boolean stripe = band == 1 && x > 300 && (y + x / 20) % 23 == 0;
        boolean cloud = band == 4 && (x - 200) * (x - 200) + (y - 30) * (y - 30) < 150;
        return outside || stripe ? NO_DATA : cloud ? Float.NaN : value;
    }
}
