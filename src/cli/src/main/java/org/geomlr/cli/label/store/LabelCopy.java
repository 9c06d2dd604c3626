package org.geomlr.cli.label.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.geomlr.engine.InputException;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.image.Window;
import org.geomlr.formats.geopackage.EditableLayer;
import org.geomlr.geo.Context;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.rasterize.LabelGrid;
import org.geomlr.geo.rasterize.LabelTile;
import org.geomlr.geo.rasterize.LabelledFeature;
import org.geomlr.geo.text.Words;
import org.geomlr.geo.vector.Schema;
import org.locationtech.jts.geom.Geometry;

/** Writes any labels, from layers or rasters, as a new file in the layout that geomlr edits, in the image's system. */
final class LabelCopy {
    /** More would make the page crawl, and add nothing to a model that learns from a sample of them. */
    private static final int MAX_FEATURES = 20_000;

    private record Coded(int code, Geometry shape) {}

    private LabelCopy() {}

    static void write(Labels labels, Grid grid, Path file, Context context) {
        boolean blank = labels.rasters().isEmpty()
                && labels.layers().stream().allMatch(layer -> layer.features().isEmpty());
        if (blank) {
            write(labels.classes(), List.of(), grid, file);
            return;
        }
        LabelGrid placed = new LabelGrid(labels, grid, context);
        List<Coded> features = new ArrayList<>();
        placed.features().stream()
                .sorted(Comparator.comparingLong(LabelledFeature::id))
                .forEach(feature -> features.add(new Coded(feature.code(), feature.geometry())));
        if (!labels.rasters().isEmpty()) {
            PixelFrame frame = new PixelFrame(grid, grid.crs());
            for (Window window : Tiling.tiles(grid.bounds())) {
                placed.read(window).ifPresent(tile -> features.addAll(patches(tile, frame)));
                requireFew(features, labels);
            }
        }
        requireFew(features, labels);
        write(placed.legend(), features, grid, file);
    }

    private static void write(Legend legend, List<Coded> features, Grid grid, Path file) {
        Schema schema = Columns.schema(file, grid.crs(), null);
        EditableLayer.create(file, schema, copy -> {
            for (Coded feature : features) {
                copy.insert(
                        feature.shape(),
                        Columns.values(schema, legend.byCode(feature.code()).orElseThrow()));
            }
            copy.saveClasses(ClassNames.colorless(legend));
        });
    }

    /** A lone pixel becomes a point, and a patch of them its outline. */
    private static List<Coded> patches(LabelTile tile, PixelFrame frame) {
        Window window = tile.window();
        Map<Long, List<Window>> runs = new LinkedHashMap<>();
        for (int y = window.y(); y < window.bottom(); y++) {
            int start = window.x();
            for (int x = start + 1; x <= window.right(); x++) {
                int first = window.index(start, y);
                if (x == window.right() || tile.codes()[window.index(x, y)] != tile.codes()[first]) {
                    if (tile.codes()[first] >= 0) {
                        runs.computeIfAbsent(tile.groups()[first], group -> new ArrayList<>())
                                .add(new Window(start, y, x - start, 1));
                    }
                    start = x;
                }
            }
        }
        return runs.values().stream()
                .map(patch -> new Coded(
                        tile.codes()[window.index(patch.get(0).x(), patch.get(0).y())], frame.toFile(outline(patch))))
                .toList();
    }

    private static Geometry outline(List<Window> runs) {
        Window first = runs.get(0);
        return runs.size() == 1 && first.width() == 1
                ? Shapes.centre(new Pixel(first.x(), first.y()))
                : Shapes.FACTORY
                        .buildGeometry(runs.stream().map(Shapes::box).toList())
                        .union();
    }

    private static void requireFew(List<Coded> features, Labels labels) {
        if (features.size() > MAX_FEATURES) {
            throw new InputException(labels.name() + " has more than " + Words.number(MAX_FEATURES)
                    + " labelled places, which is too many to edit on a page. Give it to classify as it is, or start"
                    + " a new file.");
        }
    }
}
