package org.geomlr.geo.rasterize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.geomlr.engine.InputException;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.message.Message;
import org.geomlr.geo.Context;
import org.geomlr.geo.labels.ClassCoder;
import org.geomlr.geo.labels.ClassField;
import org.geomlr.geo.labels.ClassLabel;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.labels.LayerClasses;
import org.geomlr.geo.labels.SourceClasses;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.scene.ClassRaster;
import org.geomlr.geo.text.Words;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Field;
import org.geomlr.geo.vector.Layer;
import org.geomlr.geo.vector.Schema;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Labels laid on an image's grid, to be read a tile at a time by any thread. The order of the features does not matter. */
public final class LabelGrid {
    /** A raster, with the code of each of its values that is a class. */
    private record Coded(RasterOnGrid raster, Map<Integer, Integer> codes) {
        int[] read(Window window) {
            int[] values = raster.values(window);
            int code = LabelTile.NONE;
            for (int i = 0, last = ClassRaster.NONE; i < values.length; i++) {
                if (values[i] != last) {
                    last = values[i];
                    code = codes.getOrDefault(last, LabelTile.NONE);
                }
                values[i] = code;
            }
            return values;
        }
    }

    private final Grid grid;
    private final Context context;
    private final ClassCoder.Coding coding;
    private final List<String> fields;
    private final @Nullable String group;
    private final PlacedFeatures placed = new PlacedFeatures();
    private final List<Coded> rasters = new ArrayList<>();

    /** Why each source that adds nothing does not. */
    private final List<Message> useless = new ArrayList<>();

    /** Lays labels on a grid, with a notice of whatever is skipped or repaired. Fails if nothing lies on the grid. */
    public LabelGrid(Labels labels, Grid grid, Context context) {
        this(labels, onGrid(labels, grid, context), null, grid, context);
    }

    /** Lays out the reference for a map, whose classes it takes by name where both sides have names. */
    public LabelGrid(Labels labels, Legend map, Grid grid, Context context) {
        this(labels, onGrid(labels, grid, context), map, grid, context);
    }

    private static List<RasterOnGrid> onGrid(Labels labels, Grid grid, Context context) {
        return labels.rasters().stream()
                .map(source -> RasterOnGrid.ofLabels(source, grid, context))
                .toList();
    }

    /** The rasters stand in for those of the labels. With no map, the labels are for training. */
    private LabelGrid(Labels labels, List<RasterOnGrid> onGrid, @Nullable Legend map, Grid grid, Context context) {
        this.grid = grid;
        this.context = context;
        this.group = labels.group();
        labels.layers().forEach(layer -> layer.told().forEach(context::tell));
        List<LayerClasses> layers = LayerClasses.of(labels, context);
        List<SourceClasses> sources = new ArrayList<>();
        List<Map<Integer, ClassLabel>> values = RasterClasses.of(onGrid, labels, context);
        for (int i = 0; i < onGrid.size(); i++) {
            RasterSource source = onGrid.get(i).source();
            Map<ClassLabel, Long> uses = new HashMap<>();
            values.get(i).values().forEach(value -> uses.put(value, (long) Integer.MAX_VALUE));
            sources.add(new SourceClasses(source.name(), uses, source.legend(), false));
        }
        layers.forEach(layer -> sources.add(layer.classes(context)));
        coding = ClassCoder.code(sources, labels.classes(), map == null ? Legend.EMPTY : map, context);
        for (int i = 0; i < sources.size(); i++) {
            if (i < onGrid.size()) {
                addRaster(onGrid.get(i), values.get(i), coding.codes().get(i));
            } else {
                addFeatures(layers.get(i - onGrid.size()), coding.codes().get(i), map == null);
            }
        }
        if (useless.size() == sources.size()) {
            throw useless.isEmpty()
                    ? new InputException("No labels were given.")
                    : InputException.of(useless.stream()
                            .flatMap(why -> Stream.of(" ", why))
                            .skip(1)
                            .toArray());
        }
        fields = layers.stream().map(LayerClasses::fieldName).toList();
        useless.forEach(context::notice);
        placed.index();
    }

    /** The pixels that an area covers, whatever its attributes or values, as labels of one class. */
    public static LabelGrid ofArea(Labels area, Grid grid, Context context) {
        List<Layer> layers = area.layers().stream()
                .map(layer -> new Layer(
                        new Schema(
                                layer.schema().name(),
                                layer.schema().crs(),
                                layer.schema().shape(),
                                List.of(Field.integer(ClassField.ANSWER))),
                        layer.features().stream()
                                .map(feature -> Feature.of(feature.id(), feature.geometry(), 1L))
                                .toList()))
                .toList();
        List<RasterOnGrid> masks = area.rasters().stream()
                .map(source -> RasterOnGrid.ofMask(source, grid, context))
                .toList();
        return new LabelGrid(
                new Labels(layers, List.of(), ClassField.ANSWER, Legend.EMPTY), masks, Legend.EMPTY, grid, context);
    }

    private void addRaster(RasterOnGrid raster, Map<Integer, ClassLabel> values, Map<ClassLabel, Integer> codes) {
        Map<Integer, Integer> codeOfValue = new HashMap<>();
        values.forEach((value, label) -> codeOfValue.put(value, Objects.requireNonNull(codes.get(label))));
        if (values.isEmpty()) {
            useless.add(Message.of(raster.whyEmpty()));
        } else {
            rasters.add(new Coded(raster, codeOfValue));
        }
    }

