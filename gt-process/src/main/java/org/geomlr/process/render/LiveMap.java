package org.geomlr.process.render;

import java.awt.geom.Rectangle2D;
import java.time.Duration;
import java.util.List;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.message.Message;
import org.geomlr.engine.message.Notice;
import org.geomlr.engine.settings.Inference;
import org.geomlr.engine.settings.Smoothing;
import org.geomlr.geo.Context;
import org.geomlr.geo.coverage.Coverages;
import org.geomlr.geo.coverage.ReaderSource;
import org.geomlr.geo.mapping.MapLayouts;
import org.geomlr.geo.mapping.TilePredictor;
import org.geomlr.geo.model.Anchors;
import org.geomlr.geo.model.Model;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSink;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.RasterTarget;
import org.geomlr.geo.scene.Scene;
import org.geomlr.geo.text.Words;
import org.geomlr.process.server.RecentValues;
import org.geomlr.process.server.Setting;
import org.geotools.coverage.grid.GridCoverage2D;
import org.locationtech.jts.geom.Coordinate;

/**
 * Classifies what a picture shows of a layer. Near the layer's own scale that is the true map. Further out it is a
 * preview with as many pixels as the picture, so that the cost of a picture never depends on the zoom.
 *
 * @param ignoresWarnings a picture cannot carry a warning, so without this there is an error in its place
 */
public record LiveMap(Model model, Smoothing smoothing, double reject, boolean ignoresWarnings, Context context) {
    /** The true map is drawn while a pixel of the picture spans no more of the layer's than this. */
    private static final double TRUE_STEP = 1.1;

    private static final int MARGIN = 40;

    /** A model is checked against a whole layer, as one tile says little of it and would differ from the next. */
    private static final RecentValues<Fit> FITS = new RecentValues<>(64, Duration.ofMinutes(5));

    private record Fit(Scene scene, List<Notice> told) {}

    /** Maps all of an image that comes by itself. */
    public void draw(RasterSource image, RasterTarget target) {
        requireSize(image.grid().bounds());
        write(whole(accepted(fit(image))), image, image.grid().bounds(), target);
    }

    /** Maps the part of a layer that a renderer has read as a coverage. */
    public void draw(DrawnLayer drawn, GridCoverage2D read, RasterTarget target) {
        try (ReaderSource layer =
                ReaderSource.of(drawn.reader(), drawn.settings(), Coverages.source(read, "the layer"))) {
            Object key = List.of(System.identityHashCode(model), model.parts().provenance(), layer.identity());
            Scene scene = accepted(
                    FITS.get(key, () -> fit(layer), () -> context.workers().report("Checking", 0)));
            layer.close();
            DrawnLayer.View view = drawn.view(read, layer);
            if (view.step() <= TRUE_STEP) {
                drawTrue(scene, layer, view.part(), target);
            } else {
                drawPreview(scene, layer, view, target);
            }
        }
    }

    private void drawTrue(Scene scene, ReaderSource layer, Rectangle2D part, RasterTarget target) {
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
        Window around = shown.grow(MARGIN, layer.grid().bounds());
        try (ReaderSource image = layer.reduced(
                new Rectangle2D.Double(around.x(), around.y(), around.width(), around.height()),
                around.width(),
                around.height())) {
            write(
                    whole(new Scene(image, scene.sourceBands())),
                    image,
                    new Window(shown.x() - around.x(), shown.y() - around.y(), shown.width(), shown.height()),
                    target);
        }
    }

    private void drawPreview(Scene scene, ReaderSource layer, DrawnLayer.View view, RasterTarget target) {
        Window picture =
                new Window(0, 0, (int) Math.max(2, Math.round(view.part().getWidth() / view.step())), (int)
                        Math.max(2, Math.round(view.part().getHeight() / view.step())));
        requireSize(picture);
        try (ReaderSource image = layer.reduced(view.part(), picture.width(), picture.height())) {
            TilePredictor predictor = new TilePredictor(
                    new Scene(image, scene.sourceBands()),
                    model.parts().classifier(),
                    model.parts().prior().with(new Smoothing(Inference.NONE, null, null)),
                    Anchors.NONE,
                    model.legend(),
                    reject);
            write(predictor, image, picture, target);
        }
    }

    private TilePredictor whole(Scene scene) {
        return TilePredictor.of(model, scene, smoothing, reject);
    }

    private Fit fit(RasterSource image) {
        Context own = Context.of(context.workers(), notice -> {});
        return new Fit(model.parts().sceneOf(image, own), own.told());
    }

    private Scene accepted(Fit fit) {
        for (Notice notice : fit.told()) {
            if (notice.level() == Notice.Level.WARNING && !ignoresWarnings) {
                throw InputException.of(
                        notice.message(),
                        " To draw the map all the same, set ",
                        Message.setting("ignore-warnings"),
                        ".");
            }
        }
        return fit.scene();
    }

    private static Grid part(Grid grid, Window window) {
        Coordinate corner = grid.toWorld(window.x(), window.y());
        return new Grid(
                window.width(),
                window.height(),
                corner.x,
                grid.xPerColumn(),
                grid.xPerRow(),
                corner.y,
                grid.yPerColumn(),
                grid.yPerRow(),
                grid.crs());
    }

    private static void requireSize(Window window) {
        long pixels = (long) window.width() * window.height();
        Setting.MAX_RENDER_PIXELS.require(
                pixels, "The map has " + Words.count(pixels, "pixel"), "Ask for a smaller picture");
    }

    private void write(TilePredictor predictor, RasterSource image, Window shown, RasterTarget target) {
        Workers workers = context.workers().fitting(predictor.workingBytes());
        List<Window> tiles = shown.split(Tiling.SIDE, Tiling.SIDE);
        try (RasterSink map = target.create(MapLayouts.map(part(image.grid(), shown), model.legend()))) {
            workers.stream(
                    "Mapping",
                    tiles.size(),
                    t -> predictor.predict(tiles.get(t), TilePredictor.Detail.MAP, workers),
                    tile -> {
                        Window at = tile.window();
                        map.write(
                                new Window(at.x() - shown.x(), at.y() - shown.y(), at.width(), at.height()),
                                new float[][] {tile.codes()});
                    });
            map.finish();
        }
    }
}
