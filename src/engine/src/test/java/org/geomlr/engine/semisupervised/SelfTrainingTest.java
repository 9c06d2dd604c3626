package org.geomlr.engine.semisupervised;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.geomlr.engine.Workers;
import org.geomlr.engine.features.Features;
import org.geomlr.engine.features.Scaling;
import org.geomlr.engine.image.ArrayImage;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.learn.Sample;
import org.geomlr.engine.learn.TrainingSet;
import org.geomlr.engine.logistic.Softmax;
import org.geomlr.engine.logistic.SparseLogistic;
import org.geomlr.engine.settings.Criterion;
import org.geomlr.engine.settings.Inference;
import org.geomlr.engine.spatial.SpatialPrior;
import org.geomlr.engine.spectral.Examples;
import org.geomlr.engine.spectral.FeatureLearner;
import org.geomlr.engine.spectral.LinearScores;
import org.geomlr.engine.spectral.SpectralClassifier;
import org.geomlr.engine.spectral.SpectralTrainer;
import org.junit.jupiter.api.Test;

/** On one row of pixels: a dark field with a bright spot at column 3, and then a bright field. */
class SelfTrainingTest {
    private final ArrayImage image = ArrayImage.of(10, 1, new float[] {1, 0, 2, 6, 1, 1, 9, 10, 8, 9});
    private final TrainingSet training =
            new TrainingSet(2, List.of(new Sample(new Pixel(1, 0), 0, 0), new Sample(new Pixel(8, 0), 1, 1)));
    private final Examples labeled = Examples.of(image, training);
    private final Scaling scaling = Scaling.standardizing(labeled.spectra());
    private final SpectralTrainer logistic = new SparseLogistic(scaling, FeatureLearner.linear(), 0.1);
    private final List<Examples> trainedOn = new ArrayList<>();

    @Test
    void selfLearningStopsAtPixelsThatLookLikeAnotherClass() {
        SelfTraining.Result result = run(PseudoLabeler.confirmedNeighbors(Criterion.BT), Oracle.NONE);

        assertThat(lastLabels()).isEqualTo("000...1111");
        assertThat(result.unlabeled()).isEqualTo(5);
    }

    @Test
    void marginalsOverruleALoneSpectrumAndStaySoft() {
        run(PseudoLabeler.marginals(new SpatialPrior(Inference.MPM, 4, 4), Criterion.RANDOM), Oracle.NONE);

        assertThat(lastLabels()).isEqualTo("0000001111");
        Examples last = trainedOn.get(trainedOn.size() - 1);
        assertThat(last.labels()[last.pixels().indexOf(new Pixel(3, 0))][0]).isStrictlyBetween(0.5f, 1f);
    }

    @Test
    void missingPixelsAreNeitherRecruitedNorCrossed() {
        image.pixels().valid()[7] = false;

        run(PseudoLabeler.confirmedNeighbors(Criterion.BT), Oracle.NONE);

        assertThat(lastLabels()).isEqualTo("000.....11");
    }

    @Test
    void anOraclesLabelsReplaceTheEstimates() {
        run(PseudoLabeler.confirmedNeighbors(Criterion.BT), new Oracle() {
            @Override
            public OptionalInt trueLabel(Pixel pixel) {
                return pixel.x() == 9 ? OptionalInt.of(0) : OptionalInt.empty();
            }
        });

        assertThat(lastLabels()).startsWith("000").endsWith("10");
    }

    @Test
    void aPixelThatIsPredictedWronglyIsRecruitedIfItsLabelIsKnown() {
        run(PseudoLabeler.confirmedNeighbors(Criterion.BT), new Oracle() {
            @Override
            public boolean knows(Pixel pixel) {
                return pixel.x() == 3;
            }

            @Override
            public OptionalInt trueLabel(Pixel pixel) {
                return knows(pixel) ? OptionalInt.of(0) : OptionalInt.empty();
            }
        });

        assertThat(lastLabels()).isEqualTo("0000001111");
    }

    @Test
    void softLabelsThatAreOneHotGiveTheHardResult() {
        Features bands = FeatureLearner.linear().learn(scaling, labeled);
        Softmax steep = new Softmax(new LinearScores(new float[][] {{-1000}}, new float[1]));
        SpectralTrainer certain = (examples, workers) -> new SpectralClassifier(scaling, bands, steep);

        SpectralClassifier soft = run(PseudoLabeler.secondOpinion(certain, false, Criterion.BT), Oracle.NONE)
                .classifier();
        SpectralClassifier hard = run(PseudoLabeler.secondOpinion(certain, true, Criterion.BT), Oracle.NONE)
                .classifier();

        assertThat(lastLabels()).isEqualTo("000...1111");
        assertThat(soft.probabilities(image, image.bounds()).planes())
                .isDeepEqualTo(hard.probabilities(image, image.bounds()).planes());
    }

    private SelfTraining.Result run(PseudoLabeler labeler, Oracle oracle) {
        SpectralTrainer recording = (examples, workers) -> {
            trainedOn.add(examples);
            return logistic.train(examples, workers);
        };
        return new SelfTraining(labeler, 8, 2, 1).run(image, training, labeled, recording, oracle, Workers.SERIAL);
    }

    private String lastLabels() {
        Examples last = trainedOn.get(trainedOn.size() - 1);
        StringBuilder row = new StringBuilder(".".repeat(10));
        for (int i = 0; i < last.size(); i++) {
            row.setCharAt(last.pixels().get(i).x(), Character.forDigit(last.label(i), 10));
        }
        return row.toString();
    }
}
