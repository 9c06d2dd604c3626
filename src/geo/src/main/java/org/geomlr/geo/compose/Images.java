package org.geomlr.geo.compose;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Internal;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.Context;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.raster.BandStack;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.RasterView;
import org.geomlr.geo.scene.BandNames;
import org.geomlr.geo.text.Words;
import org.jspecify.annotations.Nullable;

/** The one step from sources to the image that a job sees. */
public final class Images {

    private Images() {}

    /**
     * One image of the sources. The context is told what was done. Closing the image closes the sources; if this fails,
     * they stay open. An area reaches only the jobs that are given this very object.
     */
    public static RasterSource compose(List<ImageSource> sources, ImageOptions options, Context context) {
        return composed(sources, options, context);
    }

    /** What {@link #compose} would do to the values of one raster, to be done to parts and overviews of it. */
    @Internal
    public static UnaryOperator<RasterSource> repairOf(RasterSource whole, ImageOptions options, Context context) {
        UnaryOperator<RasterSource> described =
                raster -> SourceRepair.apply(List.of(ImageSource.of(raster)), options, Context.quiet())
                        .get(0)
                        .rasters()
                        .get(0);
        UnaryOperator<RasterSource> hidden = options.noData() == null
                ? UndeclaredFill.of(described.apply(whole), context)
                : UnaryOperator.identity();
        return raster -> hidden.apply(described.apply(raster));
    }

    static ComposedImage composed(List<ImageSource> given, ImageOptions options, Context context) {
        if (given.isEmpty()) {
            throw new InputException("No image was given.");
        }
        List<ImageSource> kept = OwnOutputs.leaveOut(given, options, context);
        kept.forEach(source -> source.rasters().forEach(raster -> raster.told().forEach(context::tell)));
        List<ImageSource> sources = SourceRepair.apply(kept, options, context);
        List<Mosaic> mosaics = Mosaic.arrange(sources, options.arrangement(), context);
        Mosaic leading = CommonGrid.leading(mosaics);
        mosaics.forEach(mosaic -> StackChecks.checkGround(mosaic, leading, context));
        Grid grid = CommonGrid.of(Mosaic.grid(sources.get(0)), mosaics, leading, options.resolution());
        mosaics.forEach(mosaic -> StackChecks.checkRest(mosaic, leading, grid, context));
        MappedArea area = MappedArea.of(options.area(), grid, context);
        if (options.noData() == null) {
            mosaics = UndeclaredFill.hide(mosaics, grid, area, context);
        }

        Map<Resampling, List<String>> resampled = new TreeMap<>();
        PlacedSource.Listener listener = (raster, method) -> resampled
                .computeIfAbsent(method, unused -> new ArrayList<>())
                .add(
                        raster.bands().size() == 1
                                        && !BandNames.designation(
                                                        raster.bands().get(0).name())
                                                .isEmpty()
                                ? raster.bands().get(0).name()
                                : raster.name());
        List<PlacedSource> placed = new ArrayList<>();
        List<RasterSource> stack = new ArrayList<>();
        List<String> files = new ArrayList<>();
        boolean series = dates(mosaics).size() > 1;
        for (Mosaic mosaic : mosaics) {
            List<PlacedSource> members = mosaic.members().stream()
                    .map(source ->
                            PlacedSource.of(source, grid, cover(source, mosaic, grid), options.cloudMask(), listener))
                    .toList();
            placed.addAll(members);
            stack.add(dated(MosaicValues.of(members), series ? mosaic.first().date() : null));
            files.addAll(Collections.nCopies(mosaic.bands().size(), mosaic.name()));
        }
        resampled.forEach((method, names) -> context.notice("Resampled " + Words.some(new LinkedHashSet<>(names)) + " "
                + method.words + " to the image's grid of " + Words.number(grid.width()) + " x "
                + Words.number(grid.height()) + " pixels, each " + Words.plain(CommonGrid.width(grid)) + " wide"
                + system(grid) + "."));

        RasterSource bands = BandStack.of(stack);
        String name = sources.get(0).name()
                + (sources.size() > 1 ? " and " + Words.count(sources.size() - 1, "more file") : "");
        String description = describe(mosaics, bands.bands().size());
        if (mosaics.size() < placed.size() || series) {
            context.notice(description);
        }
        return new ComposedImage(
                new RasterView(name, grid, bands.bands(), bands.legend(), bands::read),
                new ComposedImage.Origin(List.copyOf(given), placed, description, files),
                area,
                area.isAll() ? populated(placed, grid) : area.parts());
    }

    /** The parts of a mosaic, if they leave most of it empty. */
    private static List<Window> populated(List<PlacedSource> placed, Grid grid) {
        List<Window> covers =
                placed.stream().map(PlacedSource::cover).distinct().toList();
        double covered = covers.stream()
                .mapToDouble(cover -> (double) cover.width() * cover.height())
                .sum();
        return covered < grid.width() / 2.0 * grid.height() ? covers : List.of(grid.bounds());
    }

    /** A mosaic of one source may be a map of the world, whose outline has no place in the image's system. */
    private static Window cover(ImageSource source, Mosaic mosaic, Grid grid) {
        Grid own = Mosaic.grid(source);
        Registration places = new Registration(own, grid);
        return !places.isSameSystem() && mosaic.members().size() == 1
                ? grid.bounds()
                : places.around(own.bounds())
                        .map(window -> window.grow(places.isSameSystem() ? 0 : 1, grid.bounds()))
                        .orElse(grid.bounds());
    }

    private static String system(Grid grid) {
        Crs crs = grid.crs();
        return crs == null || crs.declaredCode().isEmpty() ? "" : " in " + crs.name();
    }

    private static RasterSource dated(RasterSource raster, @Nullable LocalDate date) {
        return date == null
                ? raster
                : RasterView.of(raster)
                        .withBands(raster.bands().stream()
                                .map(band -> band.withName((band.name() + " " + date).strip()))
                                .toList());
    }

    private static List<LocalDate> dates(List<Mosaic> mosaics) {
        return mosaics.stream()
                .flatMap(mosaic -> Stream.ofNullable(mosaic.first().date()))
                .distinct()
                .toList();
    }

    private static String describe(List<Mosaic> mosaics, int bands) {
        int sources =
                mosaics.stream().mapToInt(mosaic -> mosaic.members().size()).sum();
        if (sources == 1) {
            return "";
        }
        List<LocalDate> dates = dates(mosaics);
        String kind = mosaics.size() == 1 ? "a mosaic" : mosaics.size() == sources ? "a stack" : "a mosaic and stack";
        return "The image is " + kind + " of " + sources + " sources, with " + Words.count(bands, "band")
                + (dates.size() > 1 ? ", in the order of their dates: " + Words.some(dates) : "") + ".";
    }
}
