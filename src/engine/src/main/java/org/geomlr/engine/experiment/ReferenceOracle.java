package org.geomlr.engine.experiment;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.learn.Classifier;
import org.geomlr.engine.learn.Sample;
import org.geomlr.engine.semisupervised.Oracle;

/** Keeps the classifiers of a semi-supervised fit, and a list of every true label that it gave away. */
final class ReferenceOracle implements Oracle {
    private static final int CURVE_STEPS = 6;

    record Stage(int unlabeled, Classifier classifier) {}

    private final Map<Pixel, Sample> answers;
    private final Set<Pixel> revealed = new HashSet<>();
    private final List<Stage> stages = new ArrayList<>();

    /** With no answers, the learner cannot get at any label. */
    ReferenceOracle(Map<Pixel, Sample> answers) {
        this.answers = answers;
    }

    @Override
    public boolean knows(Pixel pixel) {
        return answers.containsKey(pixel);
    }

    @Override
    public OptionalInt trueLabel(Pixel pixel) {
        Sample answer = answers.get(pixel);
        if (answer == null) {
            return OptionalInt.empty();
        }
        revealed.add(pixel);
        return OptionalInt.of(answer.label());
    }

    @Override
    public void watch(int unlabeled, Classifier classifier) {
        if (unlabeled == 0) {
            stages.clear();
        }
        stages.add(new Stage(unlabeled, classifier));
    }

    Set<Pixel> revealed() {
        return revealed;
    }

    /** How many pixels the latest fit recruited. */
    int unlabeled() {
        return stages.isEmpty() ? 0 : stages.get(stages.size() - 1).unlabeled();
    }

    /** A few evenly spaced stages of the latest fit, from its first and without its last. */
    List<Stage> earlierStages() {
        int rounds = Math.max(0, stages.size() - 1);
        int steps = Math.min(CURVE_STEPS, rounds);
        return IntStream.range(0, steps)
                .mapToObj(step -> stages.get(step * rounds / steps))
                .toList();
    }
}