    private void addFeatures(LayerClasses classes, Map<ClassLabel, Integer> codes, boolean training) {
        Layer layer = CoordinateRepair.withEvidentCrs(classes.layer(), grid, context);
        String name = layer.schema().name();
        LayerPlacement placement = new LayerPlacement(layer, grid, context);
        UnaryOperator<Geometry> mirror = CoordinateRepair.mirror(layer, grid, context);
        List<Long> unlabelled = new ArrayList<>();
        List<Long> shapeless = new ArrayList<>();
        List<Long> outside = new ArrayList<>();
        List<Long> repaired = new ArrayList<>();
        List<Long> specks = new ArrayList<>();
        List<Long> split = new ArrayList<>();
        boolean dissolved =
                layer.features().size() <= Set.copyOf(codes.values()).size();
        int usable = 0;
        List<Feature> features =
                layer.features() instanceof RandomAccess ? layer.features() : List.copyOf(layer.features());
        PlacedFeatures.Source source = new PlacedFeatures.Source(layer.schema(), features);
        for (int index = 0; index < features.size(); index++) {
            Feature feature = features.get(index);
            Optional<ClassLabel> value = classes.classOf(feature);
            if (value.isEmpty() || feature.geometry().isEmpty()) {
                (value.isEmpty() ? unlabelled : shapeless).add(feature.id());
                continue;
            }
            Geometry geometry =
                    placement.place(mirror.apply(VertexThinning.of(feature.geometry(), placement::place, grid)));
            Footprint footprint = Footprint.of(geometry, grid);
            int code = Objects.requireNonNull(codes.get(value.get()));
            if (training && isSeveralLabels(geometry, dissolved)) {
                split.add(feature.id());
                for (int i = 0; i < geometry.getNumGeometries(); i++) {
                    placed.add(
                            source,
                            index,
                            code,
                            geometry.getGeometryN(i),
                            Footprint.of(geometry.getGeometryN(i), grid));
                }
            } else {
                placed.add(source, index, code, geometry, footprint);
            }
            if (footprint.repaired()) {
                repaired.add(feature.id());
            }
            if (!footprint.touches(grid.bounds())) {
                outside.add(feature.id());
                continue;
            }
            usable++;
            if (footprint.speck()) {
                specks.add(feature.id());
            }
        }
        if (usable == 0) {
            useless.add(Message.of(
                    outside.isEmpty()
                            ? "No feature of " + name + " has both a geometry and a class in the field \""
                                    + classes.fieldName() + "\". Fill that field in."
                            : placement.whyOutside()));
            return;
        }
        tell(name, "skipped", unlabelled, "with no class");
        tell(name, "skipped", shapeless, "with no geometry");
        tell(name, "skipped", outside, "outside the image");
        tell(name, "repaired", repaired, "with an invalid geometry");
        tell(name, "split", split, "into parts, each a label of its own");
        if (!specks.isEmpty()) {
            context.notice(name + ": " + Words.count(specks.size(), "polygon")
                    + (specks.size() == 1
                            ? " holds no pixel's centre, and took the pixel under it"
                            : " hold no pixel's centre, and took the pixel under them")
                    + " (id " + Words.some(specks) + ").");
        }
    }

    /**
     * Several points are, and so are the polygons of a layer with one feature to a class. Otherwise nothing of a class
     * could be left out. Parts of about a pixel are the crumbs of one place.
     */
    private boolean isSeveralLabels(Geometry geometry, boolean dissolved) {
        int parts = geometry.getNumGeometries();
        double pixel = Math.abs(grid.xPerColumn() * grid.yPerRow() - grid.xPerRow() * grid.yPerColumn());
        return parts > 1 && (geometry.getDimension() == 0 || (dissolved && geometry.getArea() >= 2 * pixel * parts));
    }

    private void tell(String layer, String verb, List<Long> ids, String why) {
        if (!ids.isEmpty()) {
            context.notice(layer + ": " + verb + " " + Words.count(ids.size(), "feature") + " " + why + " (id "
                    + Words.some(ids) + ").");
        }
    }

    /** Every class that the labels name, even if it has no pixel. Colours are only those that were given. */
    public Legend legend() {
        return coding.legend();
    }

    /** The classes of the class table and the map together, whether or not the labels have them. */
    public Legend known() {
        return coding.declared();
    }

    /** The names that neither a number nor a table nor the map gave a code. */
    public List<String> invented() {
        return coding.invented();
    }

    /** For each of the {@link #features}, the first of those that are left out of training with it. */
    public int[] groups(Context listener) {
        return FeatureGroups.of(features(), group, grid, listener);
    }

    /** The class field of each layer. */
    public List<String> fields() {
        return fields;
    }

    public List<LabelledFeature> features() {
        return placed;
    }

    /** Whether every label is one point, as in a random sample. */
    public boolean isPoints() {
        return rasters.isEmpty() && placed.arePoints();
    }

    /** The labels over a tile; nothing where it plainly has none. */
    public Optional<LabelTile> read(Window window) {
        if (rasters.isEmpty() && placed.near(window).length == 0) {
            return Optional.empty();
        }
        LabelTile tile = LabelTile.blank(window);
        forEachFeaturePixel(window, (feature, pixel) -> tile.claim(pixel, placed.code(feature), feature));
        rasters.forEach(raster -> tile.claimPatches(raster.read(window)));
        return Optional.of(tile);
    }

    /** Takes an index in {@link #features()} and one in a window. */
    public interface FeaturePixels {
        void accept(int feature, int pixel);
    }

    /** Visits each pixel of each feature in a window once, whether or not others claim it too. */
    public void forEachFeaturePixel(Window window, FeaturePixels visitor) {
        int[] visitedBy = new int[window.size()];
        for (int feature : placed.near(window)) {
            placed.forEachRun(feature, window, (row, from, to) -> {
                for (int i = window.index(from, row); i < window.index(to, row); i++) {
                    if (visitedBy[i] != feature + 1) {
                        visitedBy[i] = feature + 1;
                        visitor.accept(feature, i);
                    }
                }
            });
        }
    }
}
