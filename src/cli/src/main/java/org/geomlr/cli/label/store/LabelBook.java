package org.geomlr.cli.label.store;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.geomlr.engine.InputException;
import org.geomlr.engine.image.Pixel;
import org.geomlr.formats.geopackage.EditableLayer;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.legend.Palette;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.text.Words;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Layer;
import org.locationtech.jts.geom.Geometry;

/** A label file, open for editing on one image. Every edit is on disk when it returns. One thread at a time. */
public final class LabelBook implements AutoCloseable {
    private final Path file;
    private final EditableLayer layer;
    private final PixelFrame frame;

    LabelBook(Path file, EditableLayer layer, Grid grid) {
        this.file = file;
        this.layer = layer;
        this.frame = new PixelFrame(grid, layer.schema().crs());
    }

    public Path file() {
        return file;
    }

    /** The same labels, with this file's class field named, so that nothing has to be guessed. */
    public Labels withClassField(Labels read) {
        return new Labels(read.layers(), read.rasters(), Columns.classField(layer.schema()), read.classes());
    }

    /** Reads the file afresh, since another program may have it open too. */
    public Snapshot read() {
        Layer now = layer.read();
        List<Label> labels = now.features().stream()
                .filter(feature -> !feature.geometry().isEmpty())
                .flatMap(feature -> label(feature).stream())
                .toList();
        return new Snapshot(Palette.complete(ClassNames.of(layer.classes(), now)), labels, now);
    }

    public Edit addClass(String name) {
        MapClass added = ClassNames.create(classes(), name);
        save(added);
        return new Edit("Added the class " + added.name(), () -> forget(added));
    }

    public Edit renameClass(int code, String name) {
        MapClass old = existing(code);
        MapClass renamed = ClassNames.rename(classes(), code, name);
        saveWithMembers(renamed);
        return new Edit("Renamed " + old.name() + " to " + renamed.name(), () -> saveWithMembers(old));
    }

    /** Removes a class with its labels. */
    public Edit removeClass(int code) {
        MapClass old = existing(code);
        List<Feature> members = members(code);
        members.forEach(feature -> layer.delete(feature.id()));
        forget(old);
        String labels = members.isEmpty() ? "" : " and its " + Words.count(members.size(), "label");
        return new Edit("Removed the class " + old.name() + labels, () -> {
            save(old);
            members.forEach(layer::restore);
        });
    }

    /** A pixel holds one point: a second label there changes the first. */
    public Edit addPoint(Pixel pixel, int code) {
        return read().labels().stream()
                .filter(label -> label.pixel().equals(Optional.of(pixel)))
                .findFirst()
                .map(label -> relabel(label.id(), code))
                .orElseGet(() -> add(Shapes.centre(pixel), code));
    }

    /** Adds a shape that is given in columns and rows. */
    public Edit add(Geometry shape, int code) {
        MapClass of = existing(code);
        long id = layer.insert(frame.toFile(shape), Columns.values(layer.schema(), of));
        return new Edit("Labelled " + kind(shape) + " as " + of.name(), () -> layer.delete(id));
    }

    public Edit relabel(long id, int code) {
        MapClass of = existing(code);
        Feature old = feature(id);
        layer.update(Columns.withClass(old, of));
        return new Edit("Changed " + kind(old.geometry()) + " to " + of.name(), () -> layer.update(old));
    }

    public Edit remove(long id) {
        Feature old = feature(id);
        layer.delete(id);
        return new Edit("Deleted " + kind(old.geometry()), () -> layer.restore(old));
    }

    @Override
    public void close() {
        layer.close();
    }

    private Optional<Label> label(Feature feature) {
        return Columns.code(feature)
                .flatMap(code -> frame.toPixels(feature.geometry()).map(shape -> new Label(feature.id(), code, shape)));
    }

    private Legend classes() {
        return ClassNames.of(layer.classes(), layer.read());
    }

    private MapClass existing(int code) {
        return classes().byCode(code).orElseThrow(() -> new InputException("That class has been removed."));
    }

    private Feature feature(long id) {
        return layer.read().features().stream()
                .filter(feature -> feature.id() == id)
                .findFirst()
                .orElseThrow(() -> new InputException("That label has been deleted."));
    }

    private List<Feature> members(int code) {
        return layer.read().features().stream()
                .filter(feature -> Columns.code(feature).equals(Optional.of(code)))
                .toList();
    }

    private void save(MapClass changed) {
        layer.saveClasses(ClassNames.with(classes(), changed));
    }

    private void saveWithMembers(MapClass changed) {
        save(changed);
        members(changed.code()).forEach(feature -> layer.update(Columns.withClass(feature, changed)));
    }

    private void forget(MapClass old) {
        layer.saveClasses(ClassNames.without(classes(), old.code()));
    }

    private static String kind(Geometry shape) {
        return switch (shape.getDimension()) {
            case 0 -> "a pixel";
            case 1 -> "a line";
            default -> "a polygon";
        };
    }
}
