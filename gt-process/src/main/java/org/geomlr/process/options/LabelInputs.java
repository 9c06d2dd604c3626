package org.geomlr.process.options;

import java.util.List;
import org.geomlr.engine.InputException;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.labels.ClassField;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Layer;
import org.geomlr.process.run.Input;
import org.geomlr.process.run.Run;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;

/** Labels for one purpose, as features or as a raster. */
public record LabelInputs(Input<SimpleFeatureCollection> features, Input<GridCoverage2D> raster) {
    public static final LabelInputs TRAINING = of("training", "Training labels", "to learn from");
    public static final LabelInputs VALIDATION = of("validation", "Validation labels", "to score the map against");
    public static final LabelInputs REFERENCE = of("reference", "Reference labels", "to score the map against");

    private static final Input<String> FIELD = Input.text(
            "field", "Class field", "The attribute that holds the class. By default, the one plausible field.");
    private static final Input<String> CRS_OVERRIDE = Input.text(
            "labelsCrs",
            "CRS of the labels",
            "Supplies or overrides the system of the features, such as EPSG:32633. GeoJSON needs it unless it is in"
                    + " longitude and latitude.");

    private static final Input<String> NO_DATA = Input.text(
            "labelsNodata",
            "No label",
            "The value that means no label: a number, a name or a colour such as #ffffff, several with commas between, or none.");

    /** Only for labels to learn from. */
    static final Input<String> GROUP = Input.text(
            "group",
            "Group field",
            "The attribute that says which features belong together, so that cross-validation leaves them out together; or none.");

    /** How all labels of a request are read. */
    public static final List<Input<?>> READING =
            List.of(FIELD, NO_DATA, CRS_OVERRIDE, TextRepair.ENCODING, ClassTable.CLASSES);

    private static LabelInputs of(String key, String title, String purpose) {
        return new LabelInputs(
                Input.features(key, title, "Polygons, lines or points with a class field, " + purpose + ".")
                        .repeated(),
                Input.coverage(
                        key + "Raster",
                        title + " as a raster",
                        "Class codes, with 0 or no-data for no label, beside or in place of " + key + "."));
    }

    public List<Input<?>> all() {
        return List.of(features, raster);
    }

    public boolean isGiven(Run run) {
        return run.arguments().has(features) || run.arguments().has(raster);
    }

    public Labels read(Run run) {
        List<Layer> layers = run.layers(features).stream()
                .map(layer -> TextRepair.apply(located(layer, run), run))
                .toList();
        List<RasterSource> rasters = run.rasters(raster);
        if (layers.isEmpty() && rasters.isEmpty()) {
            throw new InputException(
                    "The labels are missing. Give the input " + features.key() + " or " + raster.key() + ".");
        }
        return new Labels(layers, rasters, run.arguments().orNull(FIELD), ClassTable.read(run))
                .withNoData(run.arguments().orNull(NO_DATA))
                .withGroup(equals(TRAINING) ? run.arguments().orNull(GROUP) : null);
    }

    private static Layer located(Layer layer, Run run) {
        List<Feature> all = layer.features();
        if (!all.isEmpty()
                && all.stream().allMatch(feature -> feature.geometry().isEmpty())) {
            throw new InputException("No feature of " + layer.schema().name()
                    + " has a geometry. If it is inline GML 2, wrap it in CDATA.");
        }
        String crs = run.arguments().orNull(CRS_OVERRIDE);
        return crs == null || isAnswered(layer) ? layer : layer.withCrs(Crs.parse(crs));
    }

    /** Points that geomlr made have their true system, whatever the analyst's own labels need. */
    private static boolean isAnswered(Layer layer) {
        return layer.schema().crs() != null && ClassField.isAnswers(layer.schema());
    }
}
