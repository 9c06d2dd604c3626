package org.geomlr.cli.label.store;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geomlr.engine.InputException;
import org.geomlr.engine.image.Pixel;
import org.geomlr.formats.geopackage.LayerTransaction;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.legend.Palette;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.text.Words;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Layer;
import org.locationtech.jts.geom.Geometry;

/** The edits that a user can make to labels and classes, within one transaction of a {@link LabelBook}. */
public final class LabelEditor {
    private final LayerTransaction file;
    private final PixelFrame frame;

    LabelEditor(LayerTransaction file, Grid grid) {
        Columns.require(file.schema());
        this.file = file;
        this.frame = new PixelFrame(grid, file.schema().crs());
    }

    Snapshot snapshot() {
        Layer now = file.layer();
        List<Label> labels = now.features().stream()
                .filter(feature -> !feature.geometry().isEmpty())
                .flatMap(feature -> label(feature).stream())
                .toList();
        return new Snapshot(
                Palette.complete(ClassNames.of(file.classes(), now)),
                labels,
                skipped(now).stream().flatMap(point -> point.pixel().stream()).toList(),
                now);
    }

    public Edit addClass(String name) {
        MapClass added = ClassNames.create(classes(), name);
        save(added);
        return new Edit("Added the class " + added.name(), later -> later.forget(added));
    }

    public Edit renameClass(int code, String name) {
        MapClass old = existing(code);
        MapClass renamed = ClassNames.rename(classes(), code, name);
        saveWithMembers(renamed);
        return new Edit("Renamed " + old.name() + " to " + renamed.name(), later -> later.saveWithMembers(old));
    }

    /** Removes a class with its labels. */
    public Edit removeClass(int code) {
        MapClass old = existing(code);
        List<Feature> members = members(code);
        members.forEach(feature -> file.delete(feature.id()));
        forget(old);
        String labels = members.isEmpty() ? "" : " and its " + Words.count(members.size(), "label");
        return new Edit("Removed the class " + old.name() + labels, later -> {
            later.save(old);
            members.forEach(later.file::restore);
        });
    }

    /** A pixel holds one point: a second label there changes the first. */
    public Edit addPoint(Pixel pixel, int code) {
        return Stream.concat(snapshot().labels().stream(), skipped(file.layer()).stream())
                .filter(label -> label.pixel().equals(Optional.of(pixel)))
                .findFirst()
                .map(label -> relabel(label.id(), code))
                .orElseGet(() -> add(Shapes.centre(pixel), code));
    }

    /** Keeps a question that has no answer, so that it is not asked again. */
    public Edit skip(Pixel pixel) {
        long id = file.insert(frame.toFile(Shapes.centre(pixel)), Columns.empty(file.schema()));
        return new Edit("Skipped a pixel", later -> later.file.delete(id));
    }

    /** Adds a shape that is given in columns and rows. */
    public Edit add(Geometry shape, int code) {
        MapClass of = existing(code);
        long id = file.insert(frame.toFile(shape), Columns.values(file.schema(), of));
        return new Edit("Labelled " + kind(shape) + " as " + of.name(), later -> later.file.delete(id));
    }

    public Edit relabel(long id, int code) {
        MapClass of = existing(code);
        Feature old = feature(id);
        file.update(Columns.withClass(old, of));
        return new Edit("Changed " + kind(old.geometry()) + " to " + of.name(), later -> later.file.update(old));
    }

    public Edit remove(long id) {
        Feature old = feature(id);
        file.delete(id);
        return new Edit("Deleted " + kind(old.geometry()), later -> later.file.restore(old));
    }

    /** What another program did between two moments, if it removed labels. Undoing it only adds them again. */
    public static Optional<Edit> removal(Snapshot before, Snapshot after) {
        List<Label> gone = before.missingFrom(after);
        return gone.isEmpty()
                ? Optional.empty()
                : Optional.of(new Edit(
                        "Another program removed " + Words.count(gone.size(), "label"),
                        later -> later.bringBack(gone, before)));
    }

    private void bringBack(List<Label> labels, Snapshot from) {
        Map<Long, Feature> features =
                from.layer().features().stream().collect(Collectors.toMap(Feature::id, feature -> feature));
        boolean sameFields = from.layer().schema().fields().equals(file.schema().fields());
        Snapshot now = snapshot();
        for (Label label : now.without(labels)) {
            MapClass of = now.classes()
                    .byCode(label.code())
                    .or(() -> from.classes().byCode(label.code()))
                    .orElseThrow();
            Feature old = features.get(label.id());
            file.insert(
                    frame.toFile(label.shape()),
                    sameFields && old != null
                            ? Columns.withClass(old, of).values()
                            : Columns.values(file.schema(), of));
        }
    }

    private Optional<Label> label(Feature feature) {
        return Columns.code(feature)
                .flatMap(code -> frame.toPixels(feature.geometry()).map(shape -> new Label(feature.id(), code, shape)));
    }

    /** Their code means nothing. */
    private List<Label> skipped(Layer layer) {
        return layer.features().stream()
                .filter(Columns::isSkipped)
                .flatMap(feature ->
                        frame.toPixels(feature.geometry()).map(point -> new Label(feature.id(), -1, point)).stream())
                .toList();
    }

    private Legend classes() {
        return ClassNames.of(file.classes(), file.layer());
    }

    private MapClass existing(int code) {
        return classes().byCode(code).orElseThrow(() -> new InputException("That class has been removed."));
    }

    private Feature feature(long id) {
        return file.layer().features().stream()
                .filter(feature -> feature.id() == id)
                .findFirst()
                .orElseThrow(() -> new InputException("That label has been deleted."));
    }

    private List<Feature> members(int code) {
        return file.layer().features().stream()
                .filter(feature -> Columns.code(feature).equals(Optional.of(code)))
                .toList();
    }

    private void save(MapClass changed) {
        file.saveClasses(ClassNames.with(classes(), changed));
    }

    private void saveWithMembers(MapClass changed) {
        save(changed);
        members(changed.code()).forEach(feature -> file.update(Columns.withClass(feature, changed)));
    }

    private void forget(MapClass old) {
        file.saveClasses(ClassNames.without(classes(), old.code()));
    }

    private static String kind(Geometry shape) {
        return switch (shape.getDimension()) {
            case 0 -> "a pixel";
            case 1 -> "a line";
            default -> "a polygon";
        };
    }
}
