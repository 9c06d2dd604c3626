package org.geomlr.geo.assess;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.geomlr.engine.Internal;
import org.geomlr.engine.accuracy.ConfusionMatrix;
import org.geomlr.engine.accuracy.StratifiedEstimate;
import org.geomlr.engine.learn.State;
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

    private final Legend legend;
    private final ConfusionMatrix matrix;
    private final List<AreaTally.Extent> mapped;
    private final StratifiedEstimate estimate;
    private final Basis basis;

    Assessment(Legend legend, ConfusionMatrix matrix, AreaTally areas, Basis basis) {
        this.legend = legend;
        this.matrix = matrix;
        this.mapped = legend.classes().stream().map(c -> areas.of(c.code())).toList();
        this.basis = basis;
        boolean hasAreas = hasAreas();
        this.estimate = new StratifiedEstimate(
                matrix,
                mapped.stream()
                        .mapToDouble(extent -> hasAreas ? extent.hectares() : (double) extent.pixels())
                        .toArray());
    }

    /** The classes that the map or the reference has. */
    public Legend legend() {
        return legend;
    }

    public ConfusionMatrix matrix() {
        return matrix;
    }

    /** Whether the map has a coordinate system in which areas can be measured. */
    public boolean hasAreas() {
        return mapped.stream().allMatch(extent -> Double.isFinite(extent.hectares()));
    }

    public double mappedHectares(int k) {
        return mapped.get(k).hectares();
    }

    /** A class's area, corrected for the map's errors. It holds only if the reference is a random sample. */
    public StratifiedEstimate.Interval hectares(int k) {
        return hasAreas() ? estimate.area(k) : new StratifiedEstimate.Interval(Double.NaN, Double.NaN);
    }

    /** The share of the mapped area that is right. It holds only if the reference is a random sample. */
    public StratifiedEstimate.Interval weightedAccuracy() {
        return estimate.overallAccuracy();
    }

    @Internal
    public Basis basis() {
        return basis;
    }

    /** What a reader must know before quoting the figures, in whole sentences. */
    public List<String> caveats() {
        List<String> caveats = new ArrayList<>();
        caveats.add(
                basis.points()
                        ? "The estimated areas and their intervals hold only if the reference points were drawn at random, as geomlr sample draws them."
                        : "The reference is polygons or a raster, not a random sample of points. Its pixels are not independent, so the estimated areas may be biased and their intervals are too narrow.");
        if (basis.trainedOn() > 0) {
            caveats.add(
                    "Left out " + Words.count(basis.trainedOn(), "reference pixel")
                            + " that the model was trained on. Pixels from the same fields as the training labels flatter a map.");
        }
        if (basis.unclassified() > 0) {
            caveats.add("Left out " + Words.count(basis.unclassified(), "reference pixel")
                    + " where the map has no class.");
        }
        if (basis.conflicts() > 0) {
            caveats.add("Left out " + Words.count(basis.conflicts(), "reference pixel") + " claimed by two classes.");
        }
        list(caveats, "No reference pixel is of class ", k -> matrix.referenceTotal(k) == 0, ".");
        list(
                caveats,
                "Fewer than two samples fall where the map has ",
                k -> mapped.get(k).pixels() > 0 && matrix.mappedTotal(k) < 2,
                ", so the intervals leave out the doubt about that area.");
        return caveats;
    }

    private void list(List<String> caveats, String before, IntPredicate applies, String after) {
        List<String> names = IntStream.range(0, legend.size())
                .filter(applies)
                .mapToObj(k -> legend.get(k).name())
                .toList();
        if (!names.isEmpty()) {
            caveats.add(before + Words.some(names) + after);
        }
    }

    /** The figures as JSON, with null for those that cannot be had. docs/accuracy.md lists the keys. */
    public String toJson() {
        int n = legend.size();
        return Json.write(State.EMPTY
                .with("overall_accuracy", matrix.overallAccuracy())
                .with("average_accuracy", matrix.averageAccuracy())
                .with("kappa", matrix.kappa())
                .with("weighted_accuracy", weightedAccuracy().value())
                .with("weighted_accuracy_ci95", weightedAccuracy().halfWidth())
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
                .with("caveats", caveats()));
    }

    private State classState(int k) {
        return State.EMPTY
                .with("code", legend.get(k).code())
                .with("name", legend.get(k).name())
                .with("users_accuracy", matrix.usersAccuracy(k))
                .with("producers_accuracy", matrix.producersAccuracy(k))
                .with("f1", matrix.f1(k))
                .with("reference_pixels", matrix.referenceTotal(k))
                .with("mapped_pixels", mapped.get(k).pixels())
                .with("mapped_area_ha", mappedHectares(k))
                .with("area_ha", hectares(k).value())
                .with("area_ha_ci95", hectares(k).halfWidth());
    }
}
