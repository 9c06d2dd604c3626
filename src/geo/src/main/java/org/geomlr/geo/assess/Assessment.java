package org.geomlr.geo.assess;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geomlr.engine.Internal;
import org.geomlr.engine.accuracy.ConfusionMatrix;
import org.geomlr.engine.accuracy.StratifiedEstimate;
import org.geomlr.engine.accuracy.SurveyEstimator;
import org.geomlr.engine.accuracy.SurveyEstimator.Share;
import org.geomlr.engine.json.JsonObject;
import org.geomlr.engine.message.Notice;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.mapping.AreaTally;
import org.geomlr.geo.text.Json;
import org.geomlr.geo.text.Words;

/** How right a map is. Classes are indices in {@link #legend()}; a figure that cannot be had is NaN. */
public final class Assessment {
    /**
     * What was scored, and what was not.
     *
     * @param points whether the reference is single points, as a random sample is
     * @param unclassified reference pixels where the map has no class
     * @param trainedOn reference pixels that were also training labels
     * @param conflicts reference pixels claimed by two classes
     */
    @Internal
    public record Basis(String reference, boolean points, long unclassified, long trainedOn, long conflicts) {}

    /** A range is told where it reaches this much further than the symmetric interval, as with under ten errors. */
    private static final double LOPSIDED = 1.35;

    private final Legend legend;
    private final ConfusionMatrix matrix;
    private final List<AreaTally.Extent> mapped;
    private final Sampling.Weighting weighting;
    private final Basis basis;
    private final List<String> warnings;
    private final List<String> limits;
    private final List<String> notes;

    /** The map's hectares; NaN if it has none. */
    private final double area;

    Assessment(
            ScoredClasses classes, ConfusionMatrix matrix, Sampling.Weighting weighting, Basis basis, Caveats caveats) {
        this.legend = classes.legend();
        this.matrix = matrix;
        this.mapped = classes.mapped();
        this.weighting = weighting;
        this.basis = basis;
        this.area = classes.total(true);
        this.warnings = caveats.told(Notice.Level.WARNING);
        this.limits = caveats.limits();
        this.notes = caveats.told(Notice.Level.NOTE);
    }

    /** The classes that the map or the reference has. */
    public Legend legend() {
        return legend;
    }

    /** The scored pixels, unweighted. */
    public ConfusionMatrix matrix() {
        return matrix;
    }

    /** Whether the map has a coordinate system in which areas can be measured. */
    public boolean hasAreas() {
        return mapped.stream().allMatch(extent -> Double.isFinite(extent.hectares()));
    }

    /** The area that the map gives a class, not corrected for its errors. See {@link #hasAreas}. */
    public double mappedHectares(int k) {
        return mapped.get(k).hectares();
    }

    /** A class's area, corrected for the map's errors. It holds only if the reference is a random sample. */
    public StratifiedEstimate.Interval hectares(int k) {
        return interval(estimator().share(k), area);
    }

    /** The share of the mapped area that is right. It holds only if the reference is a random sample. */
    public StratifiedEstimate.Interval weightedAccuracy() {
        return interval(estimator().overallAccuracy(), 1);
    }

    /** The share of a class's mapped area that is right. It holds only if the reference is a random sample. */
    public StratifiedEstimate.Interval weightedUsersAccuracy(int k) {
        return interval(usersEstimate(k), 1);
    }

    /** The share of a class's true area that the map found. It holds only if the reference is a random sample. */
    public StratifiedEstimate.Interval weightedProducersAccuracy(int k) {
        return interval(producersEstimate(k), 1);
    }

    @Internal
    public Share overallEstimate() {
        return matrix.total() > 0 ? estimator().overallAccuracy() : Share.UNKNOWN;
    }

    @Internal
    public Share usersEstimate(int k) {
        return matrix.mappedTotal(k) > 0 ? estimator().usersAccuracy(k) : Share.UNKNOWN;
    }

    @Internal
    public Share producersEstimate(int k) {
        return matrix.referenceTotal(k) > 0 ? estimator().producersAccuracy(k) : Share.UNKNOWN;
    }

    /** The harmonic mean of the two weighted accuracies. */
    public double weightedF1(int k) {
        double users = weightedUsersAccuracy(k).value();
        double producers = weightedProducersAccuracy(k).value();
        return users == 0 || producers == 0 ? 0 : 2 * users * producers / (users + producers);
    }

    private SurveyEstimator estimator() {
        return weighting.estimator();
    }

