package org.geomlr.process.options;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.geomlr.engine.InputException;
import org.geomlr.geo.compose.ImageSource;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.RasterView;
import org.geomlr.geo.text.Words;
import org.geomlr.process.run.Input;
import org.geomlr.process.run.Run;
import org.geotools.coverage.grid.GridCoverage2D;

/** The clouds of an image's rasters. A product brings its own mask, but a layer is not a product. */
final class CloudMasks {
    private static final Input<GridCoverage2D> MASK = Input.coverage(
                    "cloudMask",
                    "Cloud mask",
                    "One band, on any grid, that marks cloud and shadow: the first for data, the next for each moreData.")
            .repeated();
    private static final Input<String> MASK_OF = Input.text(
            "cloudMaskOf",
            "Mask of each raster",
            "For data and each moreData, the number of its cloudMask, or 0 for none, such as 1,1,2,2,0.");
    private static final Input<String> VALUES = Input.text(
            "cloudValues",
            "Cloudy values",
            "The values of a mask that mean cloud, such as 3,8,9,10 for the SCL of Sentinel-2. By default, all but 0.");
    private static final Input<String> BITS = Input.text(
            "cloudBits",
            "Cloudy bits",
            "The bits of a mask that mean cloud, counted from 0, such as 1,2,3,4 for the QA_PIXEL of Landsat.");

    static final List<Input<?>> ALL = List.of(MASK, MASK_OF, VALUES, BITS);

    /** A float holds no higher bit exactly. */
    private static final int LAST_BIT = 23;

    private CloudMasks() {}

    /** Each raster as a source, with its mask if it has one. */
    static List<ImageSource> attach(List<RasterSource> rasters, Run run) {
        IntPredicate cloudy = cloudy(run);
        List<RasterSource> masks =
                run.rasters(MASK).stream().map(mask -> flags(mask, cloudy)).toList();
        int[] maskOf = numbers(MASK_OF, masks.size(), run)
                .orElseGet(() -> masks.isEmpty()
                        ? new int[rasters.size()]
                        : IntStream.rangeClosed(1, masks.size()).toArray());
        if (maskOf.length != rasters.size()) {
            throw new InputException("The image has " + Words.count(rasters.size(), "raster") + " and "
                    + Words.count(masks.size(), "cloud mask") + ". In the input " + MASK_OF.key()
                    + ", give each raster the number of its mask or 0, such as 1,1,0.");
        }
        return IntStream.range(0, rasters.size())
                .mapToObj(r -> new ImageSource(
                        rasters.get(r).name(),
                        List.of(rasters.get(r)),
                        null,
                        maskOf[r] == 0 ? null : masks.get(maskOf[r] - 1)))
                .toList();
    }

    private static IntPredicate cloudy(Run run) {
        int[] values = numbers(VALUES, (1 << (LAST_BIT + 1)) - 1, run).orElse(new int[0]);
        int bits = Arrays.stream(numbers(BITS, LAST_BIT, run).orElse(new int[0]))
                .reduce(0, (all, bit) -> all | (1 << bit));
        if (values.length == 0 && bits == 0) {
            return value -> value != 0;
        }
        if (!run.arguments().has(MASK)) {
            throw new InputException("The inputs " + VALUES.key() + " and " + BITS.key() + " describe the input "
                    + MASK.key() + ", which is missing.");
        }
        Arrays.sort(values);
        return value -> (value & bits) != 0 || Arrays.binarySearch(values, value) >= 0;
    }

    /** 1 under cloud, else 0. A mask's no-data value says nothing of cloud. */
    private static RasterSource flags(RasterSource mask, IntPredicate cloudy) {
        if (mask.bands().size() != 1) {
            throw new InputException(
                    "The " + mask.name() + " has " + mask.bands().size()
                            + " bands, but a mask has one. Choose it in the WCS reference, with rangeSubset.");
        }
        float noData = (float) mask.bands().get(0).noData();
        return RasterView.of(mask).withValues((window, bands) -> {
            float[][] planes = mask.read(window, bands);
            for (float[] plane : planes) {
                for (int i = 0; i < plane.length; i++) {
                    plane[i] =
                            plane[i] != noData && !Float.isNaN(plane[i]) && cloudy.test(Math.round(plane[i])) ? 1 : 0;
                }
            }
            return planes;
        });
    }

    private static Optional<int[]> numbers(Input<String> input, int most, Run run) {
        return run.arguments().find(input).map(text -> {
            double[] numbers = NumberList.parse(input, text);
            if (!Arrays.stream(numbers).allMatch(n -> n >= 0 && n <= most && n == Math.rint(n))) {
                throw new InputException("The input " + input.key() + " takes whole numbers from 0 to "
                        + Words.number(most) + ", not " + text + ".");
            }
            return Arrays.stream(numbers).mapToInt(n -> (int) n).toArray();
        });
    }
}
