package org.geomlr.geo.rasterize;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.geomlr.engine.InputException;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.Context;
import org.geomlr.geo.labels.ClassCoder;
import org.geomlr.geo.labels.ClassField;
import org.geomlr.geo.labels.ClassLabel;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.text.Words;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Field;
import org.geomlr.geo.vector.Layer;
import org.geomlr.geo.vector.Schema;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.STRtree;

/** Labels laid on an image's grid, to be read a tile at a time by any thread. The order of the features does not matter. */
public final class LabelGrid {
    private record Placed(LabelledFeature feature, Footprint footprint) {}

    private final Grid grid;
    private final Context context;
    private final Legend legend;
    private final List<String> fields;
    private final List<Placed> placed = new ArrayList<>();
    private final List<RasterLabels> rasters = new ArrayList<>();
    private final STRtree index = new STRtree();

    /** Why each source that adds nothing does not. */
    private final List<String> useless = new ArrayList<>();

    /** Lays labels on a grid, with a notice of whatever is skipped or repaired. Fails if nothing lies on the grid. */
    public LabelGrid(Labels labels, Grid grid, Context context) {
        this.grid = grid;
        this.context = context;
        labels.layers().forEach(layer -> layer.notices().forEach(context::notice));
        List<ClassField> classFields = labels.layers().stream()
                .map(layer -> ClassField.choose(layer, labels.field(), context))
                .toList();
        ClassCoder coder = new ClassCoder();
        coder.declare(labels.classes());
        labels.rasters().forEach(raster -> addRaster(raster, coder));
        classFields.forEach(field -> addClasses(field, coder));
        ClassCoder.Coding coding = coder.finish(context);
        classFields.forEach(field -> addFeatures(field, coding));
        if (useless.size() == labels.layers().size() + labels.rasters().size()) {
            throw new InputException(useless.isEmpty() ? "No labels were given." : String.join(" ", useless));
        }
        useless.forEach(context::notice);
        legend = coding.legend();
        fields = classFields.stream().map(ClassField::name).toList();
        placed.sort(
                Comparator.comparing((Placed p) -> p.footprint().shape().getEnvelopeInternal(), Envelope::compareTo));
        for (int i = 0; i < placed.size(); i++) {
            index.insert(placed.get(i).footprint().shape().getEnvelopeInternal(), i);
        }
        index.build();
    }

    /** The pixels that an area covers, whatever its attributes, as labels of one class. */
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
        return new LabelGrid(new Labels(layers, area.rasters(), ClassField.ANSWER, Legend.EMPTY), grid, context);
    }

    private void addRaster(RasterSource source, ClassCoder coder) {
        RasterLabels raster = new RasterLabels(source, grid, context);
        BitSet present = raster.codesPresent(context.workers());
        coder.declare(source.legend());
        present.stream().forEach(code -> coder.add(ClassLabel.ofCode(code), source.name()));
        if (present.isEmpty()) {
            useless.add(raster.whyEmpty());
        } else {
            rasters.add(raster);
        }
    }

    private void addClasses(ClassField field, ClassCoder coder) {
        String source = "The field \"" + field.name() + "\" of "
                + field.layer().schema().name();
        field.layer().features().forEach(feature -> field.of(feature).ifPresent(value -> coder.add(value, source)));
        coder.declare(new Legend(field.namesOfCodes(context).entrySet().stream()
                .map(name -> new MapClass(name.getKey(), name.getValue(), MapClass.NO_COLOR))
                .toList()));
    }

    private void addFeatures(ClassField field, ClassCoder.Coding coding) {
        String name = field.layer().schema().name();
        LayerPlacement placement = new LayerPlacement(field.layer(), grid, context);
        List<Long> unlabelled = new ArrayList<>();
        List<Long> shapeless = new ArrayList<>();
        List<Long> outside = new ArrayList<>();
        List<Long> repaired = new ArrayList<>();
        int usable = 0;
        for (Feature feature : field.layer().features()) {
            Optional<ClassLabel> value = field.of(feature);
            if (value.isEmpty() || feature.geometry().isEmpty()) {
                (value.isEmpty() ? unlabelled : shapeless).add(feature.id());
                continue;
            }
            Geometry geometry = placement.place(feature.geometry());
            Footprint footprint = Footprint.of(geometry, grid);
            placed.add(
                    new Placed(new LabelledFeature(name, feature.id(), coding.code(value.get()), geometry), footprint));
            if (footprint.repaired()) {
                repaired.add(feature.id());
            }
            if (footprint.touches(grid.bounds())) {
                usable++;
            } else {
                outside.add(feature.id());
            }
        }
        if (usable == 0) {
            useless.add(
                    outside.isEmpty()
                            ? "No feature of " + name + " has both a geometry and a class in the field \""
                                    + field.name() + "\". Fill that field in."
                            : placement.whyOutside());
            return;
        }
        tell(name, "skipped", unlabelled, "with no class");
        tell(name, "skipped", shapeless, "with no geometry");
        tell(name, "skipped", outside, "outside the image");
        tell(name, "repaired", repaired, "with an invalid geometry");
    }

    private void tell(String layer, String verb, List<Long> ids, String why) {
        if (!ids.isEmpty()) {
            context.notice(layer + ": " + verb + " " + Words.count(ids.size(), "feature") + " " + why + " (id "
                    + Words.some(ids) + ").");
        }
    }

    /** Every class that the labels name, even if it has no pixel. Colours are only those that were given. */
    public Legend legend() {
        return legend;
    }

    /** The class field of each layer. */
    public List<String> fields() {
        return fields;
    }

    public List<LabelledFeature> features() {
        return placed.stream().map(Placed::feature).toList();
    }

    /** Whether every label is one point, as in a random sample. */
    public boolean isPoints() {
        return rasters.isEmpty()
                && placed.stream().allMatch(p -> p.feature().geometry().getNumPoints() <= 1);
    }

    /** The labels over a tile; nothing where it plainly has none. */
    public Optional<LabelTile> read(Window window) {
        if (rasters.isEmpty() && near(window).length == 0) {
            return Optional.empty();
        }
        LabelTile tile = LabelTile.blank(window);
        forEachFeaturePixel(
                window,
                (feature, pixel) ->
                        tile.claim(pixel, placed.get(feature).feature().code(), feature));
        rasters.forEach(raster -> tile.claimPatches(raster.codes(window)));
        return Optional.of(tile);
    }

    /** Takes an index in {@link #features()} and one in a window. */
    public interface FeaturePixels {
        void accept(int feature, int pixel);
    }

    /** Visits each pixel of each feature in a window once, whether or not others claim it too. */
    public void forEachFeaturePixel(Window window, FeaturePixels visitor) {
        int[] visitedBy = new int[window.size()];
        for (int feature : near(window)) {
            placed.get(feature).footprint().forEachRun(window, (row, from, to) -> {
                for (int i = window.index(from, row); i < window.index(to, row); i++) {
                    if (visitedBy[i] != feature + 1) {
                        visitedBy[i] = feature + 1;
                        visitor.accept(feature, i);
                    }
                }
            });
        }
    }

    private int[] near(Window window) {
        List<?> found = index.query(new Envelope(window.x(), window.right(), window.y(), window.bottom()));
        return found.stream().mapToInt(Integer.class::cast).sorted().toArray();
    }
}
