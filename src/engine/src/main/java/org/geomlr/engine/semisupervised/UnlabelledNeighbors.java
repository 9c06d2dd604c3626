package org.geomlr.engine.semisupervised;

import java.util.ArrayList;
import java.util.List;
import org.geomlr.engine.select.Candidate;
import org.geomlr.engine.settings.Criterion;

/** The unlabelled vertices of the graph prior. Each touches a pixel in use, so that it has an edge in the image. */
final class UnlabelledNeighbors extends PseudoLabeler {
    private final Criterion criterion;

    UnlabelledNeighbors(Criterion criterion) {
        this.criterion = criterion;
    }

    @Override
    List<Candidate> recruit(Round round, int more) {
        List<Candidate> pool = round.predict(round.frontier().pixels());
        List<Candidate> recruits = new ArrayList<>(round.recruits());
        for (Candidate picked : round.pick(criterion, pool, more)) {
            recruits.add(new Candidate(picked.pixel(), new float[picked.probabilities().length]));
        }
        return recruits;
    }
}
