/** The simulated scene of the demo and of test-data/. */
@Internal
@NullMarked
package org.geomlr.cli.demo;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
