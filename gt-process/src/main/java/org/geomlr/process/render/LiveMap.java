package org.geomlr.process.render;

import java.awt.geom.Rectangle2D;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.message.Message;
import org.geomlr.engine.message.Notice;
import org.geomlr.engine.settings.Inference;
import org.geomlr.engine.settings.Smoothing;
import org.geomlr.geo.Context;
import org.geomlr.geo.compose.ImageOptions;
import org.geomlr.geo.compose.Images;
import org.geomlr.geo.coverage.Coverages;
import org.geomlr.geo.coverage.ReaderSource;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.mapping.MapLayouts;
import org.geomlr.geo.mapping.TilePredictor;
import org.geomlr.geo.model.Anchors;
import org.geomlr.geo.model.BandMatch;
import org.geomlr.geo.model.Model;
import org.geomlr.geo.raster.RasterSink;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.RasterTarget;
import org.geomlr.geo.raster.RasterView;
import org.geomlr.geo.scene.Scene;
import org.geomlr.geo.text.Words;
import org.geomlr.process.server.RecentValues;
import org.geomlr.process.server.Setting;
import org.geotools.coverage.grid.GridCoverage2D;
import org.jspecify.annotations.Nullable;

/**
 * Classifies what a picture shows of a layer. Near the layer's own scale that is the true map. Further out it is a
 * preview with as many pixels as the picture, so that the cost of a picture never depends on the zoom.
 *
 * @param ignoresWarnings a picture cannot carry a warning, so without this there is an error in its place
 */
