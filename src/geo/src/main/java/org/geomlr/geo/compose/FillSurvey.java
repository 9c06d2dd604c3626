package org.geomlr.geo.compose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.compose.FillOutline.Block;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.SampleType;
import org.jspecify.annotations.Nullable;

/**
 * Judges from a few blocks whether a raster has fill. Fill is one value, 0 or beyond all others, that lies outside the
 * data and borders on it with a jump. White paper lies between the ink as well, and water that was clipped to 0 borders
 * on values that are nearly 0.
 */
final class FillSurvey {

    private static final int BLOCK = 256;
    private static final int WHOLE_PIXELS = 9 * BLOCK * BLOCK;

    /** The bands that stand for all of a raster's. */
    private static final int WITNESSES = 8;

    /** Values that programs use for fill, and that are taken for it wherever they lie far from all others. */
    private static final Set<Float> CODES = Set.of(
            -999f, -9999f, -99999f, -999999f, -32767f, -32768f, -0x1p31f, 9999f, 32767f, 65535f, 0x1p31f, 0x1p32f);

    /** Values that may be fill in one band alone. Any other must be so in all bands at once. */
    private static final Set<Float> USUAL = Set.of(0f, -1f, 255f);

    /** Whole numbers that differ by no more than this are alike, however little the band varies. */
    private static final int LEVELS = 4;

    /** A raster with fewer values than this is a mask or a drawing, in which flat areas are data. */
    private static final int FEW_VALUES = 5;

    /** How far JPEG moves the levels of a flat collar next to the picture. */
    private static final int JPEG_NOISE = 10;

    /** A raster, and the window of it to look at. */
    record Part(RasterSource raster, Window region) {}

    /** A value that is fill where all the witnesses have it, within a tolerance. */
    record Shared(float value, float tolerance, int[] witnesses, boolean onlyInRuns) {}

    /** @param byBand the value that is fill wherever a band has it */
    record Finding(
            Map<Integer, Float> byBand,
            @Nullable Shared shared,
            @Nullable Float doubtful) {
        boolean isEmpty() {
            return byBand.isEmpty() && shared == null;
        }
    }

    private final List<Block> blocks;
    private final int[] witnesses;
    private final List<Band> bands;

    /** For each witness, a sample of its values in order, from its lowest to its highest. */
    private final float[][] sorted;

    private final Map<Integer, Float> byBand = new TreeMap<>();
    private @Nullable Float doubtful;

    private FillSurvey(List<Block> blocks, int[] witnesses, List<Band> bands) {
        this.blocks = blocks;
        this.witnesses = witnesses;
        this.bands = bands;
        this.sorted =
                IntStream.range(0, witnesses.length).mapToObj(this::sample).toArray(float[][]::new);
    }

    /** @param alone whether one band is all that the image has */
    static Finding of(List<Part> parts, boolean alone, Workers workers) {
        List<Band> bands = parts.get(0).raster().bands();
        int[] sound = IntStream.range(0, bands.size())
                .filter(b -> !bands.get(b).bad())
                .toArray();
        int[] witnesses = spread(sound.length, WITNESSES).map(i -> sound[i]).toArray();
        List<Map.Entry<Part, Window>> places = parts.stream()
                .flatMap(part -> blocks(part.region(), parts.size()).stream().map(window -> Map.entry(part, window)))
                .toList();
        List<Block> blocks = workers.map("Looking for fill", places.size(), i -> {
            Part part = places.get(i).getKey();
            Window window = places.get(i).getValue();
            return new Block(window, part.region(), NoData.asNan(part.raster()).read(window, witnesses));
        });
        return new FillSurvey(blocks, witnesses, bands).judge(alone);
    }

    /** At most so many indices, evenly from the first to the last. */
    static IntStream spread(int count, int most) {
        int taken = Math.min(count, most);
        return IntStream.range(0, taken).map(i -> (int) ((long) i * (count - 1) / Math.max(1, taken - 1)));
    }

