package org.geomlr.geo.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.geomlr.engine.Workers;
import org.geomlr.engine.message.Message;
import org.geomlr.engine.settings.Names;
import org.geomlr.geo.Context;
import org.geomlr.geo.Version;
import org.geomlr.geo.assess.Assessment;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.model.Model;
import org.geomlr.geo.model.Provenance;
import org.geomlr.geo.model.TrainingSummary;
import org.geomlr.geo.picture.Composite;
import org.geomlr.geo.picture.Quicklooks;
import org.geomlr.geo.picture.Ramp;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.scene.BandRanges;
import org.geomlr.geo.scene.Scene;
import org.geomlr.geo.text.Words;
import org.jspecify.annotations.Nullable;

/** The page that goes with a map: what it shows, how right it is, what it was learnt from, and how to make it again. */
public final class MapReport {
    private MapReport() {}

    public static String html(
            MapFacts facts,
            @Nullable Scene scene,
            RasterSource map,
            @Nullable RasterSource confidence,
            @Nullable RasterSource unfamiliar,
            Context context) {
        Page page = new Page("Land-cover map", subtitle(facts));
        Model model = facts.model();
        Assessment assessment = facts.assessment();
        page.figures(figures(facts));
        List<String> panels = pictures(facts, scene, map, confidence, unfamiliar, context.workers());
        panels.add(
                "<div>" + Tables.areas(facts).html() + "<p class=\"aside\">" + Summaries.mapping(facts) + "</p></div>");
        page.heading("Map").pictures(panels);
        if (assessment != null) {
            AssessmentReport.section(page, assessment);
        } else {
            page.heading("Accuracy")
                    .paragraph(
                            "This map has not been checked against independent reference data, so its accuracy is not known and its areas are plain pixel counts.")
                    .aside(context.spell(
                            "To measure it, draw random points with ",
                            Message.job("sample"),
                            ", fill in their true class, and run ",
                            Message.job("assess"),
                            "."));
        }
        if (model != null) {
            training(page, model);
        }
        notices(page, context);
        settings(page, facts);
        return page.finish();
    }

    private static String subtitle(MapFacts facts) {
        Grid grid = facts.grid();
        Crs crs = grid.crs();
        return Page.fileNames(facts.image()) + " · " + Words.number(grid.width()) + " × " + Words.number(grid.height())
                + " pixels · " + (crs == null ? "no coordinate system" : crs.name());
    }

    private static Map<String, String> figures(MapFacts facts) {
        Map<String, String> figures = new LinkedHashMap<>();
        figures.put("classes", Words.number(facts.legend().size()));
        double hectares = facts.areas().hectares();
        if (Double.isFinite(hectares)) {
            figures.put("mapped", Words.area(hectares, hectares) + " ha");
        }
        Optional.ofNullable(facts.assessment()).map(AssessmentReport::figures).ifPresent(figures::putAll);
        return figures;
    }

    private static List<String> pictures(
            MapFacts facts,
            @Nullable Scene scene,
            RasterSource map,
            @Nullable RasterSource confidence,
            @Nullable RasterSource unfamiliar,
            Workers workers) {
        List<String> pictures = new ArrayList<>();
        if (scene != null) {
            int[] bands = Composite.choose(scene);
            String numbers = Arrays.stream(bands)
                    .mapToObj(band -> Integer.toString(band + 1))
                    .collect(Collectors.joining(", "));
            pictures.add(Page.figure(
                    Quicklooks.image(scene, bands, workers),
                    "The image",
                    "The image: bands " + numbers + " as red, green and blue."));
        }
        pictures.add(Page.figure(Quicklooks.map(map, facts.legend(), workers), "The map", Page.legend(facts.legend())));
        if (confidence != null) {
            pictures.add(ramped(
                    confidence,
                    Ramp.CONFIDENCE,
                    "The confidence",
                    "Confidence, the probability of the mapped class",
                    workers));
        }
        if (unfamiliar != null) {
            pictures.add(ramped(
                    unfamiliar, Ramp.UNFAMILIAR, "Unfamiliar ground", "Unlike every label, from orange up", workers));
        }
        return pictures;
    }

    private static String ramped(RasterSource raster, Ramp ramp, String title, String caption, Workers workers) {
        return Page.figure(
                Quicklooks.ramped(raster, ramp, workers),
                title,
                caption
                        + ": <span style=\"white-space:nowrap\">0<span class=\"ramp\" style=\"background:linear-gradient(to right,"
                        + String.join(",", ramp.hexStops()) + ")\"></span>1</span>");
    }

    private static void training(Page page, Model model) {
        TrainingSummary summary = model.parts().summary();
        page.heading("Training")
                .paragraph(Summaries.training(model) + " " + String.join(" ", summary.findings()))
                .html(Tables.training(model).html());
        Summaries.crossValidation(model).ifPresent(page::paragraph);
        page.subheading("Class spectra")
                .html(SpectraChart.svg(model) + Page.legend(model.legend()))
                .aside(
                        "The mean of each class's training pixels. Classes whose lines lie together are hard to tell apart.");
        if (!summary.suspects().isEmpty()) {
            page.subheading("Labels to check")
                    .paragraph(
                            "When these features are left out of training, their pixels are taken for another class. They may be mislabelled, or be the only example of their kind.")
                    .html(Tables.suspects(model).html());
        }
    }

    static void notices(Page page, Context context) {
        if (!context.notices().isEmpty()) {
            page.heading("Warnings and notes").list(context.notices());
        }
    }

    private static void settings(Page page, MapFacts facts) {
        Map<String, String> settings = new LinkedHashMap<>();
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Image", facts.image())));
        Model model = facts.model();
        if (model != null) {
            Provenance provenance = model.parts().provenance();
            settings.putAll(provenance.settings());
            if (!provenance.image().equals(facts.image())) {
                rows.add(List.of("Training image", provenance.image()));
            }
            rows.add(List.of("Training labels", provenance.labels()));
            rows.add(List.of(
                    "Bands used", BandRanges.format(model.parts().bands().used())));
            rows.add(List.of(
                    "Trained",
                    provenance.created() + ", by geomlr " + provenance.version() + " on " + provenance.platform()));
        }
        settings.put("spatial", Names.of(facts.prior().inference()));
        settings.put("mu", Double.toString(facts.prior().mu()));
        settings.put("neighbors", Integer.toString(facts.prior().neighbors()));
        if (facts.reject() > 0) {
            settings.put("reject", Double.toString(facts.reject()));
        }
        page.heading("Settings").html(new Table(List.of("Input", ""), rows, 2, List.of()).html());
        page.paragraph("These options repeat the run on the same inputs:")
                .code(settings.entrySet().stream().map(MapReport::option).collect(Collectors.joining(" ")));
        page.aside("Made by geomlr " + Version.current() + ".");
    }

    private static String option(Map.Entry<String, String> setting) {
        String value = setting.getValue();
        String quoted = value.matches("[\\w.,-]*") ? value : "'" + value.replace("'", "'\\''") + "'";
        return ("--" + setting.getKey() + " " + quoted).strip();
    }
}
