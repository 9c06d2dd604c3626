package org.geomlr.engine.settings;

/** A way of learning from labels. */
public enum Method {
    /** The default recipe: several views of each pixel and its surroundings, weighed by the labels. */
    AUTO,
    /** Sparse multinomial logistic regression by LORSAL. */
    MLR,
    /** Logistic regression with a graph-Laplacian prior over labelled and unlabelled pixels. */
    GRAPH,
    /** Logistic regression on the distances to each class's subspace. */
    SUBSPACE,
    /** Adds neighbours on which {@link #MLR} and {@link #SUBSPACE} agree, with soft labels. */
    SOFT,
    /** Expectation-maximisation with spatial marginals as the soft labels of unlabelled pixels. */
    EM,
    /** Self-learning from the neighbours of labelled pixels. */
    SELF,
    /** A support vector machine with probabilities. */
    SVM,
    /** Self-learning on the support vector machine. */
    SVM_SELF
}
