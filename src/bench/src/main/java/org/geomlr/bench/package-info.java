/** JMH benchmarks of the stages of a job, on simulated data. {@code src/bench/run} runs them. */
@Internal
@NullMarked
package org.geomlr.bench;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
