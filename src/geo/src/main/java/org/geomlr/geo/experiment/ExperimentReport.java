package org.geomlr.geo.experiment;

import java.util.ArrayList;
import java.util.List;
import org.geomlr.engine.accuracy.ConfusionMatrix;
import org.geomlr.engine.experiment.Checkpoint;
import org.geomlr.engine.experiment.Outcome;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.Context;
import org.geomlr.geo.Version;
import org.geomlr.geo.report.Page;
import org.geomlr.geo.text.Markup;
import org.geomlr.geo.text.Words;

/** The page on an experiment. */
final class ExperimentReport {
    private static final String SMALL_PICTURES =
            "<div class=\"pictures\" style=\"grid-template-columns:repeat(auto-fill,minmax(min(100%,300px),1fr))\">";

    private ExperimentReport() {}

    static String html(Experiment experiment, Context context) {
        Page page = new Page(
                "Experiment",
                Page.fileNames(experiment.scene().source().name()) + " against "
                        + Page.fileNames(experiment.referenceName()));
        page.paragraph(String.join(" ", ExperimentTables.protocol(experiment)));
        page.heading("Accuracy").html(ExperimentTables.overall(experiment).html());
        page.aside(ExperimentTables.UNITS + " Average is the mean of the classes' producer's accuracies.");
        if (experiment.outcomes().stream().anyMatch(outcome -> outcome.steps() > 1)) {
            curves(page, experiment);
        }
        page.heading("Producer's accuracy by class")
                .html(ExperimentTables.byClass(experiment).html());
        maps(page, experiment, context);
        if (!context.notices().isEmpty()) {
            page.heading("Notices").list(context.notices());
        }
        return page.aside("Made by geomlr " + Version.current() + ".").finish();
    }

    private static void curves(Page page, Experiment experiment) {
        CurveChart chart = experiment.protocol().isActive()
                ? new CurveChart(experiment.outcomes(), Checkpoint::labeled, "Labelled pixels")
                : new CurveChart(experiment.outcomes(), Checkpoint::unlabeled, "Unlabelled pixels");
        page.heading("Learning curves").html(chart.legend());
        page.pictures(ExperimentTables.stages(experiment).stream()
                .map(stage -> "<figure style=\"max-width:640px\">" + chart.svg(stage) + "<figcaption>Overall accuracy "
                        + (stage == Stage.BY_PIXEL ? "by pixel" : "after the spatial step") + "</figcaption></figure>")
                .toList());
        page.aside("Bands span one standard deviation on either side of the mean.");
    }

    private static void maps(Page page, Experiment experiment, Context context) {
        ExampleMaps maps = new ExampleMaps(experiment);
        page.heading("Maps of the first run").html(Page.legend(experiment.legend()));
        Window view = maps.view();
        if (!view.equals(experiment.scene().bounds())) {
            page.aside("The " + view.width() + " x " + view.height() + " pixels from column " + view.x() + ", row "
                    + view.y() + ", where the reference is densest.");
        }
        String reference = Page.figure(maps.reference(), "The reference", "Reference");
        for (Outcome outcome : experiment.outcomes()) {
            List<Checkpoint> first = outcome.runs().get(0);
            List<String> figures = new ArrayList<>(List.of(reference));
            for (Stage stage : ExperimentTables.stages(experiment)) {
                double accuracy =
                        stage.figure(ConfusionMatrix::overallAccuracy).applyAsDouble(first.get(first.size() - 1));
                String caption = (stage == Stage.BY_PIXEL ? "By pixel" : "After the spatial step") + ": "
                        + Words.percent(accuracy);
                figures.add(Page.figure(
                        maps.map(outcome.example(), stage, context.workers()), caption, Markup.escape(caption)));
            }
            page.subheading(outcome.comparedMethod().name())
                    .aside(String.join(" ", outcome.findings()))
                    .html(SMALL_PICTURES + String.join("\n", figures) + "</div>\n");
        }
    }
}
