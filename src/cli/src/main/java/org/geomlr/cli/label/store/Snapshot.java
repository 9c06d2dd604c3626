package org.geomlr.cli.label.store;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geomlr.engine.image.Pixel;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Layer;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Point;

/**
 * The label file at one moment.
 *
 * @param classes all that were named, with or without labels, in the colours that a map of them all gets
 * @param skipped the pixels of points that have no class: questions that were left empty
 * @param layer the features as the file holds them
 */
public record Snapshot(Legend classes, List<Label> labels, List<Pixel> skipped, Layer layer) {
    /** The labels as a job takes them, without the skipped questions. */
    public Labels forTraining() {
        List<Feature> kept = layer.features().stream()
                .filter(feature -> !Columns.isSkipped(feature))
                .toList();
        return Labels.of(
                new Layer(layer.schema(), kept, layer.notices(), layer.told()), Columns.classField(layer.schema()));
    }

    /** Whether a label holds a pixel's centre, or is a point in it. */
    public boolean isLabelled(Pixel pixel) {
        Point centre = Shapes.centre(pixel);
        return labels.stream()
                .anyMatch(label -> label.pixel()
                        .map(pixel::equals)
                        .orElseGet(() -> label.shape().intersects(centre)));
    }

    /** Whether a model of another moment is also one of this. */
    public boolean trainsLike(Snapshot other) {
        return classes.equals(other.classes) && labels.equals(other.labels);
    }

    /** The labels as {@code suggest} takes them. */
    public Labels withSkipped() {
        return Labels.of(layer, Columns.classField(layer.schema()));
    }

    /** Whether the two classes that a model needs have labels. */
    public boolean isEnough() {
        return labels.stream().mapToInt(Label::code).distinct().count() >= 2;
    }

    /**
     * The labels that a later moment has lost. A copy of the file may number them anew, so they are known by their place;
     * one that keeps its id while none is lost has only moved.
     */
    List<Label> missingFrom(Snapshot later) {
        Set<Long> ids = later.labels.stream().map(Label::id).collect(Collectors.toSet());
        return later.without(labels).stream()
                .filter(label -> later.labels.size() < labels.size() || !ids.contains(label.id()))
                .toList();
    }

    /** Those of these labels in whose place there is none. */
    List<Label> without(List<Label> others) {
        Set<List<Long>> places = labels.stream().map(Snapshot::place).collect(Collectors.toSet());
        return others.stream().filter(label -> !places.contains(place(label))).toList();
    }

    /** In tenths of a pixel, which survive a change of the file's coordinate system. */
    private static List<Long> place(Label label) {
        Envelope box = label.shape().getEnvelopeInternal();
        return Stream.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY())
                .map(value -> Math.round(10 * value))
                .toList();
    }

    public Optional<Label> label(long id) {
        return labels.stream().filter(label -> label.id() == id).findFirst();
    }
}
