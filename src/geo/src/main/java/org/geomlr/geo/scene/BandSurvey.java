package org.geomlr.geo.scene;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.Context;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.RasterSource;
import org.jspecify.annotations.Nullable;

/**
 * Finds the bands that carry nothing, from small cells spread over the image. It stops as soon as every band has shown
 * that it varies, so a sound image costs a dozen reads.
 */
public final class BandSurvey {
    private static final int CELL = 32;
    private static final int MIN_CELLS = 12;
    private static final long ENOUGH_PIXELS = 200_000;

    /** A band with data in a smaller share of the fullest band's pixels would blank the map, and counts as empty. */
    private static final double NEARLY_EMPTY = 0.05;

    /** Why a band is of no use. */
    private enum Flaw {
        FLAGGED("flagged as bad"),
        EMPTY("empty"),
        CONSTANT("constant");

        private final String words;

        Flaw(String words) {
            this.words = words;
        }
    }

    private final RasterSource image;
    private final List<Band> described;
    private final int[] bands;
    private final DoubleSummaryStatistics[] seen;
    private long fullest;

    /** Surveys some bands, counted from 0. */
    public BandSurvey(RasterSource image, int[] bands, Workers workers) {
        this.image = image;
        this.described = image.bands();
        this.bands = bands.clone();
        this.seen = Stream.generate(DoubleSummaryStatistics::new)
                .limit(described.size())
                .toArray(DoubleSummaryStatistics[]::new);
        long across = (image.grid().width() - 1L) / CELL + 1;
        long cells = across * ((image.grid().height() - 1L) / CELL + 1);
        long stride = scatteringStride(cells);
        long cell = cells / 2;
        for (long done = 0; done < cells && (done < MIN_CELLS || !isSettled()); done++) {
            workers.report("Checking the bands", done / (double) cells);
            add(new Window((int) (cell % across * CELL), (int) (cell / across * CELL), CELL, CELL)
                    .intersect(image.grid().bounds()));
            cell = (cell + stride) % cells;
        }
    }

    /** A step near the golden section that reaches every cell once. */
    private static long scatteringStride(long cells) {
        long stride = Math.max(1, (long) (cells * 0.618));
        while (!java.math.BigInteger.valueOf(stride)
                .gcd(java.math.BigInteger.valueOf(cells))
                .equals(java.math.BigInteger.ONE)) {
            stride++;
        }
        return stride;
    }

    private void add(Window cell) {
        float[][] planes = image.read(cell, bands);
        for (int b = 0; b < bands.length; b++) {
            MissingValues missing = MissingValues.of(described.get(bands[b]));
            for (float value : planes[b]) {
                if (!missing.test(value)) {
                    seen[bands[b]].accept(value);
                }
            }
            fullest = Math.max(fullest, varies(bands[b]) ? seen[bands[b]].getCount() : 0);
        }
    }

    private boolean isSettled() {
        return fullest >= ENOUGH_PIXELS
                || Arrays.stream(bands).allMatch(band -> described.get(band).bad() || flaw(band) == null);
    }

    private boolean varies(int band) {
        return seen[band].getMax() > seen[band].getMin();
    }

    private @Nullable Flaw flaw(int band) {
        if (described.get(band).bad()) {
            return Flaw.FLAGGED;
        }
        return isEmpty(band) ? Flaw.EMPTY : varies(band) ? null : Flaw.CONSTANT;
    }

    public boolean isEmpty(int band) {
        return seen[band].getCount() <= NEARLY_EMPTY * fullest;
    }

    /** The typical true value of a band; NaN if it is empty. */
    public double mean(int band) {
        return isEmpty(band)
                ? Double.NaN
                : seen[band].getAverage() * described.get(band).scale()
                        + described.get(band).offset();
    }

    /** The surveyed bands that are of use, in their order. */
    public int[] usable() {
        return Arrays.stream(bands).filter(band -> flaw(band) == null).toArray();
    }

    /** The scene of the usable bands, with a notice of the others. */
    public Scene scene(Context context) {
        int[] usable = usable();
        if (usable.length == 0) {
            throw new InputException(
                    "Every band of " + image.name()
                            + " is empty, constant or flagged as bad, so there is nothing to classify. Check the file and its no-data value.");
        }
        for (Flaw flaw : Flaw.values()) {
            int[] dropped =
                    Arrays.stream(bands).filter(band -> flaw(band) == flaw).toArray();
            if (dropped.length > 0) {
                String numbers = BandRanges.format(dropped);
                context.notice((dropped.length == 1 ? "Band " + numbers + " is " : "Bands " + numbers + " are ")
                        + flaw.words + ", and left out.");
            }
        }
        return new Scene(image, usable);
    }
}