    /** With nothing scored, the estimator would take the whole map as right. */
    private StratifiedEstimate.Interval interval(Share estimate, double unit) {
        double scale = matrix.total() > 0 ? unit : Double.NaN;
        return new StratifiedEstimate.Interval(estimate.value() * scale, estimate.halfWidth() * scale);
    }

    private double[] range(Share estimate, double unit) {
        double scale = matrix.total() > 0 ? unit : Double.NaN;
        return new double[] {estimate.low() * scale, estimate.high() * scale};
    }

    @Internal
    public Basis basis() {
        return basis;
    }

    /** What a reader must know before quoting the figures, in whole sentences. The job's warnings come first. */
    public List<String> caveats() {
        return Stream.concat(warnings.stream(), limits().stream()).toList();
    }

    /** The caveats that are not among the job's warnings, for a text that shows those apart. */
    @Internal
    public List<String> limits() {
        return Stream.concat(limits.stream(), lopsidedIntervals().stream()).toList();
    }

    private Optional<String> lopsidedIntervals() {
        List<String> ranges = new ArrayList<>();
        Share overall = estimator().overallAccuracy();
        if (overall.reachesBeyond(LOPSIDED)) {
            ranges.add("the map, " + Words.percent(overall.low()) + " to " + Words.percent(overall.high()) + " right");
        }
        for (int k = 0; k < legend.size() && hasAreas(); k++) {
            Share share = estimator().share(k);
            if (share.reachesBeyond(LOPSIDED)) {
                ranges.add("class " + legend.get(k).name() + ", " + Words.area(share.low() * area, area) + " to "
                        + Words.area(share.high() * area, area) + " ha");
            }
        }
        return ranges.isEmpty() || !basis.points() || matrix.total() == 0
                ? Optional.empty()
                : Optional.of(
                        "An interval that rests on few errors is often too narrow. Allowing for that, the 95 % ranges are: "
                                + String.join("; ", ranges) + ".");
    }

    /** The figures as JSON, with null for those that cannot be had. docs/accuracy.md lists the keys. */
    public String toJson() {
        int n = legend.size();
        return Json.write(JsonObject.EMPTY
                .with("overall_accuracy", matrix.overallAccuracy())
                .with("average_accuracy", matrix.averageAccuracy())
                .with("kappa", matrix.kappa())
                .with("weighted_accuracy", weightedAccuracy().value())
                .with("weighted_accuracy_ci95", weightedAccuracy().halfWidth())
                .with("weighted_accuracy_range95", range(estimator().overallAccuracy(), 1))
                .with("strata", weighting.ownStrata() ? "sample" : "map")
                .with("clusters", estimator().clusters())
                .with("pixels", matrix.total())
                .with("unclassified_pixels", basis.unclassified())
                .with("training_pixels_left_out", basis.trainedOn())
                .with(
                        "confusion",
                        IntStream.range(0, n)
                                .mapToObj(row -> IntStream.range(0, n)
                                        .mapToLong(column -> matrix.count(row, column))
                                        .toArray())
                                .toList())
                .with(
                        "classes",
                        IntStream.range(0, n).mapToObj(this::classState).toList())
                .with("caveats", caveats())
                .with("notes", notes));
    }

    private JsonObject classState(int k) {
        return JsonObject.EMPTY
                .with("code", legend.get(k).code())
                .with("name", legend.get(k).name())
                .with("users_accuracy", matrix.usersAccuracy(k))
                .with("producers_accuracy", matrix.producersAccuracy(k))
                .with("f1", matrix.f1(k))
                .with("weighted_users_accuracy", weightedUsersAccuracy(k).value())
                .with("weighted_users_accuracy_ci95", weightedUsersAccuracy(k).halfWidth())
                .with(
                        "weighted_producers_accuracy",
                        weightedProducersAccuracy(k).value())
                .with(
                        "weighted_producers_accuracy_ci95",
                        weightedProducersAccuracy(k).halfWidth())
                .with("weighted_users_accuracy_range95", range(usersEstimate(k), 1))
                .with("weighted_producers_accuracy_range95", range(producersEstimate(k), 1))
                .with("weighted_f1", weightedF1(k))
                .with("reference_pixels", matrix.referenceTotal(k))
                .with("mapped_pixels", mapped.get(k).pixels())
                .with("mapped_area_ha", mappedHectares(k))
                .with("area_ha", hectares(k).value())
                .with("area_ha_ci95", hectares(k).halfWidth())
                .with("area_ha_range95", range(estimator().share(k), area));
    }
}
