package org.geomlr.engine.semisupervised;

import java.util.List;
import java.util.stream.Stream;
import org.geomlr.engine.select.Candidate;
import org.geomlr.engine.settings.Criterion;

/**
 * Self-learning (Dópido et al., 2013): a pixel's place and its spectrum must both point to its class.
 * A pixel that will get its true label needs no such check, which would keep out just those that are predicted wrongly.
 */
final class ConfirmedNeighbors extends PseudoLabeler {
    private final Criterion criterion;

    ConfirmedNeighbors(Criterion criterion) {
        this.criterion = criterion;
    }

    @Override
    List<Candidate> recruit(Round round, int more) {
        Frontier frontier = round.frontier();
        List<Candidate> pool = round.predict(frontier.pixels()).stream()
                .filter(candidate ->
                        frontier.confirms(candidate) || round.oracle().knows(candidate.pixel()))
                .toList();
        Stream<Candidate> picked = round.pick(criterion, pool, more).stream().map(Candidate::hardened);
        return Stream.concat(round.recruits().stream(), picked).toList();
    }
}
