package org.geomlr.engine.semisupervised;

import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.learn.TrainingSet;
import org.geomlr.engine.select.Candidate;
import org.geomlr.engine.select.FittedClassifier;
import org.geomlr.engine.spectral.Examples;
import org.geomlr.engine.spectral.SpectralClassifier;
import org.geomlr.engine.spectral.SpectralTrainer;

/**
 * The loop of every semi-supervised method: learn, let the labeler recruit unlabelled pixels, and learn again. It ends
 * with fewer than {@code unlabeled} if the labeler runs short.
 */
public record SelfTraining(PseudoLabeler labeler, int unlabeled, int perRound, long seed) {
    private static final int MAX_ROUNDS = 40;

    /** The last classifier, and how many unlabelled pixels it was learnt with. */
    public record Result(SpectralClassifier classifier, int unlabeled) {}

    /** Takes more pixels a round than asked, if the rounds would otherwise be too many to wait for. */
    public SelfTraining {
        perRound = Math.max(perRound, unlabeled / MAX_ROUNDS + 1);
    }

    /** Learns from a training set, whose examples are {@code labeled}. */
    public Result run(
            Image image,
            TrainingSet training,
            Examples labeled,
            SpectralTrainer trainer,
            Oracle oracle,
            Workers workers) {
        SpectrumCache spectra = new SpectrumCache(image);
        SplittableRandom seeds = new SplittableRandom(seed);
        List<Candidate> recruits = List.of();
        FittedClassifier learner =
                new FittedClassifier(trainer.train(labeled, at(0, workers)), trainer, labeled, spectra::at);
        oracle.watch(0, learner.classifier());
        for (int number = 0; number < 2 * MAX_ROUNDS && recruits.size() < unlabeled; number++) {
            Workers step = at(recruits.size(), workers);
            Round round = new Round(spectra, training, recruits, learner, oracle, seeds.nextLong(), step);
            List<Candidate> next = labeler.recruit(round, Math.min(perRound, unlabeled - recruits.size()));
            if (next.size() == recruits.size()) {
                break;
            }
            recruits = next;
            Examples all = labeled.plus(examples(recruits, spectra, oracle));
            learner = new FittedClassifier(trainer.retrain(learner.classifier(), all, step), trainer, all, spectra::at);
            oracle.watch(recruits.size(), learner.classifier());
        }
        return new Result(learner.classifier(), recruits.size());
    }

    private static Examples examples(List<Candidate> recruits, SpectrumCache spectra, Oracle oracle) {
        List<Pixel> pixels = recruits.stream().map(Candidate::pixel).toList();
        float[][] labels = recruits.stream()
                .map(recruit -> {
                    OptionalInt truth = oracle.trueLabel(recruit.pixel());
                    float[] estimate = recruit.probabilities();
                    return truth.isPresent() ? Examples.oneHot(truth.getAsInt(), estimate.length) : estimate;
                })
                .toArray(float[][]::new);
        return new Examples(pixels, spectra.at(pixels), labels);
    }

    /** Workers whose every report says how far the whole loop has come. */
    private Workers at(int recruited, Workers workers) {
        double done = recruited / (double) Math.max(1, unlabeled);
        return new Workers(workers.threads(), (task, fraction) -> workers.report("learning", done));
    }
}
