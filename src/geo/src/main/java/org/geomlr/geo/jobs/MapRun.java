package org.geomlr.geo.jobs;

import java.util.ArrayList;
import java.util.List;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.Context;
import org.geomlr.geo.assess.Assessment;
import org.geomlr.geo.assess.Scoring;
import org.geomlr.geo.compose.ComposedImage;
import org.geomlr.geo.mapping.AreaMapper;
import org.geomlr.geo.mapping.AreaTally;
import org.geomlr.geo.mapping.MapLayouts;
import org.geomlr.geo.mapping.PixelCounts;
import org.geomlr.geo.mapping.TilePredictor;
import org.geomlr.geo.model.Model;
import org.geomlr.geo.polygons.MapPolygons;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterLayout;
import org.geomlr.geo.raster.RasterSink;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.RasterTarget;
import org.geomlr.geo.raster.RasterView;
import org.geomlr.geo.raster.TileStore;
import org.geomlr.geo.rasterize.LabelGrid;
import org.geomlr.geo.report.MapFacts;
import org.geomlr.geo.report.MapReport;
import org.geomlr.geo.scene.ClassRaster;
import org.geomlr.geo.scene.Scene;
import org.jspecify.annotations.Nullable;

/** What classify, predict and segment share: one pass over the tiles, then whatever is made from the finished map. */
final class MapRun implements AutoCloseable {
    private final ComposedImage image;
    private final AreaMapper mapper;
    private final Grid grid;
    private final TilePredictor predictor;
    private final MapOutputs outputs;
    private final Context context;
    private final AreaTally areas;
    private final List<RasterSink> sinks = new ArrayList<>();
    private PixelCounts counts = PixelCounts.NONE;

    private record Written(
            RasterSource map,
            @Nullable RasterSource confidence,
            @Nullable RasterSource unfamiliar) {}

    private MapRun(RasterSource image, TilePredictor predictor, MapOutputs outputs, Context context) {
        this.image = ComposedImage.verbatim(image);
        this.mapper = new AreaMapper(this.image, predictor);
        this.grid = mapper.grid();
        this.predictor = predictor;
        this.outputs = outputs;
        this.context = context;
        this.areas = new AreaTally(grid);
    }

    /** Maps an image. Pixels under {@code trainedOn} are left out of any validation. */
    static MapResult run(
            RasterSource image,
            TilePredictor predictor,
            @Nullable Model model,
            @Nullable LabelGrid trainedOn,
            MapOutputs outputs,
            Context context) {
        try (MapRun run = new MapRun(image, predictor, outputs, context)) {
            return run.run(model, trainedOn);
        }
    }

    private MapResult run(@Nullable Model model, @Nullable LabelGrid trainedOn) {
        // Before the long part, so that a reference that cannot serve fails at once.
        Scoring scoring =
                outputs.validation == null ? null : new Scoring(outputs.validation, grid, predictor.legend(), context);
        Written written = writeRasters();
        if (outputs.polygons != null) {
            MapPolygons.write(
                    written.map(), written.confidence(), outputs.minPixels, outputs.polygons, context.workers());
        }
        Assessment assessment = scoring == null
                ? null
                : scoring.score(
                        new ClassRaster(written.map()),
                        written.confidence(),
                        areas,
                        new TrainedPixels(trainedOn, predictor, image.area().window()),
                        outputs.accuracyLayer);
        MapFacts facts = new MapFacts(
                image.name(),
                image.description(),
                grid,
                predictor.legend(),
                predictor.prior(),
                areas,
                outputs.reject,
                counts,
                model,
                assessment);
        String report = outputs.report
                ? MapReport.html(
                        facts,
                        predictor.image() instanceof Scene scene
                                ? scene.on(RasterView.crop(
                                        scene.source(), image.area().window()))
                                : null,
                        written.map(),
                        written.confidence(),
                        written.unfamiliar(),
                        context)
                : null;
        return new MapResult(facts, report);
    }

    private Written writeRasters() {

        boolean confidenceIsRead = outputs.report || outputs.polygons != null || outputs.accuracyLayer != null;
        RasterTarget confidenceTarget =
                outputs.confidence == null && confidenceIsRead ? TileStore::new : outputs.confidence;
        RasterTarget unfamiliarTarget = outputs.unfamiliar == null
                        && outputs.report
                        && predictor.classifier().knowsUnfamiliarity()
                ? TileStore::new
                : outputs.unfamiliar;
        TilePredictor.Detail detail = new TilePredictor.Detail(outputs.probabilities != null, unfamiliarTarget != null);
        predictor.require(detail);
        RasterSink map = open(outputs.map, MapLayouts.map(grid, predictor.legend()));
        RasterSink confidence = confidenceTarget == null ? null : open(confidenceTarget, MapLayouts.confidence(grid));
        RasterSink probabilities = outputs.probabilities == null
                ? null
                : open(outputs.probabilities, MapLayouts.probabilities(grid, predictor.legend()));
        RasterSink unfamiliar = unfamiliarTarget == null ? null : open(unfamiliarTarget, MapLayouts.unfamiliar(grid));
        Workers workers = context.workers().fitting(predictor.workingBytes());
        List<Window> tiles = Tiling.tiles(grid.bounds());
        workers.stream("Mapping", tiles.size(), t -> mapper.map(tiles.get(t), detail, workers), part -> {
            TilePredictor.Predicted tile = part.tile();
            counts = counts.plus(part.counts());
            long start = System.nanoTime();
            map.write(tile.window(), new float[][] {tile.codes()});
            if (confidence != null) {
                confidence.write(tile.window(), new float[][] {tile.confidence()});
            }
            if (probabilities != null) {
                probabilities.write(tile.window(), tile.probabilities());
            }
            if (unfamiliar != null) {
                unfamiliar.write(tile.window(), new float[][] {tile.unfamiliar()});
            }
            count(tile);
            workers.progress().spent("writing", System.nanoTime() - start);
        });
        return workers.timed("writing", () -> {
            if (probabilities != null) {
                probabilities.finish();
            }
            return new Written(
                    map.finish(),
                    confidence == null ? null : confidence.finish(),
                    unfamiliar == null ? null : unfamiliar.finish());
        });
    }

    private void count(TilePredictor.Predicted tile) {
        short[] labels = tile.labels();
        float[] codes = tile.codes();
        areas.add(tile.window(), i -> labels[i] < 0 ? -1 : (int) codes[i]);
    }

    private RasterSink open(RasterTarget target, RasterLayout layout) {
        RasterSink sink = target.create(layout);
        sinks.add(sink);
        return sink;
    }

    @Override
    public void close() {
        sinks.forEach(RasterSink::close);
    }
}
