/** The accuracy of a map against a reference. */
@NullMarked
package org.geomlr.geo.assess;

import org.jspecify.annotations.NullMarked;
