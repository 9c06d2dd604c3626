/** Words and numbers for people, and JSON for programs, alike under every locale. */
@Internal
@NullMarked
package org.geomlr.geo.text;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
