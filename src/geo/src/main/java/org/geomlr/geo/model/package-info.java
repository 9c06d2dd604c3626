/** A trained model, and its one stored form: a JSON text with a format version. */
@NullMarked
package org.geomlr.geo.model;

import org.jspecify.annotations.NullMarked;
