package org.geomlr.geo.assess;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.geomlr.engine.Internal;
import org.geomlr.engine.accuracy.ConfusionMatrix;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.message.Notice;
import org.geomlr.geo.Context;
import org.geomlr.geo.assess.ComparedTile.PixelUse;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.mapping.AreaTally;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.rasterize.LabelGrid;
import org.geomlr.geo.rasterize.LabelTile;
import org.geomlr.geo.scene.ClassRaster;
import org.geomlr.geo.scene.MissingValues;
import org.geomlr.geo.text.Words;
import org.geomlr.geo.vector.VectorTarget;
import org.jspecify.annotations.Nullable;

/** Compares a map with a reference, tile by tile. The reference is laid out first, before the map need exist. */
@Internal
public final class Scoring {
    private final String name;
    private final Grid grid;
    private final ClassMatch match;
    private final LabelGrid reference;
    private final Strata strata;
    private final int[] clusters;
    private final Context context;

    /** For a map that is yet to be made, with the classes of a legend. */
    public Scoring(Labels labels, Grid grid, Legend mapLegend, Context context) {
        this(labels, SampleDesign.DEFAULTS, grid, mapLegend, context);
        match.require(
                reference, mapLegend.classes().stream().map(MapClass::code).toList());
    }

    private Scoring(Labels labels, SampleDesign design, Grid grid, Legend mapLegend, Context context) {
        this.name = labels.name();
        this.grid = grid;
        this.context = context;
        this.match = new ClassMatch(mapLegend, labels, context);
        this.reference = new LabelGrid(labels, match.mapLegend(), grid, context);
        this.clusters = ReferenceClusters.of(reference.features(), design.cluster);
        this.strata = design.strata == null
                ? Strata.stored(labels.layers(), reference.features())
                : Strata.under(design.strata, reference.features(), grid.crs(), context);
    }

    /** Scores a map from any tool. */
    public static Assessment of(
            ClassRaster map,
            Labels labels,
            SampleDesign design,
            @Nullable RasterSource confidence,
            @Nullable VectorTarget layer,
            Context context) {
        Scoring scoring =
                new Scoring(labels, design, map.source().grid(), map.source().legend(), context);
        ClassRaster scored = scoring.noDataIsClass(map, labels.classes()) ? Background.unmasked(map) : map;
        return scoring.score(
                scored, confidence, AreaTally.of(scored, context.workers()), window -> new BitSet(), layer);
    }

    /** Maps of forest and all else are often exported with 0 as their no-data. The reference then finds that class there. */
    private boolean noDataIsClass(ClassRaster map, Legend table) {
        Band band = map.source().bands().get(0);
        int code = (int) band.noData();
        if (code != band.noData() || reference.legend().byCode(code).isEmpty()) {
            return false;
        }
        long[] pixels = new long[2];
        long[] missing = new long[2];
        forEachTile(
                "Checking the map's no-data",
                tile -> new ComparedTile(tile.window(), tile.codes(), map.read(tile.window()), new BitSet(), null),
                tile -> {
                    for (int i = 0; i < tile.truth().length; i++) {
                        int side = tile.truth()[i] == code ? 0 : 1;
                        pixels[side] += tile.isSample(i) ? 1 : 0;
                        missing[side] += tile.isSample(i) && tile.mapped()[i] < 0 ? 1 : 0;
                    }
                });
        if (missing[0] == 0) {
            return false;
        }
        Legend own = map.source().legend();
        boolean denied = own.classes().stream().anyMatch(MapClass::isNamed) && !Background.isClass(own, code);
        boolean gathersThere = missing[0] / (double) pixels[0] > 1.5 * missing[1] / Math.max(1, pixels[1]);
        String clash = map.source().name() + " declares " + code + " as its no-data, but " + code + " is a class of "
                + name + ", which has " + Words.count(missing[0], "pixel") + " of it there.";
        if (Background.isClass(table, code) || (gathersThere && !denied)) {
            context.notice(clash, " So it is scored as a class, and its area includes any part that was not mapped.");
            return true;
        }
        context.warn(clash, " They are left out. If it is a class of the map too, name it in ", ClassMatch.TABLE, ".");
        return false;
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
        List<Integer> values = classValues(areas, map.source().name());
        match.require(reference, values);
        ScoredClasses classes = new ScoredClasses(values, match::codeOf, areas, reference.known(), reference.legend());
        AccuracyLayer layer = layerTarget == null ? null : new AccuracyLayer(reference, classes, name);
        Sampling sampling = new Sampling(reference, strata, clusters, classes, grid.bounds());
        long[][] table = new long[classes.legend().size()][classes.legend().size()];
        Map<PixelUse, Long> outcomes = new EnumMap<>(PixelUse.class);
        forEachTile(
                "Scoring",
                tile -> new ComparedTile(
                        tile.window(),
                        Arrays.stream(tile.codes()).map(classes::indexOfCode).toArray(),
                        Arrays.stream(map.read(tile.window()))
                                .map(classes::indexOfValue)
                                .toArray(),
                        trained.apply(tile.window()),
                        layer == null || confidence == null ? null : readConfidence(confidence, tile.window())),
                tile -> {
                    count(tile, table, outcomes);
                    sampling.add(tile);
                    if (layer != null) {
                        layer.add(tile);
                    }
                });
        ConfusionMatrix matrix = new ConfusionMatrix(table);
        Caveats caveats = new Caveats(context);
        Sampling.Weighting weighting = sampling.finish(caveats);
        Assessment.Basis basis = new Assessment.Basis(
                name,
                reference.isPoints(),
                outcomes.getOrDefault(PixelUse.UNCLASSIFIED, 0L),
                outcomes.getOrDefault(PixelUse.TRAINED_ON, 0L),
                outcomes.getOrDefault(PixelUse.CONFLICT, 0L));
        tellWhatIsLeftOut(basis, matrix, caveats);
        caveats.list("No reference pixel is of class ", classes.names(k -> matrix.referenceTotal(k) == 0), ".");
        match.doubt(reference, classes, matrix);
        if (layer != null && layerTarget != null) {
            layer.write(grid.crs(), caveats.told(Notice.Level.WARNING), layerTarget);
        }
        return new Assessment(classes, matrix, weighting, basis, caveats);
    }

