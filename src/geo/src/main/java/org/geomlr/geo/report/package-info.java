/** What people read: plain-text summaries, and self-contained HTML pages with no script. */
@Internal
@NullMarked
package org.geomlr.geo.report;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
