package org.geomlr.geo.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.geomlr.engine.json.JsonObject;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.text.Json;
import org.geomlr.geo.text.Words;
import org.locationtech.jts.geom.Envelope;

/** The facts of an image as text and as JSON. */
public final class ImageSummary {
    /** Of more bands than this, the text lists the first and the last few. */
    private static final int LISTED = 40;

    private ImageSummary() {}

    public static String text(ImageFacts facts) {
        Grid grid = facts.grid;
        Crs crs = grid.crs();
        ImageFacts.Tally tally = facts.tally;
        StringBuilder text = new StringBuilder(facts.image.name() + "\n");
        if (!facts.image.description().isEmpty()) {
            text.append(facts.image.description()).append('\n');
        }
        text.append(facts.image.area().isAll() ? "" : "The area: ")
                .append(Words.number(grid.width()) + " x " + Words.number(grid.height()) + " pixels")
                .append(
                        grid.isPlain()
                                ? ", with no georeferencing."
                                : " of " + Words.plain(pixelSize(grid)[0]) + " x " + Words.plain(pixelSize(grid)[1])
                                        + ", in " + (crs == null ? "no coordinate system" : crs.name()) + ": "
                                        + Words.extent(grid.extent()) + ".")
                .append('\n')
                .append(coverage(facts))
                .append(
                        tally.clouded > 0
                                ? " A cloud mask hides bands of " + Words.percent(facts.share(tally.clouded)) + "."
                                : "")
                .append("\n\n")
                .append(bands(facts).text());
        if (!facts.classes.isEmpty()) {
            List<List<String>> rows = facts.classes.stream()
                    .map(c -> List.of(
                            Integer.toString(c.mapClass().code()),
                            c.mapClass().name(),
                            Words.number(c.features()),
                            Words.number(c.whole() + c.withGaps()),
                            Words.number(c.withGaps()),
                            Words.number(c.missing())))
                    .toList();
            text.append('\n')
                    .append(new Table(
                                    List.of("Code", "Class", "Features", "Pixels", "With gaps", "On no data"),
                                    rows,
                                    2,
                                    List.of())
                            .text());
        }
        return text.toString();
    }

    private static String coverage(ImageFacts facts) {
        ImageFacts.Tally tally = facts.tally;
        return facts.usable.length == 0
                ? "Every band is left out, so no pixel can be mapped."
                : (facts.estimated ? "In a sample of blocks, " : "")
                        + Words.percent(facts.share(tally.pixels - tally.missing - tally.withGaps))
                        + " of the pixels have every band in use, " + Words.percent(facts.share(tally.withGaps))
                        + " have gaps and " + Words.percent(facts.share(tally.missing)) + " have no data.";
    }

    private static Table bands(ImageFacts facts) {
        int count = facts.image.bands().size();
        List<List<String>> rows = new ArrayList<>();
        for (int b = 0; b < count; b++) {
            Band band = facts.image.bands().get(b);
            DoubleSummaryStatistics values = facts.tally.bands[b];
            boolean any = values.getCount() > 0;
            String unused = facts.survey.whyUnused(b).orElse("");
            if (count <= LISTED || b < LISTED / 4 || b >= count - LISTED / 4 || !unused.isEmpty()) {
                rows.add(List.of(
                        Integer.toString(b + 1),
                        band.name(),
                        unused,
                        Words.decimal(band.wavelength(), 0),
                        any ? brief(values.getMin()) : Words.NONE,
                        any ? brief(values.getAverage()) : Words.NONE,
                        any ? brief(values.getMax()) : Words.NONE,
                        Words.percent(1 - facts.share(values.getCount()))));
            } else if (!rows.get(rows.size() - 1).get(0).equals("...")) {
                rows.add(List.of("...", "", "", "", "", "", "", ""));
            }
        }
        return new Table(
                List.of("Band", "Name", "Left out", "nm", "Lowest", "Mean", "Highest", "Missing"), rows, 3, List.of());
    }

    private static String brief(double value) {
        return Math.abs(value) >= 1000
                ? Words.decimal(value, 0)
                : Words.plain(
                        BigDecimal.valueOf(value).round(new MathContext(4)).doubleValue());
    }

    private static double[] pixelSize(Grid grid) {
        return new double[] {
            Math.hypot(grid.xPerColumn(), grid.yPerColumn()), Math.hypot(grid.xPerRow(), grid.yPerRow())
        };
    }

    public static String json(ImageFacts facts, List<String> notices) {
        Grid grid = facts.grid;
        Crs crs = grid.crs();
        Envelope extent = grid.extent();
        ImageFacts.Tally tally = facts.tally;
        JsonObject json = JsonObject.EMPTY
                .with("image", facts.image.name())
                .with("composition", facts.image.description())
                .with("width", grid.width())
                .with("height", grid.height())
                .with("crs", crs == null ? "" : crs.name())
                .with("geotransform", new double[] {
                    grid.x0(), grid.xPerColumn(), grid.xPerRow(), grid.y0(), grid.yPerColumn(), grid.yPerRow()
                })
                .with("pixel_size", pixelSize(grid))
                .with("extent", new double[] {extent.getMinX(), extent.getMinY(), extent.getMaxX(), extent.getMaxY()})
                .with("estimated", facts.estimated)
                .with("pixels", facts.scaled(tally.pixels))
                .with("pixels_without_data", facts.scaled(tally.missing))
                .with("pixels_with_gaps", facts.scaled(tally.withGaps))
                .with("pixels_with_cloud", facts.scaled(tally.clouded))
                .with(
                        "bands",
                        IntStream.range(0, tally.bands.length)
                                .mapToObj(b -> band(facts, b))
                                .toList())
                .with(
                        "classes",
                        facts.classes.stream()
                                .map(c -> JsonObject.EMPTY
                                        .with("code", c.mapClass().code())
                                        .with("name", c.mapClass().name())
                                        .with("features", c.features())
                                        .with("pixels", c.whole() + c.withGaps())
                                        .with("pixels_with_gaps", c.withGaps())
                                        .with("pixels_without_data", c.missing()))
                                .toList())
                .with("notices", notices);
        return Json.write(json);
    }

    private static JsonObject band(ImageFacts facts, int index) {
        Band band = facts.image.bands().get(index);
        DoubleSummaryStatistics values = facts.tally.bands[index];
        return JsonObject.EMPTY
                .with("band", index + 1)
                .with("name", band.name())
                .with("source", facts.image.files().get(index))
                .with("type", band.type().name().toLowerCase(Locale.ROOT))
                .with("wavelength_nm", band.wavelength())
                .with("scale", band.scale())
                .with("offset", band.offset())
                .with("used", facts.survey.whyUnused(index).isEmpty())
                .with("min", values.getMin())
                .with("mean", values.getCount() > 0 ? values.getAverage() : Double.NaN)
                .with("max", values.getMax())
                .with("missing_share", 1 - facts.share(values.getCount()));
    }
}