    private void forEachTile(String task, Function<LabelTile, ComparedTile> compare, Consumer<ComparedTile> action) {
        List<Window> tiles = Tiling.tiles(grid.bounds());
        context.workers().stream(
                task, tiles.size(), t -> reference.read(tiles.get(t)).map(compare), found -> found.ifPresent(action));
    }

    private List<Integer> classValues(AreaTally areas, String map) {
        Collection<Integer> values = areas.codes();
        if (Background.isZero(areas, reference.known())
                && reference.legend().byCode(0).isEmpty()) {
            context.notice("The value 0 of " + map + " is no class of the reference, and counts as unclassified.");
            return values.stream().filter(value -> value != 0).toList();
        }
        return List.copyOf(values);
    }

    private static void count(ComparedTile tile, long[][] table, Map<PixelUse, Long> outcomes) {
        for (int i = 0; i < tile.truth().length; i++) {
            if (tile.isReference(i)) {
                PixelUse outcome = tile.outcome(i);
                if (outcome == PixelUse.SCORED) {
                    table[tile.mapped()[i]][tile.truth()[i]]++;
                } else {
                    outcomes.merge(outcome, 1L, Long::sum);
                }
            }
        }
    }

    private void tellWhatIsLeftOut(Assessment.Basis basis, ConfusionMatrix matrix, Caveats caveats) {
        if (matrix.total() == 0) {
            caveats.warn("No pixel of " + name + " could be scored: " + Words.number(basis.unclassified())
                    + " are unclassified in the map, and " + Words.number(basis.trainedOn())
                    + " were trained on. Give a reference from other places on the map.");
        }
        if (basis.trainedOn() > 0) {
            caveats.add(
                    "Left out " + Words.count(basis.trainedOn(), "reference pixel")
                            + " that the model was trained on. Pixels from the same fields as the training labels flatter a map.");
        }
        if (basis.unclassified() > 0) {
            caveats.add("Left out " + Words.count(basis.unclassified(), "reference pixel")
                    + " where the map has no class.");
        }
        if (basis.conflicts() > 0) {
            caveats.add("Left out " + Words.count(basis.conflicts(), "reference pixel") + " claimed by two classes.");
        }
    }

    private static float[] readConfidence(RasterSource confidence, Window window) {
        Band band = confidence.bands().get(0);
        MissingValues missing = MissingValues.of(band);
        float[] values = confidence.read(window, new int[] {0})[0];
        for (int i = 0; i < values.length; i++) {
            values[i] = missing.test(values[i]) ? Float.NaN : (float) (values[i] * band.scale() + band.offset());
        }
        return values;
    }
}
