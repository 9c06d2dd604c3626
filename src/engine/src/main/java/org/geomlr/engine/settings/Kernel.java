package org.geomlr.engine.settings;

/** The features of logistic regression. */
public enum Kernel {
    RBF,
    LINEAR
}
