package org.geomlr.geo.coverage;

import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.Palette;
import org.geomlr.geo.legend.PaletteNames;
import org.geomlr.geo.raster.RasterSource;

/** The colour model that an image must have to be drawn or written: a map's palette, or else grey. */
final class ColorModels {
    private static final int OPAQUE = 0xff000000;

    private ColorModels() {}

    static ColorModel of(RasterSource raster, int dataType) {
        int bands = raster.bands().size();
        boolean indices = bands == 1 && (dataType == DataBuffer.TYPE_BYTE || dataType == DataBuffer.TYPE_USHORT);
        if (indices && raster.legend().size() > 0) {
            return palette(raster.legend(), raster.bands().get(0).noData(), dataType);
        }
        ColorSpace space = bands == 1 ? ColorSpace.getInstance(ColorSpace.CS_GRAY) : new FirstBand(bands);
        return new ComponentColorModel(space, false, false, Transparency.OPAQUE, dataType);
    }

    private static ColorModel palette(Legend legend, double noData, int dataType) {
        int bits = DataBuffer.getDataTypeSize(dataType);
        int[] colors = new int[1 << bits];
        Arrays.fill(colors, OPAQUE);
        Palette.complete(legend).classes().stream()
                .filter(c -> c.code() < colors.length)
                .forEach(c -> colors[c.code()] = OPAQUE | c.color());
        int clear = noData >= 0 && noData < colors.length ? (int) noData : -1;
        PaletteNames.write(legend, clear, colors);
        return new IndexColorModel(bits, colors.length, colors, 0, false, clear, dataType);
    }

    /** Any number of bands, of which the first shows as grey. */
    private static final class FirstBand extends ColorSpace {
        private static final long serialVersionUID = 1;

        FirstBand(int bands) {
            super(TYPE_2CLR + Math.min(bands - 2, TYPE_FCLR - TYPE_2CLR), bands);
        }

        @Override
        public float[] toRGB(float[] values) {
            return new float[] {values[0], values[0], values[0]};
        }

        @Override
        public float[] fromRGB(float[] rgb) {
            return Arrays.copyOf(new float[] {rgb[0]}, getNumComponents());
        }

        @Override
        public float[] toCIEXYZ(float[] values) {
            return getInstance(CS_sRGB).toCIEXYZ(toRGB(values));
        }

        @Override
        public float[] fromCIEXYZ(float[] xyz) {
            return fromRGB(getInstance(CS_sRGB).fromCIEXYZ(xyz));
        }
    }
}
