package org.geomlr.spark;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.crs.WellKnownText;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterLayout;
import org.geomlr.geo.text.Markup;

/** GDAL's virtual raster over the parts of one run. */
final class Vrt {
    /** How far into the text the name of its run can be. */
    static final int HEAD_BYTES = 256;

    private static final Pattern RUN = Pattern.compile("<MDI key=\"GEOMLR_RUN\">([0-9a-f]+)</MDI>");

    private final StringBuilder text = new StringBuilder();

    private Vrt() {}

    /** The parts are in {@code folder}, which lies beside the file. */
    static String of(RasterLayout layout, String run, String folder, List<MappedBlock> parts) {
        Vrt vrt = new Vrt();
        Grid grid = layout.grid();
        vrt.line("<VRTDataset rasterXSize=\"%d\" rasterYSize=\"%d\">", grid.width(), grid.height());
        vrt.line("  <Metadata><MDI key=\"GEOMLR_RUN\">%s</MDI></Metadata>", run);
        vrt.georeference(grid);
        for (int number = 1; number <= layout.bands().size(); number++) {
            vrt.band(layout, number, folder, parts);
        }
        vrt.line("</VRTDataset>");
        return vrt.text.toString();
    }

    /** The run that wrote a virtual raster, from the start of its text. */
    static Optional<String> runOf(String head) {
        Matcher run = RUN.matcher(head);
        return run.find() ? Optional.of(run.group(1)) : Optional.empty();
    }

    private void georeference(Grid grid) {
        Crs crs = grid.crs();
        if (crs != null) {
            line(
                    "  <SRS>%s</SRS>",
                    Markup.escape(
                            crs.declaredCode().isPresent()
                                    ? "EPSG:" + crs.declaredCode().getAsInt()
                                    : WellKnownText.ogc(crs)));
        }
        if (!grid.isPlain()) {
            line(
                    "  <GeoTransform>%s, %s, %s, %s, %s, %s</GeoTransform>",
                    grid.x0(), grid.xPerColumn(), grid.xPerRow(), grid.y0(), grid.yPerColumn(), grid.yPerRow());
        }
    }

    private void band(RasterLayout layout, int number, String folder, List<MappedBlock> parts) {
        Band band = layout.bands().get(number - 1);
        line("  <VRTRasterBand dataType=\"%s\" band=\"%d\">", type(band), number);
        line("    <Description>%s</Description>", Markup.escape(band.name()));
        line("    <NoDataValue>%d</NoDataValue>", (int) band.noData());
        if (layout.legend().size() > 0) {
            legend(layout.legend());
        }
        for (MappedBlock part : parts) {
            // Without the dot, a name with a colon would read as one of GDAL's prefixes.
            source("./" + folder + "/" + part.fileName(), part.place(), number, band);
        }
        line("  </VRTRasterBand>");
    }

    /** Both lists have an entry for every value up to the highest code. */
    private void legend(Legend legend) {
        int top = legend.get(legend.size() - 1).code();
        line("    <ColorInterp>Palette</ColorInterp>\n    <CategoryNames>");
        for (int code = 0; code <= top; code++) {
            line(
                    "      <Category>%s</Category>",
                    Markup.escape(legend.byCode(code).map(MapClass::name).orElse("")));
        }
        line("    </CategoryNames>\n    <ColorTable>");
        for (int code = 0; code <= top; code++) {
            int argb = legend.byCode(code)
                    .map(known -> known.color() | 0xff00_0000)
                    .orElse(0);
            line(
                    "      <Entry c1=\"%d\" c2=\"%d\" c3=\"%d\" c4=\"%d\"/>",
                    (argb >> 16) & 0xff, (argb >> 8) & 0xff, argb & 0xff, argb >>> 24);
        }
        line("    </ColorTable>");
    }

    private void source(String file, Window place, int number, Band band) {
        int width = place.width();
        int height = place.height();
        line("    <ComplexSource>");
        line("      <SourceFilename relativeToVRT=\"1\">%s</SourceFilename>", Markup.escape(file));
        line("      <SourceBand>%d</SourceBand>", number);
        // With these, GDAL opens a part only when it is read.
        line(
                "      <SourceProperties RasterXSize=\"%d\" RasterYSize=\"%d\" DataType=\"%s\"/>",
                width, height, type(band));
        line("      <SrcRect xOff=\"0\" yOff=\"0\" xSize=\"%d\" ySize=\"%d\"/>", width, height);
        line("      <DstRect xOff=\"%d\" yOff=\"%d\" xSize=\"%d\" ySize=\"%d\"/>", place.x(), place.y(), width, height);
        line("      <NODATA>%d</NODATA>", (int) band.noData());
        line("    </ComplexSource>");
    }

    private static String type(Band band) {
        return switch (band.type()) {
            case UINT8 -> "Byte";
            case UINT16 -> "UInt16";
            case INT32 -> "Int32";
            case FLOAT32 -> "Float32";
            default -> throw new IllegalArgumentException("No output is of type " + band.type() + ".");
        };
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
    private void line(String pattern, Object... values) {
        text.append(String.format(Locale.ROOT, pattern, values)).append('\n');
    }
}
