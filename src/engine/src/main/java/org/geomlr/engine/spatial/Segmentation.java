package org.geomlr.engine.spatial;

import org.geomlr.engine.image.Tile;

/**
 * A map of one tile.
 *
 * @param labels the class of each pixel, from 0, or -1 where it is missing
 * @param beliefs the marginals under belief propagation; otherwise the probabilities that were given
 */
public record Segmentation(short[] labels, Tile beliefs) {}
