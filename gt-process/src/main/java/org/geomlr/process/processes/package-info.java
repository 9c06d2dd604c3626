/** One class a process. Each only translates its inputs into a job. */
@Internal
@NullMarked
package org.geomlr.process.processes;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
