package org.geomlr.process.server;

import java.awt.Rectangle;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.geomlr.engine.InputException;
import org.geomlr.geo.text.Words;
import org.geotools.api.coverage.grid.GridEnvelope;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.datum.PixelInCell;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.GridEnvelope2D;
import org.geotools.coverage.grid.GridGeometry2D;
import org.geotools.coverage.grid.io.AbstractGridFormat;
import org.geotools.coverage.grid.io.GridCoverage2DReader;
import org.geotools.coverage.processing.Operations;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;

/** Reads the layer that is being drawn at its own scale and in its own CRS, with the renderer's other settings. */
public record LayerReader(GridCoverage2DReader reader, List<GeneralParameterValue> settings) {
    /** As wide as the margin of the jobs' own tiles, so that map tiles meet without seams. */
    private static final int MARGIN = 40;

    /** The layer's own pixels under and around a resampled part of it. The caller disposes of them. */
    public GridCoverage2D under(GridCoverage2D resampled) {
        MathTransform toWorld = reader.getOriginalGridToWorld(PixelInCell.CELL_CORNER);
        Rectangle window = window(resampled.getEnvelope2D(), toWorld);
        if (window.isEmpty()) {
            return resampled;
        }
        long pixels = (long) window.width * window.height;
        Setting.MAX_RENDER_PIXELS.require(
                pixels,
                "A model of the method auto needs all " + Words.count(pixels, "pixel") + " under this map",
                "Zoom in, use a model of the method mlr");
        GridGeometry2D grid = new GridGeometry2D(
                new GridEnvelope2D(window),
                PixelInCell.CELL_CORNER,
                toWorld,
                reader.getCoordinateReferenceSystem(),
                null);
        try {
            GridCoverage2D read = reader.read(settingsFor(grid));
            // The reader of a single file gives all of it, whichever part is asked for.
            return read == null ? resampled : (GridCoverage2D) Operations.DEFAULT.crop(read, grid.getEnvelope());
        } catch (IOException e) {
            throw new UncheckedIOException("The layer cannot be read.", e);
        }
    }

    private Rectangle window(ReferencedEnvelope area, MathTransform toWorld) {
        try {
            Rectangle window = CRS.transform(
                            toWorld.inverse(), area.transform(reader.getCoordinateReferenceSystem(), true))
                    .toRectangle2D()
                    .getBounds();
            window.grow(MARGIN, MARGIN);
            GridEnvelope all = reader.getOriginalGridRange();
            return window.intersection(new Rectangle(all.getLow(0), all.getLow(1), all.getSpan(0), all.getSpan(1)));
        } catch (TransformException | FactoryException e) {
            throw new InputException("The area of this map cannot be found in the CRS of the layer.", e);
        }
    }

    private GeneralParameterValue[] settingsFor(GridGeometry2D grid) {
        ParameterValue<GridGeometry2D> part = AbstractGridFormat.READ_GRIDGEOMETRY2D.createValue();
        part.setValue(grid);
        Stream<GeneralParameterValue> others = settings.stream()
                .filter(setting -> !Objects.equals(
                        setting.getDescriptor().getName(), part.getDescriptor().getName()));
        return Stream.concat(others, Stream.of(part)).toArray(GeneralParameterValue[]::new);
    }
}
