package org.geomlr.formats.layers;

import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.Set;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Schema;
import org.geomlr.geo.vector.Schema.Shape;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;

/** What a file's header must say of all the features that follow it. */
public final class LayerStatistics {
    private final Schema schema;
    private final Envelope extent = new Envelope();
    private final Set<Shape> shapes = EnumSet.noneOf(Shape.class);
    private final int[] textBytes;
    private int count;
    private boolean multiPart;
    private boolean ascii = true;

    LayerStatistics(Schema schema) {
        this.schema = schema;
        textBytes = new int[schema.fields().size()];
    }

    void add(Feature feature) {
        count++;
        Geometry geometry = feature.geometry();
        if (!geometry.isEmpty()) {
            extent.expandToInclude(geometry.getEnvelopeInternal());
            Geometries.parts(geometry).forEach(part -> shapes.add(Geometries.shapeOf(part)));
            multiPart |= geometry instanceof GeometryCollection;
        }
        for (int i = 0; i < textBytes.length; i++) {
            String text = FieldValues.text(feature.values().get(i));
            int bytes = text.getBytes(StandardCharsets.UTF_8).length;
            textBytes[i] = Math.max(textBytes[i], bytes);
            ascii &= bytes == text.length();
        }
    }

    public int count() {
        return count;
    }

    public Envelope extent() {
        return extent.copy();
    }

    /** The kind of geometry that the features have, or that the schema promises if they have none. */
    public Shape shape() {
        return shapes.stream().reduce((one, other) -> Shape.MIXED).orElse(schema.shape());
    }

    public boolean hasMultiParts() {
        return multiPart;
    }

    /** The length in UTF-8 of a field's longest value. */
    public int textBytes(int field) {
        return textBytes[field];
    }

    /** Whether all values are plain ASCII. */
    public boolean isAscii() {
        return ascii;
    }
}
