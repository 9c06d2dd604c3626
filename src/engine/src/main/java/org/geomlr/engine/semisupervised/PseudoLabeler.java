package org.geomlr.engine.semisupervised;

import java.util.List;
import org.geomlr.engine.select.Candidate;
import org.geomlr.engine.settings.Criterion;
import org.geomlr.engine.spatial.SpatialPrior;
import org.geomlr.engine.spectral.SpectralTrainer;

/** A source of unlabelled pixels and of labels for them. All look only near the pixels in use, whatever the image's size. */
public abstract class PseudoLabeler {
    PseudoLabeler() {}

    /** Neighbours that the classifier gives the class of a pixel they touch, with that class as their label. */
    public static PseudoLabeler confirmedNeighbors(Criterion criterion) {
        return new ConfirmedNeighbors(criterion);
    }

    /** Neighbours on which the classifier and a second one agree, with the second's probabilities as their labels. */
    public static PseudoLabeler secondOpinion(SpectralTrainer second, boolean hardLabels, Criterion criterion) {
        return new SoftLabels(second, hardLabels, criterion);
    }

    /** Neighbours with their marginals under a spatial prior as their labels: the E-step of EM. */
    public static PseudoLabeler marginals(SpatialPrior prior, Criterion criterion) {
        return new Marginals(prior, criterion);
    }

    /** Neighbours with blank labels, for a trainer that needs only their spectra. */
    public static PseudoLabeler blankNeighbors(Criterion criterion) {
        return new UnlabelledNeighbors(criterion);
    }

    /** The recruits of the next round: those of this one, perhaps labelled anew, and at most {@code more} others. */
    abstract List<Candidate> recruit(Round round, int more);
}
