package org.geomlr.engine.learn;

import java.util.List;

/**
 * What a learner found.
 *
 * @param mu the strength of the spatial prior that suits the classifier, unless the user gives one
 * @param findings whole sentences for the user on what was learnt
 * @param heldOut for each training sample, the class predicted with its whole group left out, or -1 where its class
 *     has no other group; empty if the method does not cross-validate
 */
public record Fit(Classifier classifier, double mu, List<String> findings, int[] heldOut) {}
