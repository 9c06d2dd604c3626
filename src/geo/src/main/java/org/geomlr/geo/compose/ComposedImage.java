package org.geomlr.geo.compose;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Internal;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.math.Rows;
import org.geomlr.geo.Context;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.RasterView;

/** The image that a job sees. It has the whole grid, so that labels outside its area still train. */
@Internal
public final class ComposedImage implements RasterSource {

    /**
     * What an image was made of.
     *
     * @param description a sentence on how its sources were put together; empty for one
     * @param files the name of the source of each band
     */
    record Origin(List<ImageSource> sources, List<PlacedSource> placed, String description, List<String> files) {}

    private final RasterSource pixels;
    private final Origin origin;
    private final MappedArea area;
    private final List<Window> populated;

    ComposedImage(RasterSource pixels, Origin origin, MappedArea area, List<Window> populated) {
        this.pixels = pixels;
        this.origin = origin;
        this.area = area;
        this.populated = populated;
    }

    /** The image itself if it is composed already, and otherwise as the defaults compose it. */
    public static ComposedImage of(RasterSource image, Context context) {
        return image instanceof ComposedImage composed
                ? composed
                : Images.composed(List.of(ImageSource.of(image)), ImageOptions.DEFAULTS, context);
    }

    /** A raster to be taken just as it is, or the image itself if it is composed already. */
    public static ComposedImage verbatim(RasterSource raster) {
        return raster instanceof ComposedImage composed
                ? composed
                : new ComposedImage(
                        raster,
                        new Origin(
                                List.of(ImageSource.of(raster)),
                                List.of(),
                                "",
                                Collections.nCopies(raster.bands().size(), raster.name())),
                        MappedArea.of(null, raster.grid(), Context.quiet()),
                        raster.populated());
    }

    public MappedArea area() {
        return area;
    }

    /** A sentence on how the sources were put together; empty for one source. */
    public String description() {
        return origin.description();
    }

    /** The name of the source of each band; for a mosaic, of the first. */
    public List<String> files() {
        return origin.files();
    }

    /** The indices of a window's pixels that any source's cloud mask hides. */
    public BitSet clouded(Window window) {
        BitSet clouded = new BitSet();
        origin.placed().forEach(source -> clouded.or(source.clouded(window)));
        return clouded;
    }

    /** The area as an image of its own, with no data outside its polygons. */
    public RasterSource cutToArea() {
        return area.isAll()
                ? this
                : RasterView.crop(
                        RasterView.of(pixels).withValues((window, bands) -> {
                            float[][] planes = pixels.read(window, bands);
                            area.outside(window).stream().forEach(i -> {
                                for (float[] plane : planes) {
                                    plane[i] = Float.NaN;
                                }
                            });
                            return planes;
                        }),
                        area.window());
    }

    /** The indices themselves, if this shows one palette picture as its colours; otherwise this image. */
    public RasterSource withoutPalette() {
        RasterSource stored = origin.sources().get(0).rasters().get(0);
        boolean expanded = origin.sources().size() == 1
                && origin.sources().get(0).rasters().size() == 1
                && stored.bands().size() < bands().size()
                && stored.grid().equals(grid());
        return !expanded
                ? this
                : RasterView.of(stored).withValues((window, bands) -> {
                    float[][] indices = stored.read(window, bands);
                    float[] red = read(window, new int[] {0})[0];
                    for (float[] plane : indices) {
                        // Adds NaN where the colours are missing, and 0 elsewhere.
                        Rows.addScaled(plane, 0, red, plane.length);
                    }
                    return indices;
                });
    }

    /** Refuses labels that are also among the image's files, as {@code *.tif} makes them. */
    public void requireApartFrom(Labels labels) {
        for (RasterSource raster : labels.rasters()) {
            if (origin.sources().size() > 1
                    && origin.files().stream().anyMatch(file -> plain(file).equals(plain(raster.name())))) {
                throw new InputException(raster.name() + " is both the labels and a band of the image, which would"
                        + " give the answers away. Leave it out of the image's files.");
            }
        }
    }

    private static String plain(String file) {
        return file.replaceFirst("^(\\.[/\\\\])+", "");
    }

    /**
     * The image to learn from. Under an area, it has no data far from both that area and the labels, so that nothing
     * is read there.
     */
    public ComposedImage toLearn(Labels labels, Context context) {
        requireApartFrom(labels);
        if (area.isAll()) {
            return this;
        }
        LearningExtent extent = LearningExtent.of(pixels, area, populated, labels, context);
        return new ComposedImage(extent.pixels(), origin, area, extent.sampled());
    }

    @Override
    public String name() {
        return pixels.name();
    }

    @Override
    public Grid grid() {
        return pixels.grid();
    }

    @Override
    public List<Band> bands() {
        return pixels.bands();
    }

    @Override
    public Legend legend() {
        return pixels.legend();
    }

    @Override
    public List<Window> populated() {
        return populated;
    }

    @Override
    public float[][] read(Window window, int[] bands) {
        return pixels.read(window, bands);
    }

    @Override
    public void close() {
        origin.sources().forEach(ImageSource::close);
    }
}