    /** The corners and the middle; a small region whole. */
    private static List<Window> blocks(Window region, int parts) {
        if ((long) region.width() * region.height() * parts <= WHOLE_PIXELS) {
            return List.of(region);
        }
        int side = parts > 2 ? BLOCK / 2 : BLOCK;
        int width = Math.min(side, (region.width() + 2) / 3);
        int height = Math.min(side, (region.height() + 2) / 3);
        return Stream.of(new int[] {0, 0}, new int[] {2, 0}, new int[] {1, 1}, new int[] {0, 2}, new int[] {2, 2})
                .map(at -> new Window(
                        region.x() + (region.width() - width) * at[0] / 2,
                        region.y() + (region.height() - height) * at[1] / 2,
                        width,
                        height))
                .toList();
    }

    private float[] sample(int witness) {
        int pixels = blocks.stream().mapToInt(block -> block.window().size()).sum();
        int step = pixels / 8000 | 1;
        float[] values = new float[pixels / step + 3 * blocks.size()];
        int count = 0;
        for (Block block : blocks) {
            float[] plane = block.planes()[witness];
            for (float extreme : extremes(plane)) {
                values[count++] = extreme + 0f;
            }
            for (int i = 0; i < plane.length; i += step) {
                if (!Float.isNaN(plane[i])) {
                    values[count++] = plane[i] + 0f;
                }
            }
        }
        Arrays.sort(values, 0, count);
        return Arrays.copyOf(values, count);
    }

    /** None if all values are missing. */
    private static float[] extremes(float[] plane) {
        float low = Float.POSITIVE_INFINITY;
        float high = Float.NEGATIVE_INFINITY;
        for (float value : plane) {
            low = value < low ? value : low;
            high = value > high ? value : high;
        }
        return low <= high ? new float[] {low, high} : new float[0];
    }

    private Finding judge(boolean alone) {
        int[] all = IntStream.range(0, witnesses.length)
                .filter(w -> sorted[w].length > 0)
                .toArray();
        Set<Float> candidates = new TreeSet<>(List.of(0f, 255f));
        Arrays.stream(all).forEach(w -> candidates.addAll(List.of(sorted[w][0], sorted[w][sorted[w].length - 1])));
        Shared shared = null;
        for (float value : candidates) {
            int[] possible = Arrays.stream(all).filter(w -> mayBeFill(w, value)).toArray();
            if (Arrays.stream(possible)
                    .noneMatch(
                            w -> others(w, value).distinct().limit(FEW_VALUES).count() == FEW_VALUES)) {
                continue;
            }
            if (CODES.contains(value) && Arrays.stream(possible).anyMatch(w -> isRemote(w, value))) {
                IntStream.range(0, bands.size()).forEach(b -> byBand.putIfAbsent(b, value));
                continue;
            }
            boolean picture = bands.size() <= 3 && bands.stream().allMatch(band -> band.type() == SampleType.UINT8);
            Shared found = shared == null && (all.length > 1 || alone) ? judgeShared(all, value, picture) : null;
            shared = found == null ? shared : found;
            if (!picture && (found == null ? !alone && USUAL.contains(value) : all.length > 1)) {
                judgeEach(possible, value, found == null ? 0 : outline(all, value, 0).count);
            }
        }
        return new Finding(byBand, shared, doubtful);
    }

