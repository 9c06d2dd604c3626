package org.geomlr.engine.semisupervised;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.select.Candidate;
import org.geomlr.engine.settings.Criterion;
import org.geomlr.engine.spectral.SpectralClassifier;
import org.geomlr.engine.spectral.SpectralTrainer;

/** Soft labels (Li, Bioucas-Dias and Plaza, 2013). The second classifier is learnt anew, from the recruits too. */
final class SoftLabels extends PseudoLabeler {
    private final SpectralTrainer second;
    private final boolean hardLabels;
    private final Criterion criterion;

    SoftLabels(SpectralTrainer second, boolean hardLabels, Criterion criterion) {
        this.second = second;
        this.hardLabels = hardLabels;
        this.criterion = criterion;
    }

    @Override
    List<Candidate> recruit(Round round, int more) {
        SpectralClassifier other = second.train(round.learner().examples(), round.workers());
        Frontier frontier = round.frontier();
        List<Candidate> own = round.predict(frontier.pixels());
        List<Candidate> others = round.predict(other, frontier.pixels());
        List<Candidate> agreed = IntStream.range(0, own.size())
                .filter(i -> own.get(i).likeliest() == others.get(i).likeliest())
                .mapToObj(own::get)
                .filter(frontier::confirms)
                .toList();
        List<Pixel> picked = round.pick(criterion, agreed, more).stream()
                .map(Candidate::pixel)
                .toList();
        Stream<Candidate> labeled =
                round.predict(other, picked).stream().map(soft -> hardLabels ? soft.hardened() : soft);
        return Stream.concat(round.recruits().stream(), labeled).toList();
    }
}