public record LiveMap(
        Model model, Reading reading, Smoothing smoothing, double reject, boolean ignoresWarnings, Context context) {
    /** The true map is drawn while a pixel of the picture spans no more of the layer's than this. */
    private static final double TRUE_STEP = 1.1;

    /** A classifier pools pixels in cells that start at the image's corner, so a part starts where such cells do. */
    private static final int ALIGNMENT = 16;

    /** A picture is smaller than a map's tile and has more border, so it is mapped this much wider, against seams. */
    private static final int WIDER = 16;

    /** A model is checked against a whole layer, as one tile says little of it and would differ from the next. */
    private static final RecentValues<Fit> FITS = new RecentValues<>(64, Duration.ofMinutes(5));

    /**
     * How a layer's values are taken.
     *
     * @param noData in place of the layer's own; NaN for none
     */
    public record Reading(@Nullable Double noData, boolean normalize) {}

    /** What was found of a whole layer. It holds no pixel and no reader. */
    private record Fit(UnaryOperator<RasterSource> repair, BandMatch match, List<Notice> told) {}

    /** Maps all of an image that comes by itself. */
    public void draw(RasterSource image, RasterTarget target) {
        requireSize(image.grid().bounds());
        write(
                predictor(scene(image, accepted(fit(image))), 0, 0),
                image,
                image.grid().bounds(),
                0,
                target);
    }

    /** Maps the part of a layer that a renderer has read as a coverage. */
    public void draw(DrawnLayer drawn, GridCoverage2D read, RasterTarget target) {
        try (ReaderSource layer =
                ReaderSource.of(drawn.reader(), drawn.settings(), Coverages.source(read, "the layer"))) {
            Object key = List.of(System.identityHashCode(model), model.parts().provenance(), reading, layer.identity());
            Fit fit = accepted(
                    FITS.get(key, () -> fit(layer), () -> context.workers().report("Checking", 0)));
            layer.close();
            DrawnLayer.View view = drawn.view(read, layer);
            if (view.step() <= TRUE_STEP) {
                drawTrue(fit, layer, view.part(), target);
            } else {
                drawPreview(fit, layer, view, target);
            }
        }
    }

    private void drawTrue(Fit fit, ReaderSource layer, Rectangle2D part, RasterTarget target) {
        // A hair's breadth of a pixel, left by arithmetic, does not show.
        int left = (int) Math.floor(part.getMinX() + 1e-3);
        int top = (int) Math.floor(part.getMinY() + 1e-3);
        Window shown = new Window(
                        left,
                        top,
                        Math.max(1, (int) Math.ceil(part.getMaxX() - 1e-3) - left),
                        Math.max(1, (int) Math.ceil(part.getMaxY() - 1e-3) - top))
                .grow(1, layer.grid().bounds());
        requireSize(shown);
        Window read = shown.grow(
                WIDER
                        + model.parts().classifier().margin()
                        + model.parts().prior().with(smoothing).margin(),
                layer.grid().bounds());
        int x = read.x() / ALIGNMENT * ALIGNMENT;
        int y = read.y() / ALIGNMENT * ALIGNMENT;
        RasterSource image = RasterView.crop(layer, new Window(x, y, read.right() - x, read.bottom() - y));
        write(predictor(scene(image, fit), x, y), image, shown.shifted(-x, -y), WIDER, target);
    }

    private void drawPreview(Fit fit, ReaderSource layer, DrawnLayer.View view, RasterTarget target) {
        Window picture =
                new Window(0, 0, (int) Math.max(2, Math.round(view.part().getWidth() / view.step())), (int)
                        Math.max(2, Math.round(view.part().getHeight() / view.step())));
        requireSize(picture);
        try (ReaderSource image = layer.reduced(view.part(), picture.width(), picture.height())) {
            TilePredictor predictor = new TilePredictor(
                    scene(image, fit),
                    model.parts().classifier().pixelwise(),
                    model.parts().prior().with(new Smoothing(Inference.NONE, null, null)),
                    Anchors.NONE,
                    model.legend(),
                    reject);
            write(predictor, image, picture, 0, target);
        }
    }

    /** For a scene that starts at a column and row of the layer. */
    private TilePredictor predictor(Scene scene, int left, int top) {
        Model.Parts parts = model.parts();
        return new TilePredictor(
                scene,
                parts.classifier(),
                parts.prior().with(smoothing),
                parts.anchors().from(left, top),
                model.legend(),
                reject);
    }

    private Fit fit(RasterSource image) {
        Context own = Context.of(context.workers(), notice -> {});
        // A fit outlives the request, so its functions must not capture this record's model and context.
        boolean indices = model.parts().bands().readsPaletteIndices();
        UnaryOperator<RasterSource> plain = raster -> indices
                ? new RasterView(raster.name(), raster.grid(), raster.bands(), Legend.EMPTY, raster::read)
                : raster;
        UnaryOperator<RasterSource> values =
                Images.repairOf(plain.apply(image), ImageOptions.DEFAULTS.withNoData(reading.noData()), own);
        UnaryOperator<RasterSource> repair = raster -> values.apply(plain.apply(raster));
        return new Fit(repair, model.parts().match(repair.apply(image), reading.normalize(), own), own.told());
    }

    private Scene scene(RasterSource part, Fit fit) {
        return model.parts().sceneOf(fit.repair().apply(part), fit.match());
    }

    private Fit accepted(Fit fit) {
        for (Notice notice : fit.told()) {
            if (notice.level() == Notice.Level.WARNING && !ignoresWarnings) {
                throw InputException.of(
                        notice.message(),
                        " To draw the map all the same, set ",
                        Message.setting("ignore-warnings"),
                        ".");
            }
        }
        return fit;
    }

    private static void requireSize(Window window) {
        long pixels = (long) window.width() * window.height();
        Setting.MAX_RENDER_PIXELS.require(
                pixels, "The map has " + Words.count(pixels, "pixel"), "Ask for a smaller picture");
    }

    private void write(TilePredictor predictor, RasterSource image, Window shown, int beyond, RasterTarget target) {
        Workers workers = context.workers().fitting(predictor.workingBytes());
        List<Window> tiles = shown.split(Tiling.SIDE, Tiling.SIDE);
        Iterator<Window> places = tiles.iterator();
        try (RasterSink map = target.create(MapLayouts.map(image.grid().part(shown), model.legend()))) {
            workers.stream(
                    "Mapping",
                    tiles.size(),
                    t -> predictor.predict(
                            tiles.get(t).grow(beyond, image.grid().bounds()), TilePredictor.Detail.MAP, workers),
                    tile -> {
                        Window own = places.next();
                        float[] codes = new float[own.size()];
                        tile.window().copy(tile.codes(), own, codes);
                        map.write(own.shifted(-shown.x(), -shown.y()), new float[][] {codes});
                    });
            map.finish();
        }
    }
}
