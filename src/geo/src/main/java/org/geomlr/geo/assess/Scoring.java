package org.geomlr.geo.assess;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.geomlr.engine.Internal;
import org.geomlr.engine.accuracy.ConfusionMatrix;
import org.geomlr.engine.image.Tile;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.Context;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.legend.Palette;
import org.geomlr.geo.mapping.AreaTally;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.rasterize.LabelGrid;
import org.geomlr.geo.rasterize.LabelTile;
import org.geomlr.geo.scene.ClassRaster;
import org.geomlr.geo.scene.Scene;
import org.geomlr.geo.text.Words;
import org.geomlr.geo.vector.VectorTarget;
import org.jspecify.annotations.Nullable;

/** Compares a map with a reference, tile by tile. The reference is laid out first, before the map need exist. */
@Internal
public final class Scoring {
    /** A tile's reference, the map under it, and which of its pixels do not count. */
    record Compared(LabelTile reference, int[] mapped, BitSet trained, float @Nullable [] confidence) {}

    private final String name;
    private final Grid grid;
    private final Legend known;
    private final LabelGrid reference;
    private final Context context;

    /** Class names in the reference are matched with those of the map's legend. */
    public Scoring(Labels labels, Grid grid, Legend mapLegend, Context context) {
        this.name = labels.name();
        this.grid = grid;
        this.context = context;
        Map<Integer, MapClass> classes = new TreeMap<>();
        mapLegend.classes().forEach(c -> classes.put(c.code(), c));
        labels.classes()
                .classes()
                .forEach(c -> classes.merge(
                        c.code(),
                        c,
                        (own, given) -> given.color() == MapClass.NO_COLOR
                                ? new MapClass(c.code(), given.name(), own.color())
                                : given));
        this.known = new Legend(List.copyOf(classes.values()));
        this.reference = new LabelGrid(labels.withClasses(known), grid, context);
        if (known.size() == 0 && reference.legend().classes().stream().anyMatch(MapClass::isNamed)) {
            context.notice("The map names no classes, so its codes are taken to mean: "
                    + Words.some(reference.legend().classes().stream()
                            .map(c -> c.code() + " " + c.name())
                            .toList()) + ". If that is wrong, give a class table (--classes).");
        }
    }

    /**
     * Scores a map on the grid.
     *
     * @param trained for a tile, the indices of the pixels to leave out
     * @param layerTarget where to write the accuracy layer, if anywhere
     */
    public Assessment score(
            ClassRaster map,
            @Nullable RasterSource confidence,
            AreaTally areas,
            Function<Window, BitSet> trained,
            @Nullable VectorTarget layerTarget) {
        Legend legend = classesOf(areas);
        int[] indexOfCode = new int[MapClass.MAX_CODE + 1];
        Arrays.fill(indexOfCode, -1);
        IntStream.range(0, legend.size()).forEach(k -> indexOfCode[legend.get(k).code()] = k);
        AccuracyLayer layer = layerTarget == null ? null : new AccuracyLayer(reference, legend, name);
        Counts counts = new Counts(legend.size(), indexOfCode);
        List<Window> tiles = Tiling.tiles(grid.bounds());
        context.workers().stream(
                "Scoring",
                tiles.size(),
                t -> reference
                        .read(tiles.get(t))
                        .map(tile -> compare(tile, map, layer == null ? null : confidence, trained, indexOfCode)),
                found -> found.ifPresent(tile -> {
                    counts.add(tile);
                    if (layer != null) {
                        layer.add(tile);
                    }
                }));
        ConfusionMatrix matrix = new ConfusionMatrix(counts.table);
        if (matrix.total() == 0) {
            nothingToScore(counts);
        }
        if (layer != null && layerTarget != null) {
            layer.toLayer(grid.crs()).writeTo(layerTarget);
        }
        return new Assessment(
                legend,
                matrix,
                areas,
                new Assessment.Basis(
                        name, reference.isPoints(), counts.unclassified, counts.trained, counts.conflicts));
    }

    private void nothingToScore(Counts counts) {
        context.notice("No pixel of " + name + " could be scored: " + Words.number(counts.unclassified)
                + " are unclassified in the map, and " + Words.number(counts.trained)
                + " were trained on. Give a reference from other places on the map.");
    }

    private Legend classesOf(AreaTally areas) {
        Map<Integer, MapClass> classes = new TreeMap<>();
        areas.codes()
                .forEach(code -> classes.put(
                        code, known.byCode(code).orElse(new MapClass(code, code.toString(), MapClass.NO_COLOR))));
        MapClass zero = classes.get(0);
        boolean zeroIsBackground = zero != null
                && (!zero.isNamed() || zero.name().equalsIgnoreCase("unclassified"))
                && (known.size() == 0 || zero.isNamed() || known.byCode(0).isEmpty());
        if (zeroIsBackground && reference.legend().byCode(0).isEmpty()) {
            classes.remove(0);
            context.notice("The map's value 0 is no class of the reference, and counts as unclassified.");
        }
        reference.legend().classes().forEach(c -> classes.put(c.code(), c));
        return Palette.complete(new Legend(List.copyOf(classes.values())));
    }

    private static Compared compare(
            LabelTile tile,
            ClassRaster map,
            @Nullable RasterSource confidence,
            Function<Window, BitSet> trained,
            int[] indexOfCode) {
        Window window = tile.window();
        int[] mapped = Arrays.stream(map.read(window))
                .map(code -> code < 0 ? -1 : indexOfCode[code])
                .toArray();
        return new Compared(
                tile, mapped, trained.apply(window), confidence == null ? null : readConfidence(confidence, window));
    }

    private static float[] readConfidence(RasterSource confidence, Window window) {
        Tile tile = new Scene(confidence, new int[] {0}).read(window);
        float[] values = tile.planes()[0];
        for (int i = 0; i < values.length; i++) {
            values[i] = tile.valid()[i] ? values[i] : Float.NaN;
        }
        return values;
    }

    private static final class Counts {
        final long[][] table;
        final int[] indexOfCode;
        long unclassified;
        long trained;
        long conflicts;

        Counts(int classes, int[] indexOfCode) {
            this.table = new long[classes][classes];
            this.indexOfCode = indexOfCode;
        }

        void add(Compared tile) {
            int[] codes = tile.reference().codes();
            for (int i = 0; i < codes.length; i++) {
                if (codes[i] < 0) {
                    conflicts += codes[i] == LabelTile.CONFLICT ? 1 : 0;
                } else if (tile.trained().get(i)) {
                    trained++;
                } else if (tile.mapped()[i] < 0) {
                    unclassified++;
                } else {
                    table[tile.mapped()[i]][indexOfCode[codes[i]]]++;
                }
            }
        }
    }
}
