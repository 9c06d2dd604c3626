/** The jobs: classify, train, predict, suggest, segment, sample and assess. Each is written once, for every front. */
@NullMarked
package org.geomlr.geo.jobs;

import org.jspecify.annotations.NullMarked;
