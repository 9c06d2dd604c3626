package org.geomlr.process.render;

import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import org.geomlr.engine.InputException;
import org.geomlr.geo.coverage.ReaderSource;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.GridGeometry2D;
import org.geotools.coverage.grid.io.GridCoverage2DReader;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;

/**
 * The layer that a renderer is drawing.
 *
 * @param settings what the renderer reads it with, such as the date
 * @param picture the grid that is drawn; null for GetFeatureInfo, which has it among the settings
 */
public record DrawnLayer(
        GridCoverage2DReader reader,
        List<GeneralParameterValue> settings,
        @Nullable GridGeometry2D picture) {
    /**
     * The part of a layer that shows.
     *
     * @param part in the layer's pixels
     * @param step how many of them make one of the picture, along a side
     */
    public record View(Rectangle2D part, double step) {}

    /** From the coverage that the renderer has read, which it has cut to where the layer and the map overlap. */
    View view(GridCoverage2D read, ReaderSource layer) {
        GridGeometry2D drawn = Optional.ofNullable(picture)
                .or(this::geometrySetting)
                .filter(grid -> CRS.equalsIgnoreMetadata(
                        grid.getCoordinateReferenceSystem2D(), read.getCoordinateReferenceSystem2D()))
                .filter(grid ->
                        grid.getEnvelope2D().intersection(read.getEnvelope2D()).getArea() > 0)
                .orElse(read.getGridGeometry());
        ReferencedEnvelope shown = drawn.getEnvelope2D().intersection(read.getEnvelope2D());
        double pixels = shown.getArea()
                / drawn.getEnvelope2D().getArea()
                * drawn.getGridRange2D().getWidth()
                * drawn.getGridRange2D().getHeight();
        Rectangle2D part = inPixels(shown, layer.toWorld());
        Rectangle2D all =
                new Rectangle2D.Double(0, 0, layer.grid().width(), layer.grid().height());
        Rectangle2D within = part.createIntersection(all);
        // Beyond the date line the map's coordinates are not the layer's.
        Rectangle2D used = within.isEmpty() ? all : within;
        return new View(used, Math.sqrt(used.getWidth() * used.getHeight() / pixels));
    }

    private Optional<GridGeometry2D> geometrySetting() {
        return settings.stream()
                .filter(ReaderSource::isGeometry)
                .map(setting -> setting instanceof ParameterValue<?> one ? (Object) one.getValue() : null)
                .filter(GridGeometry2D.class::isInstance)
                .map(GridGeometry2D.class::cast)
                .findFirst();
    }

    private Rectangle2D inPixels(ReferencedEnvelope area, AffineTransform toWorld) {
        try {
            ReferencedEnvelope own = area.transform(reader.getCoordinateReferenceSystem(), true);
            return toWorld.createInverse()
                    .createTransformedShape(
                            new Rectangle2D.Double(own.getMinX(), own.getMinY(), own.getWidth(), own.getHeight()))
                    .getBounds2D();
        } catch (TransformException | FactoryException | NoninvertibleTransformException e) {
            throw new InputException("The area of this map cannot be found in the CRS of the layer.", e);
        }
    }
}
