package org.geomlr.spark;

import org.geomlr.engine.image.Window;
import org.geomlr.geo.mapping.PixelCounts;

/** A mapped block: its place in the map, and the name of its file in each output's folder of parts. */
record MappedBlock(Window place, String fileName, PixelCounts counts) {}
