package org.geomlr.geo.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.geomlr.engine.accuracy.ConfusionMatrix;
import org.geomlr.engine.accuracy.SurveyEstimator;
import org.geomlr.geo.assess.Assessment;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.mapping.AreaTally;
import org.geomlr.geo.model.Model;
import org.geomlr.geo.model.TrainingSummary;
import org.geomlr.geo.text.Words;

/** The tables that summaries and reports share. */
final class Tables {
    /** A range reaches this many half-widths with about five errors. */
    private static final double MISLEADING = 1.5;

    /** How far a symmetric interval may pass 0 or 100 % before the range is shown instead. */
    private static final double OVERSHOOT = 0.1;

    private Tables() {}

    static Table training(Model model) {
        TrainingSummary summary = model.parts().summary();
        List<TrainingSummary.ClassSummary> classes = summary.classes();
        Map<String, IntFunction<String>> columns = new LinkedHashMap<>();
        columns.put("Features", k -> Words.number(classes.get(k).groups()));
        columns.put("Pixels", k -> Words.number(classes.get(k).labelled()));
        columns.put("Used", k -> Words.number(classes.get(k).used()));
        if (!Double.isNaN(summary.accuracy())) {
            columns.put("Right when left out", k -> Words.percent(classes.get(k).accuracy()));
        }
        return Table.ofClasses(model.legend(), columns);
    }

    static Table areas(MapFacts facts) {
        IntFunction<AreaTally.Extent> extent =
                k -> facts.areas().of(facts.legend().get(k).code());
        Map<String, IntFunction<String>> columns = new LinkedHashMap<>();
        columns.put("Pixels", k -> Words.number(extent.apply(k).pixels()));
        columns.put(
                "Share",
                k -> Words.percent(
                        extent.apply(k).pixels() / (double) facts.areas().pixels()));
        if (Double.isFinite(extent.apply(0).hectares())) {
            columns.put(
                    "Area (ha)",
                    k -> Words.area(extent.apply(k).hectares(), facts.areas().hectares()));
        }
        return Table.ofClasses(facts.legend(), columns);
    }

    static Table accuracy(Assessment assessment) {
        ConfusionMatrix matrix = assessment.matrix();
        Map<String, IntFunction<String>> columns = new LinkedHashMap<>();
        columns.put("Reference", k -> Words.number(matrix.referenceTotal(k)));
        if (assessment.basis().points()) {
            columns.put("User's", k -> percent(assessment.usersEstimate(k)));
            columns.put("Producer's", k -> percent(assessment.producersEstimate(k)));
            columns.put("F1", k -> Words.decimal(assessment.weightedF1(k), 3));
        } else {
            columns.put("User's", k -> Words.percent(matrix.usersAccuracy(k)));
            columns.put("Producer's", k -> Words.percent(matrix.producersAccuracy(k)));
            columns.put("F1", k -> Words.decimal(matrix.f1(k), 3));
        }
        if (assessment.hasAreas()) {
            double total = IntStream.range(0, matrix.classes())
                    .mapToDouble(assessment::mappedHectares)
                    .sum();
            columns.put("Mapped (ha)", k -> Words.area(assessment.mappedHectares(k), total));
            columns.put("Estimated (ha)", k -> Words.area(assessment.hectares(k).value(), total));
            columns.put(
                    "95 % interval",
                    k -> "± " + Words.area(assessment.hectares(k).halfWidth(), total));
        }
        return Table.ofClasses(assessment.legend(), columns);
    }

    private static String percent(SurveyEstimator.Share share) {
        return Double.isNaN(share.value()) ? Words.NONE : Words.percent(share.value()) + " (" + interval(share) + ")";
    }

    /** In percent: the symmetric interval, or the range where so few errors were seen that the former would mislead. */
    static String interval(SurveyEstimator.Share share) {
        return share.reachesBeyond(MISLEADING) || Math.abs(share.value() - 0.5) + share.halfWidth() > 0.5 + OVERSHOOT
                ? Words.decimal(100 * share.low(), 1) + " to " + Words.decimal(100 * share.high(), 1)
                : "± " + Words.decimal(100 * share.halfWidth(), 1);
    }

    static Table confusion(Assessment assessment) {
        Map<String, IntFunction<String>> columns = new LinkedHashMap<>();
        IntStream.range(0, assessment.legend().size())
                .forEach(reference -> columns.put(
                        Integer.toString(assessment.legend().get(reference).code()),
                        mapped -> Words.number(assessment.matrix().count(mapped, reference))));
        return Table.ofClasses(assessment.legend(), columns);
    }

    static Table suspects(Model model) {
        Legend legend = model.legend();
        List<List<String>> rows = model.parts().summary().suspects().stream()
                .map(s -> List.of(
                        Page.fileNames(s.source()),
                        Long.toString(s.id()),
                        legend.get(s.label()).name(),
                        legend.get(s.looksLike()).name(),
                        Words.number(s.pixels()),
                        Words.percent(s.share())))
                .toList();
        return new Table(
                List.of("Layer", "Feature id", "Labelled", "Looks like", "Pixels tested", "Share"), rows, 4, List.of());
    }
}
