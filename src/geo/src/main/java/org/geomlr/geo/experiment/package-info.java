/** The experiment job: a reference becomes Monte Carlo runs, and those a table, JSON and a page. */
@Internal
@NullMarked
package org.geomlr.geo.experiment;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
