package org.geomlr.geo.compose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Internal;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.message.Message;
import org.geomlr.geo.Context;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.crs.Reprojection;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.rasterize.LabelGrid;
import org.geomlr.geo.rasterize.LabelledFeature;
import org.geomlr.geo.text.Words;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Layer;
import org.geomlr.geo.vector.Schema;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** The pixels of an image that are to be mapped: those whose centres lie in an {@link Area}, or all. */
@Internal
public final class MappedArea {
    private static final Envelope DEGREES = new Envelope(-180, 360, -90, 90);
    private static final int BOX_SEGMENTS = 32;

    private final Window window;
    private final List<Window> parts;
    private final @Nullable LabelGrid shapes;

    private MappedArea(Window window, List<Window> parts, @Nullable LabelGrid shapes) {
        this.window = window;
        this.parts = parts;
        this.shapes = shapes;
    }

    static MappedArea of(@Nullable Area area, Grid grid, Context context) {
        if (area == null) {
            return new MappedArea(grid.bounds(), List.of(grid.bounds()), null);
        }
        Layer layer =
                area instanceof Area.Shapes given ? given.layer() : layerOf(((Area.Box) area).box(), grid, context);
        if (layer.features().stream().noneMatch(feature -> feature.geometry().getArea() > 0)) {
            throw InputException.of(
                    Message.setting("area"),
                    " needs polygons, and " + layer.schema().name() + " has none.");
        }
        LabelGrid shapes;
        try {
            shapes = LabelGrid.ofArea(Labels.of(layer, null), grid, new Context(context.workers(), unused -> {}));
        } catch (InputException e) {
            throw misses(layer.schema().name(), grid).causedBy(e);
        }
        Envelope box = new Envelope();
        List<Window> parts = new ArrayList<>();
        for (LabelledFeature feature : shapes.features()) {
            Window part = pixelsOf(feature.geometry(), grid);
            if (!part.isEmpty()) {
                parts.add(part);
                box.expandToInclude(new Envelope(part.x(), part.right(), part.y(), part.bottom()));
            }
        }
        if (parts.isEmpty()) {
            throw misses(layer.schema().name(), grid);
        }
        return new MappedArea(
                new Window((int) box.getMinX(), (int) box.getMinY(), (int) box.getWidth(), (int) box.getHeight()),
                parts,
                shapes);
    }

    private static Layer layerOf(Envelope box, Grid grid, Context context) {
        Crs crs = grid.crs();
        Geometry shape = new GeometryFactory().toGeometry(box);
        if (crs != null && !box.intersects(grid.extent()) && DEGREES.contains(box) && box.getArea() > 0) {
            crs = Crs.epsg(4326);
            shape = org.locationtech.jts.densify.Densifier.densify(shape, box.maxExtent() / BOX_SEGMENTS);
            if (Reprojection.between(crs, grid.crs())
                    .apply(shape)
                    .filter(moved -> moved.getEnvelopeInternal().intersects(grid.extent()))
                    .isPresent()) {
                context.notice(Message.setting("area"), " is taken as longitudes and latitudes.");
            }
        }
        return new Layer(
                new Schema("the box " + Words.extent(box), crs, Schema.Shape.POLYGON, List.of()),
                List.of(Feature.of(0, shape)));
    }

    private static InputException misses(String name, Grid grid) {
        Crs crs = grid.crs();
        return InputException.of(
                Message.setting("area"),
                ", " + name + ", holds no pixel of the image, which spans " + Words.extent(grid.extent())
                        + (crs == null ? "" : " (" + crs.name() + ")") + ". Check its coordinates and their order.");
    }

    /** The smallest window with all the pixel centres in a shape's box, rounded as the shape is when it is drawn. */
    private static Window pixelsOf(Geometry shape, Grid grid) {
        Envelope box = new Envelope();
        Arrays.stream(shape.getCoordinates()).forEach(corner -> box.expandToInclude(grid.toPixel(corner.x, corner.y)));
        Envelope on = box.intersection(new Envelope(0, grid.width(), 0, grid.height()));
        if (on.isNull()) {
            return new Window(0, 0, 0, 0);
        }
        double slack = 1e-6;
        int left = (int) Math.floor(on.getMinX() + 0.5 + slack);
        int top = (int) Math.ceil(on.getMinY() - 0.5 - slack);
        return new Window(
                left,
                top,
                (int) Math.floor(on.getMaxX() + 0.5 + slack) - left,
                (int) Math.ceil(on.getMaxY() - 0.5 - slack) - top);
    }

    /** The window of the image that the map covers. */
    public Window window() {
        return window;
    }

    /** Whether no area was asked for. */
    public boolean isAll() {
        return shapes == null;
    }

    /** The pixels to map, as labels of one class; null for all. */
    public @Nullable LabelGrid shapes() {
        return shapes;
    }

    /** The box of each polygon. */
    List<Window> parts() {
        return parts;
    }

    /** The indices of the pixels of a window of the image that are not to be mapped. */
    public BitSet outside(Window tile) {
        BitSet outside = new BitSet();
        if (shapes != null) {
            outside.set(0, tile.size());
            shapes.forEachFeaturePixel(tile, (feature, pixel) -> outside.clear(pixel));
        }
        return outside;
    }
}
