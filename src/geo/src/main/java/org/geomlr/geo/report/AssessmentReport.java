package org.geomlr.geo.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.geomlr.engine.accuracy.ConfusionMatrix;
import org.geomlr.engine.accuracy.SurveyEstimator;
import org.geomlr.geo.Context;
import org.geomlr.geo.Version;
import org.geomlr.geo.assess.Assessment;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.picture.Quicklooks;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.text.Markup;
import org.geomlr.geo.text.Words;

/** The page on a map's accuracy, and the section that a map's own report borrows from it. */
public final class AssessmentReport {
    private AssessmentReport() {}

    public static String html(RasterSource map, Assessment assessment, Context context) {
        Page page = new Page(
                "Accuracy assessment",
                Page.fileNames(map.name()) + " against "
                        + Page.fileNames(assessment.basis().reference()));
        page.figures(figures(assessment));
        page.heading("Map")
                .pictures(List.of(Page.figure(
                        Quicklooks.map(map, assessment.legend(), context.workers()),
                        "The map",
                        Page.legend(assessment.legend()))));
        section(page, assessment);
        MapReport.notices(page, context);
        return page.aside("Made by geomlr " + Version.current() + ".").finish();
    }

    static Map<String, String> figures(Assessment assessment) {
        Map<String, String> figures = new LinkedHashMap<>();
        boolean sample = assessment.basis().points() && assessment.matrix().total() > 0;
        if (sample) {
            SurveyEstimator.Share weighted = assessment.overallEstimate();
            figures.put("of the area is right (" + Tables.interval(weighted) + " %)", Words.percent(weighted.value()));
        }
        figures.put(
                sample ? "overall accuracy, unweighted" : "overall accuracy",
                Words.percent(assessment.matrix().overallAccuracy()));
        figures.put("average class accuracy", Words.percent(assessment.matrix().averageAccuracy()));
        figures.put("kappa", Words.decimal(assessment.matrix().kappa(), 3));
        figures.put("reference pixels", Words.number(assessment.matrix().total()));
        return figures;
    }

    static void section(Page page, Assessment assessment) {
        page.heading("Accuracy")
                .paragraph("Measured on " + Words.count(assessment.matrix().total(), "pixel") + " of "
                        + Page.fileNames(assessment.basis().reference()) + ". "
                        + Summaries.weighted(assessment).orElse(""));
        page.html(Tables.accuracy(assessment).html());
        page.aside(
                "User's accuracy is the share of a mapped class that is right; producer's accuracy is the share of a true class that was found. Estimated areas correct the mapped ones for these errors (Olofsson et al. 2014; Stehman 2014).");
        page.list(assessment.caveats());
        page.subheading("Confusion matrix")
                .html(heatMap(assessment))
                .aside(
                        "Counts of pixels. A cell's shade is its share of the reference class: green where the map is right, red where it is wrong.");
    }

    private static String heatMap(Assessment assessment) {
        Legend legend = assessment.legend();
        int n = legend.size();
        StringBuilder out = new StringBuilder(
                "<div class=\"scroll\"><table class=\"matrix\"><tr><th></th><th class=\"axis\" colspan=\"" + n
                        + "\">Reference</th></tr><tr><th class=\"axis\" style=\"vertical-align:bottom;text-align:right\">Map</th>");
        legend.classes()
                .forEach(c -> out.append("<th class=\"up\"><span>")
                        .append(Markup.escape(c.name()))
                        .append("</span></th>"));
        out.append("</tr>\n");
        for (int mapped = 0; mapped < n; mapped++) {
            out.append("<tr><th>")
                    .append(Markup.escape(legend.get(mapped).name()))
                    .append("</th>");
            for (int reference = 0; reference < n; reference++) {
                out.append(cell(assessment.matrix(), mapped, reference));
            }
            out.append("</tr>\n");
        }
        return out + "</table></div>\n";
    }

    private static String cell(ConfusionMatrix matrix, int mapped, int reference) {
        long count = matrix.count(mapped, reference);
        if (count == 0) {
            return "<td style=\"background:#f6f7f8;color:#aab\">0</td>";
        }
        double shade = 0.08 + 0.67 * Math.sqrt(count / (double) matrix.referenceTotal(reference));
        return "<td style=\"background:rgba(" + (mapped == reference ? "68,170,153," : "221,85,68,")
                + Words.decimal(shade, 2) + ")\">" + Words.number(count) + "</td>";
    }
}
