package org.geomlr.geo.labels;

import java.util.Map;
import org.geomlr.engine.Internal;
import org.geomlr.geo.legend.Legend;

/**
 * The classes of one layer or raster, in its own terms.
 *
 * @param uses how often each value occurs
 * @param legend the names and colours that the source itself gives its numbers
 * @param answers whether it answers geomlr's questions, so that its numbers are the codes of the map that was asked about
 */
@Internal
public record SourceClasses(String name, Map<ClassLabel, Long> uses, Legend legend, boolean answers) {}
