package org.geomlr.geo.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Workers;
import org.geomlr.engine.gaps.GapModel;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.Context;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.RasterSource;
import org.jspecify.annotations.Nullable;

/**
 * Finds the bands that carry nothing, and takes a sample of pixels. It reads few blocks, spread over the image, since a
 * compressed or remote file gives no less than a block. It goes on only while a band has yet to show that it varies.
 */
public final class BandSurvey {
    private static final int ROUND = 16;
    private static final int ENOUGH_BLOCKS = 32;
    private static final int SAMPLE_PIXELS = 6000;

    /** A band with data in a smaller share of the fullest band's pixels counts as empty. */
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
    private final List<float[]> sample = new ArrayList<>();
    private long fullest;
    private int blocksWithData;
    private double shareSeen;

    private record Block(DoubleSummaryStatistics[] seen, List<float[]> sample) {}

    /** Surveys some bands, counted from 0. */
    public BandSurvey(RasterSource image, int[] bands, Workers workers) {
        this.image = image;
        this.described = image.bands();
        this.bands = bands.clone();
        this.seen = Stream.generate(DoubleSummaryStatistics::new)
                .limit(described.size())
                .toArray(DoubleSummaryStatistics[]::new);
        ScatteredBlocks blocks = blocks(image, bands.length);
        int step = (int) (blocks.first(ROUND).stream().mapToLong(Window::size).sum() / SAMPLE_PIXELS) | 1;
        Workers readers = workers.fitting(Float.BYTES * 128L * 128 * Math.max(128, bands.length));
        for (long done = 0; done < blocks.size() && !isSettled(done); done += ROUND) {
            long first = done;
            int count = (int) Math.min(ROUND, blocks.size() - done);
            readers.stream("Checking the bands", count, i -> read(blocks.get(first + i), step), this::add);
            shareSeen = (done + count) / (double) blocks.size();
        }
    }

    /** The blocks that samples of so many bands come from, so that each is decoded once. */
    static ScatteredBlocks blocks(RasterSource image, int bands) {
        return new ScatteredBlocks(image.populated(), bands <= 32 ? 256 : bands <= 128 ? 128 : 64);
    }

    private Block read(Window window, int step) {
        float[][] planes = image.read(window, bands);
        DoubleSummaryStatistics[] own = new DoubleSummaryStatistics[bands.length];
        for (int b = 0; b < bands.length; b++) {
            MissingValues.of(described.get(bands[b])).toNan(planes[b]);
            own[b] = statistics(planes[b]);
        }
        List<float[]> pixels = new ArrayList<>();
        for (int i = 0; i < window.size(); i += step) {
            float[] pixel = new float[bands.length];
            boolean any = false;
            for (int b = 0; b < bands.length; b++) {
                Band band = described.get(bands[b]);
                pixel[b] = (float) (planes[b][i] * band.scale() + band.offset());
                any |= !Float.isNaN(pixel[b]);
            }
            if (any) {
                pixels.add(pixel);
            }
        }
        return new Block(own, pixels);
    }

    private static DoubleSummaryStatistics statistics(float[] plane) {
        long count = 0;
        double sum = 0;
        float low = Float.POSITIVE_INFINITY;
        float high = Float.NEGATIVE_INFINITY;
        for (float value : plane) {
            if (!Float.isNaN(value)) {
                count++;
                sum += value;
                low = value < low ? value : low;
                high = value > high ? value : high;
            }
        }
        return new DoubleSummaryStatistics(count, low, high, sum);
    }

    private void add(Block block) {
        for (int b = 0; b < bands.length; b++) {
            seen[bands[b]].combine(block.seen()[b]);
            fullest = Math.max(fullest, varies(bands[b]) ? seen[bands[b]].getCount() : 0);
        }
        sample.addAll(block.sample());
        blocksWithData += Arrays.stream(block.seen()).anyMatch(band -> band.getMax() > band.getMin()) ? 1 : 0;
    }

    private boolean isSettled(long done) {
        return blocksWithData >= ENOUGH_BLOCKS
                || ((blocksWithData >= ROUND / 2 || done >= 4 * ROUND)
                        && Arrays.stream(bands)
                                .allMatch(band -> described.get(band).bad() || flaw(band) == null));
    }

    /** The share of the image's blocks that were read. */
    public double shareSeen() {
        return shareSeen;
    }

    /** The true values of the sampled pixels in some of the surveyed bands, one row a pixel, with NaN in its gaps. */
    public float[][] sample(int[] wanted) {
        List<Integer> surveyed = Arrays.stream(bands).boxed().toList();
        int[] places = Arrays.stream(wanted).map(surveyed::indexOf).toArray();
        float[][] rows = new float[sample.size()][wanted.length];
        for (int i = 0; i < rows.length; i++) {
            for (int b = 0; b < wanted.length; b++) {
                rows[i][b] = sample.get(i)[places[b]];
            }
        }
        return rows;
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

    /** Why a band of the image is left out, in a few words; nothing if it is of use. */
    public Optional<String> whyUnused(int band) {
        return Arrays.stream(bands).noneMatch(surveyed -> surveyed == band)
                ? Optional.of("not chosen")
                : Optional.ofNullable(flaw(band)).map(flaw -> flaw.words);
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
        return new Scene(image, usable, GapModel.of(sample(usable), usable.length));
    }
}
