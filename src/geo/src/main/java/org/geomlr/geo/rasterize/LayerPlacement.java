package org.geomlr.geo.rasterize;

import java.util.Arrays;
import org.geomlr.engine.message.Message;
import org.geomlr.geo.Context;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.crs.Reprojection;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.text.Words;
import org.geomlr.geo.vector.Layer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Brings the features of a layer into an image's coordinate system, and explains a layer that misses the image. */
final class LayerPlacement {
    private final Layer layer;
    private final Grid grid;
    private final Reprojection reprojection;

    LayerPlacement(Layer layer, Grid grid, Context context) {
        this.layer = layer;
        this.grid = grid;
        Crs from = layer.schema().crs();
        Crs to = grid.crs();
        this.reprojection = grid.reprojectionFrom(from);
        String name = layer.schema().name();
        if (from == null && to != null) {
            context.notice(name + " has no coordinate system, and is taken to be in the image's.");
        } else if (from != null && to == null) {
            context.notice(
                    "The image has no coordinate system, so the coordinates of " + name + " are used as they are.");
        } else if (from != null && to != null && !reprojection.isIdentity()) {
            if (!grid.liesAlikeIn(from)) {
                context.notice(
                        name + " was reprojected from " + from.name() + " to the image's system, " + to.name() + ".");
            }
            reprojection.doubt(name).ifPresent(context::tell);
        } else if (from != null && to != null && Reprojection.isLocal(from) != Reprojection.isLocal(to)) {
            context.warn(
                    name + " is in " + from.name() + " and the image in " + to.name()
                            + ". One of them is not tied to the"
                            + " earth, so the coordinates are used as they are. If the labels have another system, give it with ",
                    Message.setting("labels-crs"),
                    ".");
        }
    }

    /** The geometry in the image's system; empty if it has no place there. */
    Geometry place(Geometry geometry) {
        return reprojection
                .apply(geometry)
                .filter(moved -> Arrays.stream(moved.getCoordinates()).allMatch(Coordinate::isValid))
                .orElseGet(() -> geometry.getFactory().createPoint());
    }

    /** Both extents, and the likeliest slip. */
    Message whyOutside() {
        Envelope given = new Envelope();
        layer.features()
                .forEach(feature -> given.expandToInclude(feature.geometry().getEnvelopeInternal()));
        Geometry box = new GeometryFactory().toGeometry(given);
        Envelope placed = place(box).getEnvelopeInternal();
        String inImageSystem = placed.isNull() || placed.equals(given)
                ? ""
                : ", which is " + Words.extent(placed) + " in the image's system";
        return Message.of(
                "No feature of " + layer.schema().name() + " lies on the image. They span " + Words.extent(given)
                        + system(layer.schema().crs()) + inImageSystem + "; the image spans "
                        + Words.extent(grid.extent())
                        + system(grid.crs()) + ". ",
                advice(given));
    }

    private Message advice(Envelope given) {
        Geometry swapped = new GeometryFactory()
                .toGeometry(new Envelope(given.getMinY(), given.getMaxY(), given.getMinX(), given.getMaxX()));
        if (place(swapped).getEnvelopeInternal().intersects(grid.extent())) {
            return Message.of("They would fit with x and y swapped: put easting or longitude first.");
        }
        if (layer.schema().crs() == null && grid.crs() != null && new Envelope(-180, 180, -90, 90).contains(given)) {
            return Message.of(
                    "They look like degrees: if so, give their system as EPSG:4326 (",
                    Message.setting("labels-crs"),
                    ").");
        }
        return Message.of(
                "Check that they belong to this image, or give their true system (",
                Message.setting("labels-crs"),
                ").");
    }

    private static String system(@Nullable Crs crs) {
        return crs == null ? " (no CRS)" : " (" + crs.name() + ")";
    }
}