    private @Nullable Shared judgeShared(int[] all, float value, boolean picture) {
        if (value != 0 && blocks.stream().noneMatch(block -> block.keeping(all).hasAtCorner(value))) {
            return null;
        }
        FillOutline outline = outline(all, value, 0);
        int[] judges = Arrays.stream(all).map(w -> witnesses[w]).toArray();
        // Ground is seldom black in every band of a sensor, so that may lie anywhere: in stripes, or where cloud was.
        // In a few infrared bands water can be, but its shore is gradual.
        boolean anywhere = value == 0
                && !picture
                && all.length > 1
                && (outline.count > outline.data / 1000 || outline.corners > 0)
                && (all.length > 3 || outline.sharp >= 0.9 * outline.borders);
        if ((anywhere || (outline.liesOutside() && !outline.isSpeckled())) && outline.jumps() >= 0.5) {
            return new Shared(value, 0, judges, picture);
        }
        if (picture && outline.isFrame()) {
            FillOutline rough = outline(all, value, JPEG_NOISE);
            if (!rough.isSpeckled() && rough.jumps() >= 0.5) {
                doubtful = value;
                return new Shared(value, JPEG_NOISE, judges, true);
            }
        }
        boolean framed = value == 0 && outline.isFrame();
        if (framed || (outline.corners > 1 && outline.liesOutside() && !outline.isSpeckled())) {
            doubtful = value;
        }
        return framed ? new Shared(value, 0, judges, true) : null;
    }

    /**
     * Bands of one scene may end in different places, and the dates of a series have their own swaths and clouds.
     *
     * @param explained how many pixels are fill in all bands
     */
    private void judgeEach(int[] possible, float value, long explained) {
        List<Integer> sure = new ArrayList<>();
        List<Integer> clipped = new ArrayList<>();
        int holed = 0;
        for (int w : possible) {
            FillOutline outline = outline(new int[] {w}, value, 0);
            // Where no-data is declared, a value that only some bands have is a clipped measurement.
            if (outline.jumps() < 0.5 || !Double.isNaN(bands.get(witnesses[w]).noData())) {
                clipped.add(witnesses[w]);
            } else if (outline.count - explained > outline.data / 1000 && outline.data > 0) {
                boolean outside = outline.liesOutside() && !outline.isSpeckled();
                holed += value == 0 && outline.sharp >= 0.95 * outline.borders ? 1 : 0;
                if (outside && outline.jumps() > (explained > 0 ? 0.98 : 0.8)) {
                    sure.add(witnesses[w]);
                } else if (outside && explained == 0) {
                    doubtful = value;
                }
            }
        }
        // What two bands show holds for all that do not speak against it.
        boolean general = sure.size() > 1 || holed > 1;
        doubtful = general && Objects.equals(doubtful, value) ? null : doubtful;
        IntStream.range(0, bands.size())
                .filter(b -> sure.contains(b) || (general && !clipped.contains(b)))
                .forEach(b -> byBand.putIfAbsent(b, value));
    }

    private boolean mayBeFill(int witness, float value) {
        float[] values = sorted[witness];
        return (value == 0 || (value == 255 && witnesses.length > 1))
                ? Arrays.binarySearch(values, value) >= 0
                : value == values[0] || value == values[values.length - 1];
    }

    private DoubleStream others(int witness, float value) {
        return IntStream.range(0, sorted[witness].length)
                .mapToDouble(i -> sorted[witness][i])
                .filter(other -> other != value);
    }

    /** Whether the value lies further from the next than most values lie from each other. */
    private boolean isRemote(int witness, float value) {
        double[] others = others(witness, value).toArray();
        if (others.length < FEW_VALUES
                || (value > 0 && sorted[witness].length - others.length < others.length / 200 + 2)) {
            return false;
        }
        double gap = value < 0 ? others[0] - value : value - others[others.length - 1];
        return gap > (others[others.length * 9 / 10] - others[others.length / 10]) / 2;
    }

    private FillOutline outline(int[] judges, float value, float tolerance) {
        double[] far = Arrays.stream(judges)
                .mapToDouble(w -> leastJump(sorted[w], value))
                .toArray();
        return new FillOutline(
                blocks.stream().map(block -> block.keeping(judges)).toList(), value, tolerance, far);
    }

    /** A fifth of the mean difference of the other values from this one. */
    private static double leastJump(float[] values, float value) {
        double sum = 0;
        int others = 0;
        boolean whole = true;
        for (float other : values) {
            if (other != value) {
                sum += Math.abs((double) other - value);
                others++;
                whole &= other == Math.rint(other);
            }
        }
        return Math.max(sum / Math.max(1, others) / 5, whole ? LEVELS : 0);
    }
}
