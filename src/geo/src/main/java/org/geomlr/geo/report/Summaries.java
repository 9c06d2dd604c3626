package org.geomlr.geo.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geomlr.engine.accuracy.ConfusionMatrix;
import org.geomlr.engine.accuracy.SurveyEstimator;
import org.geomlr.geo.assess.Assessment;
import org.geomlr.geo.mapping.PixelCounts;
import org.geomlr.geo.model.Model;
import org.geomlr.geo.model.TrainingSummary;
import org.geomlr.geo.text.Words;

/** What a job says when it ends, as plain text. */
public final class Summaries {
    /** Where labels are a fair sample of the image, a twentieth of it is unfamiliar. */
    private static final double USUALLY_UNFAMILIAR = 0.15;

    private Summaries() {}

    public static String of(Model model) {
        Model.Parts parts = model.parts();
        StringBuilder text = new StringBuilder(training(model))
                .append("\n\n")
                .append(Tables.training(model).text())
                .append('\n');
        parts.summary().findings().forEach(finding -> text.append(finding).append('\n'));
        crossValidation(model).ifPresent(sentence -> text.append(sentence).append('\n'));
        Map<String, List<Long>> suspects = new LinkedHashMap<>();
        parts.summary()
                .suspects()
                .forEach(suspect -> suspects.computeIfAbsent(suspect.source(), unused -> new ArrayList<>())
                        .add(suspect.id()));
        suspects.forEach(
                (source, ids) -> text.append("Features that look like another class, and may be mislabelled: id ")
                        .append(Words.some(ids))
                        .append(" of ")
                        .append(Page.fileNames(source))
                        .append(".\n"));
        return text.toString().stripTrailing() + "\n";
    }

    public static String of(MapFacts facts) {
        Model model = facts.model();
        Assessment assessment = facts.assessment();
        return (model == null ? "" : of(model) + "\n") + mapping(facts) + "\n\n"
                + Tables.areas(facts).text() + (assessment == null ? "" : "\n" + of(assessment));
    }

    public static String of(Assessment assessment) {
        ConfusionMatrix matrix = assessment.matrix();
        return "Overall accuracy " + Words.percent(matrix.overallAccuracy()) + ", average "
                + Words.percent(matrix.averageAccuracy()) + ", kappa " + Words.decimal(matrix.kappa(), 3) + ", on "
                + Words.count(matrix.total(), "pixel") + " of "
                + assessment.basis().reference() + ".\n"
                + weighted(assessment).map(sentence -> sentence + "\n").orElse("")
                + "\n" + Tables.accuracy(assessment).text()
                + "\nConfusion matrix: rows are the map, columns the reference.\n\n"
                + Tables.confusion(assessment).text()
                + "\n" + String.join("\n", assessment.limits()) + "\n";
    }

    static Optional<String> weighted(Assessment assessment) {
        SurveyEstimator.Share weighted = assessment.overallEstimate();
        return assessment.basis().points() && assessment.matrix().total() > 0
                ? Optional.of("Weighted by the classes' areas, the map is " + Words.percent(weighted.value())
                        + " right (" + Tables.interval(weighted) + " %). The classes' figures are weighted too.")
                : Optional.empty();
    }

    static String training(Model model) {
        Model.Parts parts = model.parts();
        List<TrainingSummary.ClassSummary> classes = parts.summary().classes();
        long used =
                classes.stream().mapToLong(TrainingSummary.ClassSummary::used).sum();
        long labelled = classes.stream()
                .mapToLong(TrainingSummary.ClassSummary::labelled)
                .sum();
        return "Learnt " + classes.size() + " classes from " + (used < labelled ? Words.number(used) + " of " : "")
                + Words.count(labelled, "labelled pixel") + " and "
                + Words.count(parts.bands().used().length, "band") + ", by the method "
                + parts.provenance().settings().getOrDefault("method", Words.NONE) + ".";
    }

    static Optional<String> crossValidation(Model model) {
        double accuracy = model.parts().summary().accuracy();
        return Double.isNaN(accuracy)
                ? Optional.empty()
                : Optional.of("With each polygon or point left out in turn, " + Words.percent(accuracy)
                        + " of their pixels are right. That describes the labels, not the whole map.");
    }

    static String mapping(MapFacts facts) {
        return (facts.composition().isEmpty() ? "" : facts.composition() + " ") + "Mapped "
                + Words.count(facts.areas().pixels(), "pixel") + "."
                + remarks(facts.counts(), facts.missing(), facts.reject());
    }

    /** A sentence on each kind of pixel that is not plainly mapped, each after a space. */
    public static String remarks(PixelCounts counts, long missing, double reject) {
        return (counts.filled() > 0
                        ? " " + Words.number(counts.filled())
                                + " have gaps, and are mapped from their other bands with less confidence."
                        : "")
                + (missing > 0 ? " " + Words.number(missing) + " have no data." : "")
                + (counts.clouded() > 0
                        ? " " + Words.number(counts.clouded()) + " are under cloud or its shadow, and are not mapped."
                        : "")
                + (counts.outside() > 0 ? " " + Words.number(counts.outside()) + " lie outside the area." : "")
                + (reject > 0
                        ? " " + Words.number(counts.rejected()) + " have a confidence under " + Words.plain(reject)
                                + ", and are left unclassified."
                        : "")
                + unfamiliar(counts.unfamiliarShare());
    }

    private static String unfamiliar(double share) {
        return Double.isNaN(share)
                ? ""
                : " " + Words.percent(share) + " of the map is unlike every label"
                        + (share > USUALLY_UNFAMILIAR ? ", and may be a cover that has no class yet." : ".");
    }
}
