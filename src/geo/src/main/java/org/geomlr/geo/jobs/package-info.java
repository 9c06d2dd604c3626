/**
 * The jobs: classify, train, predict, suggest, segment, sample, assess and info. Each is written once, for every front.
 *
 * <p>A job returns when its outputs are complete. It leaves its inputs open, and closes the sinks that it made. Bad input
 * throws {@link org.geomlr.engine.InputException}; what was assumed, skipped or repaired goes to the {@link
 * org.geomlr.geo.Context}. To cancel a job, throw from its {@link org.geomlr.engine.Progress} or interrupt its thread.
 * Nothing may be null unless it is marked so.
 */
@NullMarked
package org.geomlr.geo.jobs;

import org.jspecify.annotations.NullMarked;
