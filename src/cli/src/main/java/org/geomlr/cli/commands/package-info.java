/** One class a command. Each only translates its arguments into a job. */
@Internal
@NullMarked
package org.geomlr.cli.commands;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
