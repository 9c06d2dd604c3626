package org.geomlr.formats.product;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.geomlr.engine.image.Window;
import org.geomlr.formats.bytes.Faults;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.SampleType;

/** The producers' quality layers, and which of their values make a gap. Snow, water and light haze are ground. */
enum QualityLayer {
    /** Sentinel-2's scene classes. */
    SCL,
    /** Sentinel-2's bands for opaque cloud, cirrus and snow. */
    MSK_CLASSI,
    /** Landsat's. */
    QA_PIXEL,
    /** HLS's. */
    FMASK,
    /** Planet's eight bands. */
    UDM2,
    /** Planet's older bits. */
    UDM,
    /** EnMAP's layers for cloud and for its shadow, stacked. */
    FLAGS;

    private boolean isGap(int value) {
        return switch (this) {
            // No data, defective, cloud shadow, cloud of medium and of high probability, cirrus.
            case SCL -> value == 0 || value == 1 || value == 3 || (value >= 8 && value <= 10);
            // Fill, dilated cloud, cirrus, cloud, shadow.
            case QA_PIXEL -> (value & 0x1f) != 0;
            // Cloud, its surroundings, shadow.
            case FMASK -> (value & 0x0e) != 0;
            // Not imaged, cloud.
            case UDM -> (value & 3) != 0;
            case UDM2 -> (value & 1) != 0;
            case MSK_CLASSI -> value != 0;
            case FLAGS -> value == 1;
        };
    }

    /** One band that is 1 at the gaps. */
    RasterSource mask(RasterSource layer) {
        int[] bands =
                switch (this) {
                    case MSK_CLASSI -> new int[] {0, 1};
                    // Shadow, heavy haze, cloud, and the older bits, of which the first counts.
                    case UDM2 -> new int[] {2, 4, 5, 7};
                    case FLAGS -> IntStream.range(0, layer.bands().size()).toArray();
                    default -> new int[] {0};
                };
        if (layer.bands().size() <= bands[bands.length - 1]) {
            throw Faults.damaged(layer.name(), "it has too few bands for a quality layer of its kind");
        }
        return new Mask(layer, bands);
    }

    private final class Mask implements RasterSource {
        private final RasterSource layer;
        private final int[] tested;

        Mask(RasterSource layer, int[] tested) {
            this.layer = layer;
            this.tested = tested;
        }

        @Override
        public String name() {
            return layer.name();
        }

        @Override
        public Grid grid() {
            return layer.grid();
        }

        @Override
        public List<Band> bands() {
            return List.of(Band.of("gap", SampleType.UINT8, Double.NaN));
        }

        @Override
        public float[][] read(Window window, int[] wanted) {
            float[] gaps = new float[window.size()];
            for (float[] plane : layer.read(window, tested)) {
                for (int i = 0; i < plane.length; i++) {
                    if (!Float.isNaN(plane[i]) && isGap((int) plane[i])) {
                        gaps[i] = 1;
                    }
                }
            }
            return Arrays.stream(wanted)
                    .mapToObj(band -> wanted.length == 1 ? gaps : gaps.clone())
                    .toArray(float[][]::new);
        }

        @Override
        public void close() {
            layer.close();
        }
    }
}
