package org.geomlr.geo.coverage;

import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.RenderedImage;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.geomlr.engine.InputException;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.SampleType;
import org.geotools.coverage.grid.GridCoverage2D;
import org.jspecify.annotations.Nullable;

/** A coverage, read as a raster. */
final class CoverageSource implements RasterSource {
    /** What readers call bands that have no name. */
    private static final Pattern MADE_UP = Pattern.compile("(?i)band ?\\d+|[a-z]+_(band|index)|undefined");

    private static final int PROBES = 9;
    private static final int PROBE_SIDE = 64;

    private final String name;
    private final Grid grid;
    private final ImageWindows pixels;
    private final @Nullable ImageWindows mask;
    private final boolean alpha;
    private final List<Band> bands;
    private final Legend legend;

    CoverageSource(GridCoverage2D coverage, String name) {
        RenderedImage image = coverage.getRenderedImage();
        this.name = name;
        grid = Placement.grid(coverage, name);
        pixels = new ImageWindows(image, image.getMinX(), image.getMinY());
        mask = ImagingProperties.mask(coverage)
                .map(roi -> new ImageWindows(roi, image.getMinX(), image.getMinY()))
                .orElse(null);
        alpha = image.getColorModel() instanceof ComponentColorModel colors
                && colors.hasAlpha()
                && lastBandIsMask(coverage);
        int count = image.getSampleModel().getNumBands() - (alpha ? 1 : 0);
        if (count > MAX_BANDS) {
            throw new InputException(
                    name + " has " + count + " bands, and geomlr takes at most " + MAX_BANDS + ". Select fewer.");
        }
        bands = IntStream.range(0, count).mapToObj(b -> band(coverage, b)).toList();
        legend = CoverageLegends.of(coverage);
    }

    /**
     * GeoTools' TIFF reader calls the last of two or four bands alpha even where it is the near infrared. A true alpha
     * band is mostly opaque where it is not clear.
     */
    private boolean lastBandIsMask(GridCoverage2D coverage) {
        int last = coverage.getNumSampleDimensions() - 1;
        Band band = band(coverage, last);
        long opaque = 0;
        long other = 0;
        for (int p = 0; p < PROBES; p++) {
            Window probe = new Window(grid.width() / 4 * (1 + p % 3), grid.height() / 4 * (1 + p / 3), 0, 0)
                    .grow(PROBE_SIDE / 2, grid.bounds());
            for (float value : read(pixels, probe, last)[0]) {
                if (value != 0 && value != (float) band.noData()) {
                    boolean full = value == 0xffff || value == 0xff;
                    opaque += full ? 1 : 0;
                    other += full ? 0 : 1;
                }
            }
        }
        return opaque > other || (other == 0 && band.type() == SampleType.UINT8 && last == 3);
    }

    private static Band band(GridCoverage2D coverage, int index) {
        String name = Objects.toString(coverage.getSampleDimension(index).getDescription(), "");
        boolean named = !MADE_UP.matcher(name).matches()
                && !name.equals(coverage.getName().toString());
        SampleType type =
                switch (coverage.getRenderedImage().getSampleModel().getDataType()) {
                    case DataBuffer.TYPE_BYTE -> SampleType.UINT8;
                    case DataBuffer.TYPE_USHORT -> SampleType.UINT16;
                    case DataBuffer.TYPE_SHORT -> SampleType.INT16;
                    case DataBuffer.TYPE_INT -> SampleType.INT32;
                    case DataBuffer.TYPE_FLOAT -> SampleType.FLOAT32;
                    default -> SampleType.FLOAT64;
                };
        return Band.of(named ? name : "", type, ImagingProperties.noData(coverage, index));
    }

    @Override
    public float[][] read(Window window, int[] wanted) {
        float[][] values = read(pixels, window, wanted);
        if (alpha) {
            hide(values, read(pixels, window, bands.size())[0]);
        }
        if (mask != null) {
            hide(values, read(mask, window, 0)[0]);
        }
        return values;
    }

    private float[][] read(ImageWindows image, Window window, int... wanted) {
        try {
            return image.read(window, wanted);
        } catch (RuntimeException e) {
            // The imaging libraries report a damaged file by all manner of unchecked exceptions.
            throw new InputException(
                    name + " cannot be read near column " + window.x() + ", row " + window.y()
                            + ". Check that its file is whole and in a format that GeoTools reads.",
                    e);
        }
    }

    private static void hide(float[][] planes, float[] opacity) {
        for (float[] plane : planes) {
            for (int i = 0; i < plane.length; i++) {
                plane[i] = opacity[i] == 0 ? Float.NaN : plane[i];
            }
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Grid grid() {
        return grid;
    }

    @Override
    public List<Band> bands() {
        return bands;
    }

    @Override
    public Legend legend() {
        return legend;
    }
}
