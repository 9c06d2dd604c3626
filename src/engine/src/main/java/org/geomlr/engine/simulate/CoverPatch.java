package org.geomlr.engine.simulate;

/** A field, or all of a natural cover, with the noise that sets it apart from others of its class. */
record CoverPatch(Cover cover, Noise noise) {}
