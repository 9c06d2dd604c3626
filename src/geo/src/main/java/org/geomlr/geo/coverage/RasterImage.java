package org.geomlr.geo.coverage;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.PixelInterleavedSampleModel;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.awt.image.SampleModel;
import java.awt.image.WritableRaster;
import java.util.List;
import java.util.Map;
import java.util.Vector;
import java.util.stream.IntStream;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.RasterSource;
import org.jspecify.annotations.Nullable;

/** A raster as a tiled image whose pixels are read when they are asked for. Safe for several threads. */
final class RasterImage implements RenderedImage {
    /** TIFF tiles come in multiples of this. */
    private static final int TILE_STEP = 16;

    private final RasterSource raster;
    private final Rectangle bounds;
    private final Map<String, Object> properties;
    private final int[] bands;
    private final SampleModel samples;
    private final ColorModel colors;
    private volatile @Nullable Raster last;

    RasterImage(RasterSource raster, Rectangle bounds, Map<String, Object> properties) {
        this.raster = raster;
        this.bounds = new Rectangle(bounds);
        this.properties = properties;
        bands = IntStream.range(0, raster.bands().size()).toArray();
        int width = side(bounds.width);
        int type = dataType(raster.bands());
        samples = new PixelInterleavedSampleModel(
                type, width, side(bounds.height), bands.length, bands.length * width, bands);
        colors = ColorModels.of(raster, type);
    }

    private static int side(int length) {
        return Math.min(Tiling.SIDE, ((length - 1) / TILE_STEP + 1) * TILE_STEP);
    }

    private static int dataType(List<Band> bands) {
        if (bands.stream().map(Band::type).distinct().count() > 1) {
            return DataBuffer.TYPE_FLOAT;
        }
        return switch (bands.get(0).type()) {
            case UINT8 -> DataBuffer.TYPE_BYTE;
            case UINT16 -> DataBuffer.TYPE_USHORT;
            case INT8, INT16 -> DataBuffer.TYPE_SHORT;
            case INT32 -> DataBuffer.TYPE_INT;
            default -> DataBuffer.TYPE_FLOAT;
        };
    }

    @Override
    public Raster getTile(int column, int row) {
        Point corner = new Point(bounds.x + column * getTileWidth(), bounds.y + row * getTileHeight());
        Raster kept = last;
        if (kept != null && kept.getBounds().getLocation().equals(corner)) {
            return kept;
        }
        Window window = new Window(corner.x - bounds.x, corner.y - bounds.y, getTileWidth(), getTileHeight())
                .intersect(raster.grid().bounds());
        WritableRaster tile = Raster.createWritableRaster(samples, corner);
        float[][] planes = raster.read(window, bands);
        for (int b : bands) {
            Band band = raster.bands().get(b);
            for (int i = 0; i < planes[b].length; i++) {
                planes[b][i] = Float.isNaN(planes[b][i]) ? (float) band.noData() : planes[b][i];
            }
            tile.setSamples(corner.x, corner.y, window.width(), window.height(), b, planes[b]);
        }
        last = tile;
        return tile;
    }

    @Override
    public Raster getData() {
        return getData(bounds);
    }

    @Override
    public Raster getData(Rectangle area) {
        return copyData(blank(area));
    }

    @Override
    public WritableRaster copyData(@Nullable WritableRaster given) {
        WritableRaster target = given == null ? blank(bounds) : given;
        Rectangle area = target.getBounds().intersection(bounds);
        if (area.isEmpty()) {
            return target;
        }
        int right = area.x + area.width - bounds.x;
        int bottom = area.y + area.height - bounds.y;
        for (int row = (area.y - bounds.y) / getTileHeight(); row * getTileHeight() < bottom; row++) {
            for (int column = (area.x - bounds.x) / getTileWidth(); column * getTileWidth() < right; column++) {
                Raster tile = getTile(column, row);
                Rectangle part = tile.getBounds().intersection(area);
                float[] pixels = tile.getPixels(part.x, part.y, part.width, part.height, (float[]) null);
                target.setPixels(part.x, part.y, part.width, part.height, pixels);
            }
        }
        return target;
    }

    private WritableRaster blank(Rectangle area) {
        return Raster.createWritableRaster(
                samples.createCompatibleSampleModel(area.width, area.height), area.getLocation());
    }

    @Override
    public @Nullable Vector<RenderedImage> getSources() {
        return null;
    }

    @Override
    public Object getProperty(String name) {
        return properties.getOrDefault(name, java.awt.Image.UndefinedProperty);
    }

    @Override
    public String[] getPropertyNames() {
        return properties.keySet().toArray(String[]::new);
    }

    @Override
    public ColorModel getColorModel() {
        return colors;
    }

    @Override
    public SampleModel getSampleModel() {
        return samples;
    }

    @Override
    public int getWidth() {
        return bounds.width;
    }

    @Override
    public int getHeight() {
        return bounds.height;
    }

    @Override
    public int getMinX() {
        return bounds.x;
    }

    @Override
    public int getMinY() {
        return bounds.y;
    }

    @Override
    public int getNumXTiles() {
        return (bounds.width - 1) / getTileWidth() + 1;
    }

    @Override
    public int getNumYTiles() {
        return (bounds.height - 1) / getTileHeight() + 1;
    }

    @Override
    public int getMinTileX() {
        return 0;
    }

    @Override
    public int getMinTileY() {
        return 0;
    }

    @Override
    public int getTileWidth() {
        return samples.getWidth();
    }

    @Override
    public int getTileHeight() {
        return samples.getHeight();
    }

    @Override
    public int getTileGridXOffset() {
        return bounds.x;
    }

    @Override
    public int getTileGridYOffset() {
        return bounds.y;
    }
}
