package org.geomlr.formats.tiff;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import org.geomlr.formats.raster.BlockGrid;
import org.geomlr.formats.raster.Samples;
import org.geomlr.formats.sidecar.BandMetadata;
import org.geomlr.formats.xml.Xml;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.RasterLayout;
import org.geomlr.geo.raster.SampleType;

/** The fields that describe a raster that geomlr writes, other than where its tiles are. */
final class OutputFields {
    private static final int GREY = 1;
    private static final int PALETTE = 3;

    private OutputFields() {}

    /** For the full image. */
    static Fields image(RasterLayout layout, BlockGrid grid) {
        Fields fields = common(layout, grid);
        Georeferencing.write(layout.grid(), fields);
        String items = items(layout);
        if (!items.isEmpty()) {
            fields.text(
                    Tag.GDAL_METADATA,
                    ("<GDALMetadata>\n" + items + "</GDALMetadata>").getBytes(StandardCharsets.UTF_8));
        }
        return fields;
    }

    static Fields overview(RasterLayout layout, BlockGrid grid) {
        return common(layout, grid).longs(Tag.SUBFILE_TYPE, 1);
    }

    private static Fields common(RasterLayout layout, BlockGrid grid) {
        Band band = layout.bands().get(0);
        int bands = layout.bands().size();
        int bits = 8 * Samples.size(band.type());
        boolean floats = band.type() == SampleType.FLOAT32;
        int format = floats ? Encoding.FLOATING : band.type() == SampleType.INT32 ? Encoding.SIGNED : Encoding.UNSIGNED;
        Fields fields = new Fields()
                .longs(Tag.WIDTH, grid.width())
                .longs(Tag.HEIGHT, grid.height())
                .shorts(Tag.TILE_WIDTH, grid.blockWidth())
                .shorts(Tag.TILE_HEIGHT, grid.blockHeight())
                .shorts(Tag.SAMPLES_PER_PIXEL, bands)
                .shorts(Tag.BITS_PER_SAMPLE, repeat(bits, bands))
                .shorts(Tag.SAMPLE_FORMAT, repeat(format, bands))
                .shorts(Tag.PLANAR_CONFIGURATION, bands == 1 ? 1 : 2)
                .shorts(Tag.COMPRESSION, Compression.DEFLATE_CODE)
                .shorts(Tag.PREDICTOR, floats ? Encoding.FLOAT_DIFFERENCES : Encoding.NO_PREDICTOR)
                .shorts(Tag.PHOTOMETRIC, GREY);
        if (bands > 1) {
            fields.shorts(Tag.EXTRA_SAMPLES, repeat(0, bands - 1));
        } else if (bits <= 16 && layout.legend().classes().stream().anyMatch(c -> c.color() != MapClass.NO_COLOR)) {
            fields.shorts(Tag.PHOTOMETRIC, PALETTE).shorts(Tag.COLOR_MAP, Legends.colorMap(layout.legend(), bits));
        }
        if (floats || !Double.isNaN(band.noData())) {
            fields.text(Tag.GDAL_NO_DATA, number(band.noData()).getBytes(StandardCharsets.US_ASCII));
        }
        return fields;
    }

    private static String items(RasterLayout layout) {
        StringBuilder items = new StringBuilder();
        for (int index = 0; index < layout.bands().size(); index++) {
            Band band = layout.bands().get(index);
            if (!band.name().isEmpty()) {
                items.append(property(index, "description", band.name()));
            }
            if (band.scale() != 1 || band.offset() != 0) {
                items.append(property(index, "scale", number(band.scale())));
                items.append(property(index, "offset", number(band.offset())));
            }
            if (!Double.isNaN(band.wavelength())) {
                items.append(item(index, "wavelength", "", number(band.wavelength())));
                items.append(item(index, "wavelength_units", "", "Nanometers"));
            }
            if (band.bad()) {
                items.append(item(index, "bbl", "", "0"));
            }
        }
        if (layout.bands().size() == 1) {
            layout.legend()
                    .classes()
                    .forEach(c -> items.append(item(0, BandMetadata.CLASS_KEY + c.code(), "", c.name())));
        }
        return items.toString();
    }

    private static String property(int band, String role, String value) {
        return item(band, role.toUpperCase(Locale.ROOT), " role=\"" + role + "\"", value);
    }

    /** GDAL expects values to be escaped twice. */
    private static String item(int band, String name, String role, String value) {
        return "  <Item name=\"" + name + "\" sample=\"" + band + "\"" + role + ">" + Xml.escape(Xml.escape(value))
                + "</Item>\n";
    }

    private static String number(double value) {
        return Double.isNaN(value) ? "nan" : Double.toString(value).replaceFirst("\\.0$", "");
    }

    private static long[] repeat(int value, int times) {
        long[] values = new long[times];
        Arrays.fill(values, value);
        return values;
    }
}
