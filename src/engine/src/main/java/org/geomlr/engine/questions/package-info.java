/** Where to label next. Every front, and the experiments, ask the one {@link org.geomlr.engine.questions.QuestionPicker}. */
@Internal
@NullMarked
package org.geomlr.engine.questions;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
