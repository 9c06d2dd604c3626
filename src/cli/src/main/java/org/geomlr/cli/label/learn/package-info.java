/** What follows the labels in the background: the model, the next questions, and the export. */
@Internal
@NullMarked
package org.geomlr.cli.label.learn;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
