/** The choices that a user makes about learning and smoothing. */
@NullMarked
package org.geomlr.engine.settings;

import org.jspecify.annotations.NullMarked;
