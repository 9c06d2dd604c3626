package org.geomlr.engine.learn;

import org.geomlr.engine.image.Pixel;

/**
 * A labelled pixel.
 *
 * @param label its class, from 0
 * @param group the polygon or point that it comes from, from 0. Pixels of one group have one label and are not independent.
 */
public record Sample(Pixel pixel, int label, int group) {}
