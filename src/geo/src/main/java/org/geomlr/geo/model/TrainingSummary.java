package org.geomlr.geo.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geomlr.engine.Internal;
import org.geomlr.engine.json.JsonObject;
import org.geomlr.engine.learn.Fit;
import org.geomlr.engine.learn.Sample;
import org.geomlr.geo.training.TrainingPixels;

/**
 * What a model learnt from, and how well it predicts each polygon from the others.
 *
 * @param classes in the order of the legend
 * @param findings whole sentences from the method
 * @param suspects the features that look mislabelled, worst first
 */
@Internal
public record TrainingSummary(List<ClassSummary> classes, List<String> findings, List<Suspect> suspects) {
    private static final int MAX_SUSPECTS = 20;

    /** A feature is suspect if at least this share of its pixels is taken for one other class. */
    private static final double SUSPECT_SHARE = 0.7;

    /**
     * One class's training pixels.
     *
     * @param groups the polygons or points among those used
     * @param tested how many were predicted with their polygon left out
     * @param right how many of those were right
     * @param spectrum their mean
     */
    public record ClassSummary(long labelled, int used, int groups, int tested, int right, float[] spectrum) {
        public double accuracy() {
            return right / (double) tested;
        }
    }

    /** A feature whose pixels, when it is left out, are taken for another class. Classes are indices in the legend. */
    public record Suspect(String source, long id, int label, int looksLike, int pixels, double share) {}

    public static TrainingSummary of(TrainingPixels training, float[][] spectra, Fit fit) {
        return new TrainingSummary(
                IntStream.range(0, training.legend().size())
                        .mapToObj(k -> summarise(training, k, spectra, fit.heldOut()))
                        .toList(),
                fit.findings(),
                suspects(training, fit.heldOut()));
    }

    /** The share of the left-out pixels that were right; NaN if there were none. */
    public double accuracy() {
        return classes.stream().mapToInt(ClassSummary::right).sum()
                / (double) classes.stream().mapToInt(ClassSummary::tested).sum();
    }

    private static ClassSummary summarise(TrainingPixels training, int label, float[][] spectra, int[] heldOut) {
        List<Sample> samples = training.set().samples();
        int[] members = IntStream.range(0, samples.size())
                .filter(i -> samples.get(i).label() == label)
                .toArray();
        float[] mean = new float[spectra[0].length];
        for (int i : members) {
            for (int b = 0; b < mean.length; b++) {
                mean[b] += spectra[i][b] / members.length;
            }
        }
        int[] predicted = Arrays.stream(members)
                .filter(i -> i < heldOut.length && heldOut[i] >= 0)
                .map(i -> heldOut[i])
                .toArray();
        int groups = (int) Arrays.stream(members)
                .map(i -> samples.get(i).group())
                .distinct()
                .count();
        return new ClassSummary(
                training.labelled()[label],
                members.length,
                groups,
                predicted.length,
                (int) Arrays.stream(predicted).filter(k -> k == label).count(),
                mean);
    }

    private static List<Suspect> suspects(TrainingPixels training, int[] heldOut) {
        List<Sample> samples = training.set().samples();
        Map<Integer, List<Integer>> groups = IntStream.range(0, heldOut.length)
                .filter(i -> heldOut[i] >= 0)
                .boxed()
                .collect(Collectors.groupingBy(i -> samples.get(i).group()));
        List<Suspect> suspects = new ArrayList<>();
        training.features().forEach((group, feature) -> {
            List<Integer> members = groups.getOrDefault(group, List.of());
            members.stream()
                    .collect(Collectors.groupingBy(i -> heldOut[i], Collectors.counting()))
                    .forEach((predicted, votes) -> {
                        int label = samples.get(members.get(0)).label();
                        double share = votes / (double) members.size();
                        if (predicted != label && share >= SUSPECT_SHARE) {
                            suspects.add(new Suspect(
                                    feature.source(), feature.id(), label, predicted, members.size(), share));
                        }
                    });
        });
        return suspects.stream()
                .sorted(Comparator.comparingDouble(s -> -s.share() * s.pixels()))
                .limit(MAX_SUSPECTS)
                .toList();
    }

    static TrainingSummary of(JsonObject json, int classCount, int bands) {
        List<ClassSummary> classes = json.children("classes").stream()
                .map(c -> new ClassSummary(
                        c.longInteger("labelled"),
                        c.integer("used"),
                        c.integer("groups"),
                        c.integer("tested"),
                        c.integer("right"),
                        c.floats("spectrum")))
                .toList();
        JsonObject.require(
                classes.size() == classCount && classes.stream().allMatch(c -> c.spectrum().length == bands),
                "summary");
        List<Suspect> suspects = json.children("suspects").stream()
                .map(s -> new Suspect(
                        s.text("source"),
                        s.longInteger("id"),
                        s.integer("class_index", 0, classCount - 1),
                        s.integer("looks_like", 0, classCount - 1),
                        s.integer("pixels"),
                        s.number("share")))
                .toList();
        return new TrainingSummary(classes, json.texts("findings"), suspects);
    }

    JsonObject json() {
        return JsonObject.EMPTY
                .with("findings", findings)
                .with(
                        "classes",
                        classes.stream()
                                .map(c -> JsonObject.EMPTY
                                        .with("labelled", c.labelled())
                                        .with("used", c.used())
                                        .with("groups", c.groups())
                                        .with("tested", c.tested())
                                        .with("right", c.right())
                                        .with("spectrum", c.spectrum()))
                                .toList())
                .with(
                        "suspects",
                        suspects.stream()
                                .map(s -> JsonObject.EMPTY
                                        .with("source", s.source())
                                        .with("id", s.id())
                                        .with("class_index", s.label())
                                        .with("looks_like", s.looksLike())
                                        .with("pixels", s.pixels())
                                        .with("share", s.share()))
                                .toList());
    }
}
